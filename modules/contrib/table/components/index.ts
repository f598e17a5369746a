export { TableColumns, TableValues } from './cells.js';
export { SimpleTableColumnComponent, SimpleTableColumnFormComponent, SimpleTableColumnPage } from './headers.js';
export { AbstractTableRowComponent, AbstractTableViewComponent } from './own-parts.js';
export { TableFormPages, TablePages } from './pagers.js';
export { TableFormRows, TableRows } from './rows.js';
export { TableView } from './table-view.js';
export { FormTable, Table } from './tables.js';
