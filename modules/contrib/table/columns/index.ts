export { ExpressionTableColumnModel, SimpleTableColumnModel } from './column-models.js';
export { attachColumns, columnsOf, readColumns } from './column-reader.js';
export { ColumnComparator, orderOf, ReverseComparator } from './comparators.js';
export { OgnlTableColumnEvaluator } from './ognl-evaluator.js';
export {
  BlockTableRendererSource,
  ComponentTableRendererSource,
  SimpleTableColumnFormRendererSource,
  SimpleTableColumnRendererSource,
  SimpleTableValueRendererSource,
} from './renderer-sources.js';
export { AbstractTableColumn, ExpressionTableColumn, SimpleTableColumn } from './table-columns.js';
