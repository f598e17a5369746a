import {
  after,
  type Asset,
  BaseComponent,
  type Binding,
  Component,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  type Renderable,
  type RequestCycle,
  run,
  type Steps,
  templateSourceOf,
} from 'nest-tapestry';
import { columnsOf } from '../columns/index.js';
import type { TableColumn } from '../contracts.js';
import { Enclosing } from './enclosing.js';
import { custom, elementParameter, PARAMETERS } from './parameters.js';
import { ENCLOSING_ROWS } from './rows.js';
import { ENCLOSING_VIEW, type TableView } from './table-view.js';

export const ENCLOSING_COLUMNS = new Enclosing<TableColumns>(
  'TableColumns',
  'org.apache.tapestry.contrib.table.components.TableColumns',
);

/** Writes an element for each column, unless the application's own specification brings a template. */
@Component({ template: '' })
abstract class ColumnLoop extends BaseComponent {
  @Parameter(custom('column'))
  columnBinding!: Binding | null;

  #column: TableColumn | null = null;

  abstract element: string | null;
  abstract classBinding: Binding | null;
  /** What follows the column's name in the default CSS class. */
  protected abstract readonly classSuffix: string;

  /** The column that is being written; null outside the loop. */
  get tableColumn(): TableColumn | null {
    return this.#column;
  }

  set tableColumn(column: TableColumn | null) {
    this.#column = column;
    if (column && this.columnBinding) this.columnBinding.object = column;
  }

  protected abstract rendererOf(column: TableColumn, table: TableView, cycle: RequestCycle): MaybePromise<Renderable>;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (templateSourceOf(this)?.text) {
      return after(super.renderComponent(writer, cycle), () => {
        this.tableColumn = null;
      });
    }
    return run(this.#render(ENCLOSING_VIEW.around(this), writer, cycle));
  }

  *#render(table: TableView, writer: MarkupWriter, cycle: RequestCycle): Steps {
    const element = cycle.rewinding ? null : this.element;
    for (const column of columnsOf(table.tableModel.columnModel)) {
      this.tableColumn = column;
      if (element) {
        const cssClass = this.classBinding
          ? yield this.classBinding.read('string')
          : column.columnName + this.classSuffix;
        writer.begin(element);
        if (cssClass !== null) writer.attribute('class', cssClass as string);
        yield this.renderInformalParameters(writer, cycle);
      }
      const renderer = (yield this.rendererOf(column, table, cycle)) as Renderable | null;
      yield renderer?.render(writer, cycle);
      if (element) writer.end(element);
    }
    this.tableColumn = null;
  }
}

/** The headers of a table. */
@Component({ description: 'Writes the header of each column of a TableView.' })
export class TableColumns extends ColumnLoop {
  @Parameter(elementParameter('each header', 'th'))
  element!: string | null;

  @Parameter(PARAMETERS.arrowUpAsset)
  arrowUpAsset!: Asset | null;

  @Parameter(PARAMETERS.arrowDownAsset)
  arrowDownAsset!: Asset | null;

  @Parameter(custom('columnsClass'))
  classBinding!: Binding | null;

  protected readonly classSuffix = 'ColumnHeader';

  protected rendererOf(column: TableColumn, table: TableView, cycle: RequestCycle): MaybePromise<Renderable> {
    return column.getColumnRenderer(cycle, table);
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return ENCLOSING_COLUMNS.during(this, cycle, () => super.renderComponent(writer, cycle));
  }
}

/** The cells of a row. */
@Component({ description: 'Writes a cell for each column of the current row of a TableRows or TableFormRows.' })
export class TableValues extends ColumnLoop {
  @Parameter(elementParameter('each cell', 'td'))
  element!: string | null;

  @Parameter(custom('valuesClass'))
  classBinding!: Binding | null;

  protected readonly classSuffix = 'ColumnValue';

  protected rendererOf(column: TableColumn, table: TableView, cycle: RequestCycle): MaybePromise<Renderable> {
    return column.getValueRenderer(cycle, table, ENCLOSING_ROWS.around(this).tableRow);
  }
}
