import {
  after,
  Asset,
  BaseComponent,
  BasePage,
  Component,
  ComponentAddress,
  type MaybePromise,
  Page,
  type RequestCycle,
  templateTagOf,
} from 'nest-tapestry';
import type { TableColumn, TableModelSource, TableRendererListener } from '../contracts.js';
import { ENCLOSING_COLUMNS } from './cells.js';
import { sortBy, tableAt } from './choices.js';
import { ENCLOSING_VIEW } from './table-view.js';

/** Style sheets of existing applications count on this markup, and their forms on these ids. */
function headerTemplate(conditional: string, link: string): string {
  const caption = '<span jwcid="@Insert" value="ognl:displayName"/>';
  return [
    `<span jwcid="condSorted@${conditional}" condition="ognl:column.sortable">`,
    '<table border="0" cellspacing="0" cellpadding="0" align="center"><tr>',
    `<td><a ${link} listener="ognl:listeners.columnSelected">${caption}</a></td>`,
    `<span jwcid="condSort@${conditional}" condition="ognl:sorted">`,
    '<td>&nbsp;<img jwcid="@Image" image="ognl:sortImage" alt="ognl:sortSign" align="center"/></td>',
    '</span></tr></table></span>',
    `<span jwcid="condNotSorted@${conditional}" condition="ognl:!column.sortable">${caption}</span>`,
  ].join('');
}

/** Draws the header of whichever column it was last told of. */
@Component()
abstract class ColumnHeader extends BaseComponent implements TableRendererListener {
  @Asset({ private: 'sort-up.svg' })
  sortUp!: Asset;

  @Asset({ private: 'sort-down.svg' })
  sortDown!: Asset;

  column!: TableColumn;
  #table!: TableModelSource;

  get displayName(): string {
    return this.column.displayName ?? this.column.columnName;
  }

  get sorted(): boolean {
    return this.#table.tableModel.sortingState.sortColumn === this.column.columnName;
  }

  get sortImage(): Asset {
    const columns = ENCLOSING_COLUMNS.find(this.page.requestCycle);
    return this.#table.tableModel.sortingState.sortOrder
      ? (columns?.arrowDownAsset ?? this.sortDown)
      : (columns?.arrowUpAsset ?? this.sortUp);
  }

  /** Tapestry gave the image no text, so a classic page has none. */
  get sortSign(): string | null {
    if (!templateTagOf(this.page.requestCycle.page).modern) return null;
    return this.#table.tableModel.sortingState.sortOrder ? '↓' : '↑';
  }

  initializeRenderer(_cycle: RequestCycle, table: TableModelSource, column: TableColumn): void {
    this.#table = table;
    this.column = column;
  }
}

@Component({
  description: 'The usual header of a column, with a link that sorts by it. Tables place it themselves.',
  template: headerTemplate('Conditional', 'jwcid="linkColumn@DirectLink" parameters="ognl:linkParameters"'),
})
export class SimpleTableColumnComponent extends ColumnHeader {
  get linkParameters(): unknown[] {
    return [new ComponentAddress(ENCLOSING_VIEW.around(this)), this.column.columnName];
  }

  columnSelected(cycle: RequestCycle): MaybePromise<void> {
    const [address, columnName] = cycle.serviceParameters;
    return after(tableAt(address, cycle), (table) => sortBy(table, columnName));
  }
}

@Component({
  description: 'The header of a column in a form, with a link that submits it and sorts. Tables place it themselves.',
  template: headerTemplate('FormConditional', 'jwcid="linkColumn@LinkSubmit"'),
})
export class SimpleTableColumnFormComponent extends ColumnHeader {
  columnSelected(): MaybePromise<void> {
    return sortBy(ENCLOSING_VIEW.around(this), this.column.columnName);
  }
}

@Page({
  description: 'Lends its two headers to every table, and shows nothing itself.',
  template: `<span jwcid="@Block">
    <span jwcid="tableColumnComponent@SimpleTableColumnComponent"/>
    <span jwcid="tableColumnFormComponent@SimpleTableColumnFormComponent"/>
  </span>`,
})
export class SimpleTableColumnPage extends BasePage {}
