export {
  AbstractTableColumn,
  BlockTableRendererSource,
  ComponentTableRendererSource,
  ExpressionTableColumn,
  ExpressionTableColumnModel,
  SimpleTableColumn,
  SimpleTableColumnModel,
} from './columns/index.js';
export {
  AbstractTableRowComponent,
  AbstractTableViewComponent,
  FormTable,
  Table,
  TableColumns,
  TableFormPages,
  TableFormRows,
  TablePages,
  TableRows,
  TableValues,
  TableView,
} from './components/index.js';
export type * from './contracts.js';
export {
  AbstractTableModel,
  BasicTableModelWrap,
  FullTableSessionStateManager,
  NullTableSessionStateManager,
  SimpleListTableDataModel,
  SimpleSetTableDataModel,
  SimpleTableModel,
  SimpleTableSessionStateManager,
  SimpleTableState,
} from './model/index.js';
export { TABLE_CLASSES, TABLE_COMPONENTS, TABLE_PAGES } from './registrations.js';
