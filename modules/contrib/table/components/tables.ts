import {
  after,
  BaseComponent,
  type Binding,
  Component,
  type ComponentOptions,
  type EmbeddedOptions,
  InjectComponent,
  type MaybePromise,
  Parameter,
} from 'nest-tapestry';
import { FormConditional } from '../../forms/form-conditional.js';
import type { TableColumn, TableModel, TableModelSource } from '../contracts.js';
import { TableColumns, TableValues } from './cells.js';
import { custom, type ParameterName, PARAMETERS } from './parameters.js';
import { TableFormPages, TablePages } from './pagers.js';
import { TableFormRows, TableRows } from './rows.js';
import { TableView } from './table-view.js';

type Bindings = NonNullable<EmbeddedOptions['bindings']>;

const TEMPLATE = `<span jwcid="tableView">
<span jwcid="condPages"><span jwcid="tablePages"/></span>
<table jwcid="tableElement">
<tr><th jwcid="tableColumns"/></tr>
<tr jwcid="tableRows"><td jwcid="tableValues"/></tr>
</table>
</span>`;

function passOn(...names: ParameterName[]): Bindings {
  return Object.fromEntries(names.map((name) => [name, { inherited: name }]));
}

/** The parts of a table. Those of a form have the same ids. Types go by class, since a subclass may lie in any library. */
function tableParts(inForm: boolean): ComponentOptions['components'] {
  return {
    tableView: {
      type: TableView,
      bindings: {
        element: 'span',
        columns: inForm ? 'ognl:formColumns' : { inherited: 'columns' },
        ...passOn('tableModel', 'source', 'pageSize', 'initialSortColumn', 'initialSortOrder'),
        ...passOn('tableSessionStateManager', 'tableSessionStoreManager', 'columnSettingsContainer'),
      },
    },
    condPages: { type: inForm ? FormConditional : 'Conditional', bindings: { condition: 'ognl:paged' } },
    tablePages: {
      type: inForm ? TableFormPages : TablePages,
      bindings: { class: { inherited: 'pagesClass' }, ...passOn('pagesDisplayed') },
    },
    tableElement: { type: 'Any', inheritInformalParameters: true, bindings: { element: 'table' } },
    tableColumns: {
      type: TableColumns,
      bindings: { class: { inherited: 'columnsClass' }, ...passOn('column', 'arrowUpAsset', 'arrowDownAsset') },
    },
    tableRows: {
      type: inForm ? TableFormRows : TableRows,
      bindings: { class: { inherited: 'rowsClass' }, ...(inForm ? passOn('row', 'convertor') : passOn('row')) },
    },
    tableValues: { type: TableValues, bindings: { class: { inherited: 'valuesClass' }, ...passOn('column') } },
  };
}

const SHARED_PARAMETERS = (Object.keys(PARAMETERS) as ParameterName[]).filter((name) => name !== 'convertor');

/** A whole table, which answers for its parts. */
@Component({ parameters: Object.fromEntries(SHARED_PARAMETERS.map((name) => [name, custom(name)])) })
abstract class WholeTable<Row> extends BaseComponent implements TableModelSource {
  @InjectComponent() private readonly tableView!: TableView<Row>;
  @InjectComponent() private readonly tableColumns!: TableColumns;
  @InjectComponent() private readonly tableRows!: Pick<TableRows<Row>, 'tableRow'>;
  @InjectComponent() private readonly tableValues!: TableValues;

  /** The model. Outside the table, use `loadTableModel` if one of the parameters may be a promise. */
  get tableModel(): TableModel<Row> {
    return this.tableView.tableModel;
  }

  /** The row that is being written; null at other times. */
  get tableRow(): Row | null {
    return this.tableRows.tableRow;
  }

  /** The column whose header or cell is being written; null at other times. */
  get tableColumn(): TableColumn | null {
    return this.tableValues.tableColumn ?? this.tableColumns.tableColumn;
  }

  /** A rewind needs no count: a form remembers whether it showed the pager. */
  protected get paged(): MaybePromise<boolean> {
    return !this.page.requestCycle.rewinding && after(this.tableModel.pageCount, (count) => count > 1);
  }

  /** The model, once it has arrived. */
  loadTableModel(): MaybePromise<TableModel<Row>> {
    return this.tableView.loadTableModel();
  }

  /** Saves the state of the model for the visitor. */
  fireObservedStateChange(): MaybePromise<void> {
    return this.tableView.fireObservedStateChange();
  }

  /** Forgets the saved state, so that the table starts from its parameters again. */
  reset(): MaybePromise<void> {
    return this.tableView.reset();
  }
}

/** A table that sorts and pages. */
@Component({
  description: 'A table that a visitor can sort and page through. Its informal parameters go on the table element.',
  template: TEMPLATE,
  components: tableParts(false),
})
export class Table<Row = unknown> extends WholeTable<Row> {}

/** A table with fields in it. */
@Component({
  description:
    'A Table with fields in it. Sorting and paging submit the form, so that what was entered is stored. It needs a Body.',
  template: TEMPLATE,
  components: tableParts(true),
})
export class FormTable<Row = unknown> extends WholeTable<Row> {
  @Parameter(custom('convertor'))
  convertorBinding!: Binding | null;

  protected get formColumns(): unknown {
    return after(this.getBinding('columns')?.object, (columns) =>
      typeof columns === 'string' ? `*${columns}` : columns,
    );
  }
}
