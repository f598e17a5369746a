import { Library } from 'nest-tapestry';
import { FormConditional } from './forms/form-conditional.js';
import { MaskEdit } from './forms/mask-edit.js';
import {
  CheckBoxMultiplePropertySelectionRenderer,
  MultiplePropertySelection,
} from './forms/multiple-property-selection.js';
import { DateField, NumericField, ValidatingTextField } from './forms/valid-fields.js';
import { InspectorButton } from './inspector/inspector-button.js';
import { Inspector } from './inspector/inspector.js';
import { AreaLinkRenderer, PopupLinkRenderer } from './links/link-renderers.js';
import { PopupLink } from './links/popup-link.js';
import { Palette } from './palette/palette.js';
import { SortMode } from './palette/sort-mode.js';
import { Choose, Otherwise, When } from './structure/choose.js';
import { InheritInformalAny } from './structure/inherit-informal-any.js';
import { TABLE_CLASSES, TABLE_COMPONENTS, TABLE_PAGES } from './table/index.js';

export type { MultiplePropertySelectionRenderer } from './forms/multiple-property-selection.js';
export {
  AbstractTableColumn,
  AbstractTableModel,
  AbstractTableRowComponent,
  AbstractTableViewComponent,
  type BasicTableModel,
  BasicTableModelWrap,
  BlockTableRendererSource,
  type Comparator,
  ComponentTableRendererSource,
  ExpressionTableColumn,
  ExpressionTableColumnModel,
  FormTable,
  FullTableSessionStateManager,
  NullTableSessionStateManager,
  type PrimaryKeyConvertor,
  SimpleListTableDataModel,
  SimpleSetTableDataModel,
  SimpleTableColumn,
  SimpleTableColumnModel,
  SimpleTableModel,
  SimpleTableSessionStateManager,
  SimpleTableState,
  Table,
  type TableColumn,
  type TableColumnEvaluator,
  type TableColumnModel,
  TableColumns,
  type TableDataModel,
  TableFormPages,
  TableFormRows,
  type TableModel,
  type TableModelSource,
  TablePages,
  type TablePagingState,
  type TableRendererListener,
  type TableRendererSource,
  TableRows,
  type TableSessionStateManager,
  type TableSessionStoreManager,
  type TableSortingState,
  TableValues,
  TableView,
} from './table/index.js';
export { AreaLinkRenderer, CheckBoxMultiplePropertySelectionRenderer, PopupLinkRenderer, SortMode };
// For subclasses
export {
  Choose,
  DateField,
  FormConditional,
  InheritInformalAny,
  MaskEdit,
  MultiplePropertySelection,
  NumericField,
  Palette,
  PopupLink,
  ValidatingTextField,
  When,
};

const TREE_COMPONENTS = [
  'Tree',
  'TreeDataView',
  'TreeNodeView',
  'TreeView',
  'TreeTable',
  'TreeTableDataView',
  'TreeTableNodeViewDelegator',
];
const WITHOUT_TREES = 'The Tree components of contrib are left out. Show a tree with a Foreach over its visible nodes.';

/** Tapestry's contrib library. List it under `libraries`, usually with the prefix `contrib`. */
@Library({
  components: [
    Choose,
    When,
    Otherwise,
    InheritInformalAny,
    FormConditional,
    MultiplePropertySelection,
    Palette,
    MaskEdit,
    DateField,
    NumericField,
    ValidatingTextField,
    PopupLink,
    InspectorButton,
    ...TABLE_COMPONENTS,
  ],
  pages: [Inspector, ...TABLE_PAGES],
  classes: {
    ...TABLE_CLASSES,
    'org.apache.tapestry.contrib.components.Choose': Choose,
    'org.apache.tapestry.contrib.components.When': When,
    'org.apache.tapestry.contrib.form.CheckBoxMultiplePropertySelectionRenderer':
      CheckBoxMultiplePropertySelectionRenderer,
    'org.apache.tapestry.contrib.form.FormConditional': FormConditional,
    'org.apache.tapestry.contrib.form.MaskEdit': MaskEdit,
    'org.apache.tapestry.contrib.form.MultiplePropertySelection': MultiplePropertySelection,
    'org.apache.tapestry.contrib.informal.InheritInformalAny': InheritInformalAny,
    'org.apache.tapestry.contrib.link.AreaLinkRenderer': AreaLinkRenderer,
    'org.apache.tapestry.contrib.link.PopupLinkRenderer': PopupLinkRenderer,
    'org.apache.tapestry.contrib.palette.Palette': Palette,
    'org.apache.tapestry.contrib.palette.SortMode': SortMode,
    'org.apache.tapestry.contrib.popup.PopupLink': PopupLink,
    'org.apache.tapestry.contrib.valid.DateField': DateField,
    'org.apache.tapestry.contrib.valid.NumericField': NumericField,
    'org.apache.tapestry.contrib.valid.ValidatingTextField': ValidatingTextField,
  },
  meta: Object.fromEntries(TREE_COMPONENTS.map((type) => [`nest-tapestry.not-included.${type}`, WITHOUT_TREES])),
  description: 'More components: tables, choices, form fields, popups and the Inspector.',
})
export class ContribLibrary {}
