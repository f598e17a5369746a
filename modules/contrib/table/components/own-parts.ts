import { BaseComponent } from 'nest-tapestry';
import type { TableModelSource } from '../contracts.js';
import { ENCLOSING_ROWS } from './rows.js';
import { ENCLOSING_VIEW } from './table-view.js';

/** The base of an application's own part of a table. */
export class AbstractTableViewComponent extends BaseComponent {
  /** The TableView that it is in. */
  get tableModelSource(): TableModelSource {
    return ENCLOSING_VIEW.around(this);
  }
}

/** The base of an application's own part of a row. */
export class AbstractTableRowComponent extends AbstractTableViewComponent {
  /** The TableRows or TableFormRows that it is in. */
  get tableRowSource(): { readonly tableRow: unknown } {
    return ENCLOSING_ROWS.around(this);
  }
}
