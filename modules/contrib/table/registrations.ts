import {
  AbstractTableColumn,
  BlockTableRendererSource,
  ColumnComparator,
  ComponentTableRendererSource,
  ExpressionTableColumn,
  ExpressionTableColumnModel,
  OgnlTableColumnEvaluator,
  ReverseComparator,
  SimpleTableColumn,
  SimpleTableColumnFormRendererSource,
  SimpleTableColumnModel,
  SimpleTableColumnRendererSource,
  SimpleTableValueRendererSource,
} from './columns/index.js';
import {
  AbstractTableRowComponent,
  AbstractTableViewComponent,
  FormTable,
  SimpleTableColumnComponent,
  SimpleTableColumnFormComponent,
  SimpleTableColumnPage,
  Table,
  TableColumns,
  TableFormPages,
  TableFormRows,
  TablePages,
  TableRows,
  TableValues,
  TableView,
} from './components/index.js';
import {
  AbstractTableModel,
  BasicTableModelWrap,
  FullTableSessionStateManager,
  NullTableSessionStateManager,
  SimpleListTableDataModel,
  SimpleSetTableDataModel,
  SimpleTableModel,
  SimpleTablePagingState,
  SimpleTableSessionStateManager,
  SimpleTableSortingState,
  SimpleTableState,
} from './model/index.js';

const TABLES_AND_PARTS = {
  Table,
  FormTable,
  TableView,
  TableColumns,
  TableRows,
  TableFormRows,
  TableValues,
  TablePages,
  TableFormPages,
};
const HEADERS = { SimpleTableColumnComponent, SimpleTableColumnFormComponent };

export const TABLE_COMPONENTS = Object.values({ ...TABLES_AND_PARTS, ...HEADERS });

export const TABLE_PAGES = [SimpleTableColumnPage];

/** Sessions hold these names, so none may change. */
export const TABLE_CLASSES = {
  ...inPackage('components', { ...TABLES_AND_PARTS, AbstractTableRowComponent, AbstractTableViewComponent }),
  ...inPackage('components.inserted', HEADERS),
  ...inPackage('model', { ITableSortingState: Object.freeze({ SORT_ASCENDING: false, SORT_DESCENDING: true }) }),
  ...inPackage('model.common', {
    AbstractTableColumn,
    AbstractTableModel,
    BasicTableModelWrap,
    BlockTableRendererSource,
    ComponentTableRendererSource,
    FullTableSessionStateManager,
    NullTableSessionStateManager,
    ReverseComparator,
  }),
  ...inPackage('model.ognl', { ExpressionTableColumn, ExpressionTableColumnModel, OgnlTableColumnEvaluator }),
  ...inPackage('model.simple', {
    ColumnComparator,
    SimpleListTableDataModel,
    SimpleSetTableDataModel,
    SimpleTableColumn,
    SimpleTableColumnFormRendererSource,
    SimpleTableColumnModel,
    SimpleTableColumnRendererSource,
    SimpleTableModel,
    SimpleTablePagingState,
    SimpleTableSessionStateManager,
    SimpleTableSortingState,
    SimpleTableState,
    SimpleTableValueRendererSource,
  }),
};

function inPackage(name: string, classes: Record<string, object>): Record<string, object> {
  const prefix = `org.apache.tapestry.contrib.table.${name}`;
  return Object.fromEntries(Object.entries(classes).map(([simpleName, type]) => [`${prefix}.${simpleName}`, type]));
}
