import type { TablePagingState, TableSortingState } from '../contracts.js';

const STORED_VERSION = 1;

/** docs/table.md describes it. */
interface StoredTableState {
  readonly version: typeof STORED_VERSION;
  readonly currentPage: number;
  readonly pageSize: number;
  readonly sortColumn: string | null;
  readonly sortOrder: boolean;
}

export class SimpleTablePagingState implements TablePagingState {
  currentPage = 0;
  pageSize = 10;
}

export class SimpleTableSortingState implements TableSortingState {
  sortColumn: string | null = null;
  sortOrder = false;

  setSortColumn(columnName: string | null, sortOrder: boolean): void {
    this.sortColumn = columnName;
    this.sortOrder = sortOrder;
  }
}

/** What a visitor has chosen in a table. */
export class SimpleTableState {
  constructor(
    readonly pagingState: TablePagingState = new SimpleTablePagingState(),
    readonly sortingState: TableSortingState = new SimpleTableSortingState(),
  ) {}

  /** What cannot be read gives a fresh state: losing a sort order is better than losing the page. */
  static fromStored(stored: unknown): SimpleTableState {
    const state = new SimpleTableState();
    if (isStoredState(stored)) {
      state.pagingState.currentPage = stored.currentPage;
      state.pagingState.pageSize = stored.pageSize;
      state.sortingState.setSortColumn(stored.sortColumn, stored.sortOrder);
    }
    return state;
  }

  toStored(): StoredTableState {
    const { currentPage, pageSize } = this.pagingState;
    const { sortColumn, sortOrder } = this.sortingState;
    return { version: STORED_VERSION, currentPage, pageSize, sortColumn, sortOrder };
  }

  /** Lets a store manager keep it as JSON. */
  toJSON(): StoredTableState {
    return this.toStored();
  }
}

function isStoredState(stored: unknown): stored is StoredTableState {
  const { version, currentPage, pageSize, sortColumn, sortOrder } = Object(stored) as Record<string, unknown>;
  return (
    version === STORED_VERSION &&
    Number.isSafeInteger(currentPage) &&
    Number.isSafeInteger(pageSize) &&
    (sortColumn === null || typeof sortColumn === 'string') &&
    typeof sortOrder === 'boolean'
  );
}
