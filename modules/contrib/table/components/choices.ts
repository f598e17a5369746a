// What a visitor can choose in a table. All that arrives here comes from a client.

import { after, ComponentAddress, type MaybePromise, type RequestCycle, TapestryError } from 'nest-tapestry';
import { fault } from '../errors.js';
import { TableView } from './table-view.js';

/** The table that a header or pager link names. A client can name one on any page, so that page must admit the visitor. */
export function tableAt(address: unknown, cycle: RequestCycle): MaybePromise<TableView> {
  const table = findTable(address, cycle);
  return table.page === cycle.page ? table : after(cycle.validate(table.page), () => table);
}

function findTable(address: unknown, cycle: RequestCycle): TableView {
  try {
    const component = address instanceof ComponentAddress ? address.findComponent(cycle) : null;
    if (component instanceof TableView) return component;
  } catch (error) {
    if (!(error instanceof TapestryError && error.code === 'component-unknown')) throw error;
  }
  throw fault('table-request-invalid', undefined, 'a table');
}

/** Sorts ascending by a column, or reverses the order if the table is sorted by it already. */
export function sortBy(table: TableView, columnName: unknown): MaybePromise<void> {
  if (typeof columnName !== 'string') throw fault('table-request-invalid', undefined, 'a column');
  return after(table.loadTableModel(), ({ columnModel, sortingState }) => {
    // This is no error: the columns may have changed since the link was written.
    if (!columnModel.getColumn(columnName)?.sortable) return;
    sortingState.setSortColumn(columnName, sortingState.sortColumn === columnName && !sortingState.sortOrder);
    return table.fireObservedStateChange();
  });
}

/** Goes to a page, counted from 1. A number past the end becomes the last page when the table renders. */
export function turnTo(table: TableView, pageNumber: unknown): MaybePromise<void> {
  const index = checkedPageNumber(pageNumber) - 1;
  return after(table.loadTableModel(), ({ pagingState }) => {
    pagingState.currentPage = index;
    return table.fireObservedStateChange();
  });
}

export function checkedPageNumber(value: unknown): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 1) return value;
  throw fault('table-request-invalid', undefined, 'a page of the table');
}
