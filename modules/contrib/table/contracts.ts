import type { AbstractComponent, MaybePromise, Renderable, RequestCycle } from 'nest-tapestry';

/** An order of values: a function as for `Array.sort`, or an object as in Java. Only the object can be stored. */
export type Comparator<T = unknown> = ((left: T, right: T) => number) | { compare(left: T, right: T): number };

/** Which page a table shows. */
export interface TablePagingState {
  /** From 0. */
  currentPage: number;
  /** With 0 or less, all rows are on one page. */
  pageSize: number;
}

/** How a table is sorted. */
export interface TableSortingState {
  readonly sortColumn: string | null;
  /** False is ascending, true is descending. */
  readonly sortOrder: boolean;
  setSortColumn(columnName: string | null, sortOrder: boolean): void;
}

/** A column. `SimpleTableColumn` is the class to extend. */
export interface TableColumn<Row = unknown> {
  readonly columnName: string;
  /** Its caption. Default: its name. */
  readonly displayName?: string;
  readonly sortable: boolean;
  /** Orders whole rows, ascending. */
  readonly comparator: { compare(left: Row, right: Row): number } | ((left: never, right: never) => number) | null;
  getColumnRenderer(cycle: RequestCycle, source: TableModelSource): MaybePromise<Renderable>;
  getValueRenderer(cycle: RequestCycle, source: TableModelSource, row: Row): MaybePromise<Renderable>;
}

/** The columns of a table, in order. */
export interface TableColumnModel {
  readonly columnCount: number;
  readonly columns: Iterable<TableColumn>;
  getColumn(columnName: string): TableColumn | null;
}

/** All the rows of a table, unsorted. */
export interface TableDataModel<Row = unknown> {
  readonly rowCount: number;
  readonly rows: Iterable<Row>;
}

/** All that a table shows. `AbstractTableModel` is the class to extend. */
export interface TableModel<Row = unknown> {
  readonly columnModel: TableColumnModel;
  readonly pagingState: TablePagingState;
  readonly sortingState: TableSortingState;
  readonly pageCount: MaybePromise<number>;
  readonly currentPageRows: MaybePromise<Iterable<Row>>;
}

/** A `source` that sorts and pages by itself, as a database does. */
export interface BasicTableModel<Row = unknown> {
  getRowCount(): MaybePromise<number>;
  /** `sortColumn` is null or one of the table's own sortable columns, whatever a client has sent. */
  getCurrentPageRows(
    first: number,
    pageSize: number,
    sortColumn: TableColumn | null,
    descending: boolean,
  ): MaybePromise<Iterable<Row>>;
}

/** A Table or TableView, as columns and their renderers see it. */
export interface TableModelSource extends AbstractComponent {
  readonly tableModel: TableModel;
  /** Saves the state of the model for the visitor. */
  fireObservedStateChange(): MaybePromise<void>;
}

/** Takes the value of a cell from its row. */
export interface TableColumnEvaluator<Row = unknown> {
  getColumnValue(column: TableColumn, row: Row): unknown;
}

/** Draws the header of a column, for which `row` is null, or one of its cells. */
export interface TableRendererSource {
  getRenderer(
    cycle: RequestCycle,
    source: TableModelSource,
    column: TableColumn,
    row: unknown,
  ): MaybePromise<Renderable>;
}

/** A component that is told which header or cell is about to be drawn. */
export interface TableRendererListener extends AbstractComponent {
  initializeRenderer(cycle: RequestCycle, source: TableModelSource, column: TableColumn, row: unknown): unknown;
}

/** Chooses what is saved of a model between requests. */
export interface TableSessionStateManager {
  getSessionState(model: TableModel): unknown;
  /** `state` is null if nothing was saved. Giving null makes the table use its parameters. */
  recreateTableModel(state: unknown): MaybePromise<TableModel | null>;
}

/** Chooses where the state of a table is saved. Both methods may give a promise. */
export interface TableSessionStoreManager {
  saveState(cycle: RequestCycle, state: unknown): unknown;
  loadState(cycle: RequestCycle): unknown;
}

/** Lets a form hold the keys of its rows in place of copies. */
export interface PrimaryKeyConvertor<Row = unknown, Key = unknown> {
  getPrimaryKey(row: Row): Key;
  /** A visitor can send any scalar as the key. Null means that the row is gone, and makes the form stale. */
  getValue(key: Key): MaybePromise<Row | null | undefined>;
}
