import {
  after,
  BaseComponent,
  type Binding,
  Component,
  itemsOf,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  type RequestCycle,
  StaleLinkException,
} from 'nest-tapestry';
import type { PrimaryKeyConvertor } from '../contracts.js';
import { Enclosing } from './enclosing.js';
import { custom, elementParameter, PARAMETERS } from './parameters.js';
import { ENCLOSING_VIEW } from './table-view.js';

export const ENCLOSING_ROWS = new Enclosing<RowLoop>(
  'TableRows',
  'org.apache.tapestry.contrib.table.model.ITableRowSource',
);

/** Renders its body for each row. */
@Component()
abstract class RowLoop<Row = unknown> extends BaseComponent {
  @Parameter(custom('row'))
  rowBinding!: Binding | null;

  @Parameter(elementParameter('each row', 'tr'))
  element!: string | null;

  #row: Row | null = null;

  /** The row that is being written; null outside the loop. */
  get tableRow(): Row | null {
    return this.#row;
  }

  set tableRow(row: Row | null) {
    this.#row = row;
    if (this.rowBinding) this.rowBinding.object = row;
  }

  protected readRows(): MaybePromise<Row[]> {
    return after(ENCLOSING_VIEW.around(this).tableModel.currentPageRows, (rows) => [...itemsOf(rows)] as Row[]);
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const rendered = ENCLOSING_ROWS.during(this, cycle, () => super.renderComponent(writer, cycle));
    return after(rendered, () => {
      this.#row = null;
    });
  }
}

/** The rows of a table. */
@Component({
  description: 'Renders its body for each row on the current page of a TableView.',
  template: '<tr jwcid="iterRows"><span jwcid="informal"><span jwcid="@RenderBody"/></span></tr>',
  components: {
    iterRows: { type: 'Foreach', bindings: { source: 'ognl:rows', value: 'ognl:tableRow' } },
    informal: { type: 'Any', inheritInformalParameters: true, bindings: { element: 'ognl:element' } },
  },
})
export class TableRows<Row = unknown> extends RowLoop<Row> {
  protected get rows(): MaybePromise<Row[]> {
    const clamped = this.page.requestCycle.rewinding ? ENCLOSING_VIEW.around(this).clampCurrentPage() : undefined;
    return after(clamped, () => this.readRows());
  }
}

/** The rows of a table in a form. */
@Component({
  description:
    'TableRows for a form. It keeps its rows, or their keys, in hidden fields, and rewinds those that it showed.',
  template: '<tr jwcid="iterRows"><span jwcid="@RenderBody"/></tr>',
  components: {
    iterRows: {
      type: 'ListEdit',
      inheritInformalParameters: true,
      bindings: {
        source: 'ognl:keys',
        value: 'ognl:key',
        index: 'ognl:index',
        listener: 'ognl:listeners.findRow',
        element: 'ognl:element',
      },
    },
  },
})
export class TableFormRows<Row = unknown> extends RowLoop<Row> {
  @Parameter(PARAMETERS.convertor)
  convertor!: PrimaryKeyConvertor<Row> | null;

  /** What the form holds of the current row: without a convertor, the row itself. */
  protected key: unknown = null;
  protected index = 0;
  #shown: Row[] = [];

  protected get keys(): MaybePromise<unknown[]> {
    const { convertor } = this;
    return after(this.readRows(), (rows) => {
      this.#shown = rows;
      return convertor ? rows.map((row) => convertor.getPrimaryKey(row)) : rows;
    });
  }

  protected findRow(cycle: RequestCycle): MaybePromise<void> {
    if (!cycle.rewinding) this.tableRow = this.#shown[this.index] ?? null;
    else if (!this.convertor) this.tableRow = this.key as Row;
    else {
      return after(this.convertor.getValue(this.key), (row) => {
        this.tableRow = row ?? this.#failAsStale();
      });
    }
  }

  #failAsStale(): never {
    throw new StaleLinkException(
      `Row ${this.index + 1} of ${this.extendedId} has gone since the form was shown.`,
      this,
    );
  }
}
