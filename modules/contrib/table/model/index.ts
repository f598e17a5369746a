export { SimpleListTableDataModel, SimpleSetTableDataModel } from './data-models.js';
export {
  FullTableSessionStateManager,
  NullTableSessionStateManager,
  restoredState,
  SimpleTableSessionStateManager,
  stateOf,
} from './state-managers.js';
export {
  AbstractTableModel,
  BasicTableModelWrap,
  isTableModel,
  modelOfSource,
  SimpleTableModel,
} from './table-models.js';
export { SimpleTablePagingState, SimpleTableSortingState, SimpleTableState } from './table-state.js';
