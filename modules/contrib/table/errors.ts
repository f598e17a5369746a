import { errorCatalog } from 'nest-tapestry';

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  return `a value of the type ${typeof value === 'object' ? (value.constructor?.name ?? 'Object') : typeof value}`;
}

export const fault = errorCatalog({
  'table-model-missing': (table: string, parameter: string) => ({
    message: `The table ${table} has no model, and its parameter "${parameter}" is null or not bound.`,
    fix: 'Bind both "source" and "columns", or else "tableModel". They are also read when a header or pager link is followed.',
  }),
  'table-model-invalid': (value: unknown) => ({
    message: `A table model was expected, but this is ${kindOf(value)}.`,
    fix: 'A model has columnModel, pagingState, sortingState, pageCount and currentPageRows. Bind plain rows to "source".',
  }),
  'table-model-promised': (table: string) => ({
    message: `The model of the table ${table} has not arrived yet, since one of its parameters is a promise.`,
    fix: 'Use "await table.loadTableModel()" in place of "table.tableModel".',
  }),
  'table-source-invalid': (value: unknown) => ({
    message: `The source of a table cannot be ${kindOf(value)}.`,
    fix: 'Give a list, a set, an iterator, or an object with getRowCount() and getCurrentPageRows(). An expression starts with "ognl:".',
  }),
  'table-count-invalid': (value: unknown) => ({
    message: `The row count of a table must be a whole number from 0, but it is ${typeof value === 'number' ? value : kindOf(value)}.`,
    fix: 'Return the number of rows, or a promise of it, from getRowCount().',
  }),
  'table-columns-invalid': (value: unknown) => ({
    message: `The columns of a table cannot be ${kindOf(value)}.`,
    fix: 'Give text such as "name, !price", a list of columns, or a column model.',
  }),
  'table-column-invalid': (entry: string, value: unknown) => ({
    message: `The entry ${entry} of a table's columns is not a column but ${kindOf(value)}.`,
    fix: 'Give a SimpleTableColumn, an ExpressionTableColumn or another TableColumn.',
  }),
  'table-sort-promised': (column: string) => ({
    message: `The table cannot be sorted by "${column}", whose values are promises.`,
    fix: 'Put "!" before the column, load its values with the rows, or let a basic table model sort.',
  }),
  'table-part-misplaced': (part: string, around: string) => ({
    message: `${part} is not inside a ${around}.`,
    fix: `Put it in the body of a ${around}, or use Table, which has all the parts.`,
  }),
  'table-request-invalid': (what: string) => ({
    message: `The request does not name ${what}.`,
    fix: 'Use the links and forms that the table writes, unchanged.',
    status: 400,
  }),
});
