import { after, itemsOf, type MaybePromise } from 'nest-tapestry';
import { orderOf, SimpleTableColumnModel } from '../columns/index.js';
import type {
  BasicTableModel,
  Comparator,
  TableColumn,
  TableColumnModel,
  TableDataModel,
  TableModel,
  TablePagingState,
  TableSortingState,
} from '../contracts.js';
import { fault } from '../errors.js';
import { SimpleListTableDataModel } from './data-models.js';
import { SimpleTableState } from './table-state.js';

/** The base of a model: it keeps the state, and works out the pages from the row count. */
export abstract class AbstractTableModel<Row = unknown> implements TableModel<Row> {
  abstract readonly columnModel: TableColumnModel;

  constructor(readonly state = new SimpleTableState()) {}

  abstract get rowCount(): MaybePromise<number>;

  abstract get currentPageRows(): MaybePromise<Iterable<Row>>;

  get pagingState(): TablePagingState {
    return this.state.pagingState;
  }

  get sortingState(): TableSortingState {
    return this.state.sortingState;
  }

  /** At least 1. */
  get pageCount(): MaybePromise<number> {
    const { pageSize } = this.pagingState;
    return pageSize <= 0 ? 1 : after(this.rowCount, (count) => Math.max(1, Math.ceil(count / pageSize)));
  }

  /** The column that the state names, if there is one and it is sortable. */
  protected get sortColumn(): TableColumn | null {
    const { sortColumn } = this.sortingState;
    const column = sortColumn === null ? null : this.columnModel.getColumn(sortColumn);
    return column?.sortable ? column : null;
  }
}

/** Sorts and pages rows that are all in memory. */
export class SimpleTableModel<Row = unknown> extends AbstractTableModel<Row> {
  dataModel: TableDataModel<Row>;
  readonly columnModel: TableColumnModel;

  constructor(rows: Row[] | TableDataModel<Row>, columns: TableColumn[] | TableColumnModel, state?: SimpleTableState) {
    super(state);
    this.dataModel = Array.isArray(rows) ? new SimpleListTableDataModel(rows) : rows;
    this.columnModel = Array.isArray(columns) ? new SimpleTableColumnModel(columns) : columns;
  }

  get rowCount(): number {
    return this.dataModel.rowCount;
  }

  get currentPageRows(): Row[] {
    const rows = [...itemsOf(this.dataModel.rows)] as Row[];
    const comparator = this.sortColumn?.comparator;
    if (comparator) {
      const order = orderOf(comparator as Comparator);
      rows.sort(this.sortingState.sortOrder ? (left, right) => order(right, left) : order);
    }
    const { currentPage, pageSize } = this.pagingState;
    return pageSize <= 0 ? rows : rows.slice(currentPage * pageSize, (currentPage + 1) * pageSize);
  }
}

/** Leaves sorting and paging to a basic model. It asks for the row count once; a stored copy asks again. */
export class BasicTableModelWrap<Row = unknown> extends AbstractTableModel<Row> {
  #rowCount: MaybePromise<number> | undefined;

  constructor(
    private readonly source: BasicTableModel<Row>,
    readonly columnModel: TableColumnModel,
    state?: SimpleTableState,
  ) {
    super(state);
  }

  static fromStored(stored: ConstructorParameters<typeof BasicTableModelWrap>): BasicTableModelWrap {
    return new this(...stored);
  }

  /** A promise only until the count has arrived, so that expressions can then compute with it. */
  get rowCount(): MaybePromise<number> {
    this.#rowCount ??= after(rowCountOf(this.source), (count) => {
      this.#rowCount = checkedCount(count);
      return this.#rowCount;
    });
    return this.#rowCount;
  }

  get currentPageRows(): MaybePromise<Iterable<Row>> {
    const { currentPage, pageSize } = this.pagingState;
    return after(pageSize > 0 ? pageSize : this.rowCount, (size) =>
      this.source.getCurrentPageRows(currentPage * size, size, this.sortColumn, this.sortingState.sortOrder),
    );
  }

  /** Makes it ask for the row count again. */
  forgetRowCount(): void {
    this.#rowCount = undefined;
  }

  toStored(): unknown[] {
    return [this.source, this.columnModel, this.state];
  }
}

export function isTableModel(value: unknown): value is TableModel {
  return typeof value === 'object' && value !== null && 'columnModel' in value && 'pagingState' in value;
}

/** The model for a `source` parameter. */
export function modelOfSource(source: unknown, columns: TableColumnModel, state: SimpleTableState): TableModel {
  if (typeof source === 'object' && source !== null && !(source instanceof Map)) {
    if ('getCurrentPageRows' in source) return new BasicTableModelWrap(source as BasicTableModel, columns, state);
    if (Symbol.iterator in source || 'hasNext' in source) {
      return new SimpleTableModel(new SimpleListTableDataModel(source as Iterable<unknown>), columns, state);
    }
  }
  throw fault('table-source-invalid', undefined, source);
}

/** A class that was ported from Java may have made the getter a property. */
function rowCountOf(source: Partial<BasicTableModel> & { rowCount?: unknown }): unknown {
  return source.getRowCount ? source.getRowCount() : source.rowCount;
}

/** Database drivers give a count as a number, a bigint or digits. */
function checkedCount(value: unknown): number {
  const count = typeof value === 'bigint' || (typeof value === 'string' && /^\d+$/.test(value)) ? Number(value) : value;
  if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) return count;
  throw fault('table-count-invalid', undefined, value);
}
