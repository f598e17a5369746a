import {
  type AbstractComponent,
  after,
  BaseComponent,
  type Binding,
  Component,
  type Location,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  Persistent,
  renderElement,
  type RequestCycle,
  run,
  type Steps,
  TapestryError,
  templateSourceOf,
} from 'nest-tapestry';
import { attachColumns, readColumns } from '../columns/index.js';
import type { TableModel, TableModelSource, TableSessionStateManager, TableSessionStoreManager } from '../contracts.js';
import { fault } from '../errors.js';
import {
  BasicTableModelWrap,
  isTableModel,
  modelOfSource,
  restoredState,
  SimpleTableState,
  stateOf,
} from '../model/index.js';
import { Enclosing } from './enclosing.js';
import { auto, custom, elementParameter } from './parameters.js';

export const ENCLOSING_VIEW = new Enclosing<TableView>(
  'TableView',
  'org.apache.tapestry.contrib.table.model.ITableModelSource',
);

/** Finds the model of a table and saves its state. */
@Component({ description: 'Holds the model of a table whose parts you lay out yourself in its body.', template: '' })
export class TableView<Row = unknown> extends BaseComponent implements TableModelSource {
  @Parameter({ ...auto('tableModel'), name: 'tableModel' })
  tableModelValue: unknown;

  @Parameter(auto('source'))
  source: unknown;

  @Parameter(auto('columns'))
  columns: unknown;

  @Parameter(custom('pageSize'))
  pageSizeBinding!: Binding | null;

  @Parameter(auto('initialSortColumn'))
  initialSortColumn!: MaybePromise<string | null>;

  @Parameter(auto('initialSortOrder'))
  initialSortOrder!: MaybePromise<boolean>;

  @Parameter(auto('tableSessionStateManager'))
  tableSessionStateManager!: MaybePromise<TableSessionStateManager | null>;

  @Parameter(auto('tableSessionStoreManager'))
  tableSessionStoreManager!: MaybePromise<TableSessionStoreManager | null>;

  @Parameter(auto('columnSettingsContainer'))
  columnSettingsContainer!: AbstractComponent | null;

  @Parameter(elementParameter('its body', 'table'))
  element!: string | null;

  /** What is saved, unless a store manager takes it. */
  @Persistent()
  sessionState: unknown = null;

  #model: TableModel | undefined;
  /** Whether the model is made from `source` and `columns`, so that its state is enough to make it again. */
  #generated = false;

  /** The model. Outside the table, use `loadTableModel` if one of the parameters may be a promise. */
  get tableModel(): TableModel<Row> {
    const model = this.loadTableModel();
    if (isTableModel(model)) return model as TableModel<Row>;
    model.then(undefined, () => undefined);
    throw fault('table-model-promised', this.location, this.extendedId);
  }

  /** The model, once it has arrived. It is looked up once in a request, and again whenever the table renders. */
  loadTableModel(): MaybePromise<TableModel<Row>> {
    return (this.#model ?? run(this.#load())) as MaybePromise<TableModel<Row>>;
  }

  /** Saves the state of the model for the visitor. */
  fireObservedStateChange(): MaybePromise<void> {
    return this.page.requestCycle.track(run(this.#saveState()));
  }

  /** Forgets the saved state, so that the table starts from its parameters again. */
  reset(): MaybePromise<void> {
    this.#model = undefined;
    return this.page.requestCycle.track(run(this.#store(null)));
  }

  /** Keeps what a listener has done to the model. */
  pageBeginRender(): MaybePromise<void> {
    if (this.#model) return run(this.#saveState());
  }

  /** Moves to the nearest page that exists, since rows may have gone since the visitor chose it. */
  clampCurrentPage(): MaybePromise<void> {
    const { pagingState, pageCount } = this.tableModel;
    return after(pageCount, (count) => {
      pagingState.currentPage = Math.max(0, Math.min(pagingState.currentPage, count - 1));
    });
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return ENCLOSING_VIEW.during(this, cycle, () => run(this.#render(writer, cycle)));
  }

  *#render(writer: MarkupWriter, cycle: RequestCycle): Steps {
    const model = yield* this.#load();
    // It may be one that the application keeps from request to request.
    if (model instanceof BasicTableModelWrap) model.forgetRowCount();
    // A form knows the rows and pages that it showed, so its rewind need not count them.
    if (!cycle.rewinding) yield this.clampCurrentPage();
    // The application's own specification may bring a template.
    if (templateSourceOf(this)?.text) yield super.renderComponent(writer, cycle);
    else yield renderElement(this, cycle.rewinding ? null : this.element, writer, cycle);
  }

  /** The place of the application's tag, also where this is a part of a Table or a FormTable. */
  get #tagLocation(): Location {
    const container = this.container!;
    return container.namespace === this.namespace && container !== this.page ? container.location : this.location;
  }

  *#load(): Steps<TableModel> {
    this.#generated = false;
    const model =
      (yield* this.#savedModel()) ??
      (yield this.tableModelValue) ??
      (yield* this.#generate(yield* this.#initialState()));
    if (!isTableModel(model)) throw fault('table-model-invalid', this.#tagLocation, model);
    attachColumns(model.columnModel, this.columnSettingsContainer ?? this);
    this.#model = model;
    return model;
  }

  *#savedModel(): Steps<unknown> {
    const store = (yield this.tableSessionStoreManager) as TableSessionStoreManager | null;
    const saved = (store ? yield store.loadState(this.page.requestCycle) : this.sessionState) ?? null;
    const manager = (yield this.tableSessionStateManager) as TableSessionStateManager | null;
    if (manager) return yield manager.recreateTableModel(saved);
    if (saved === null || isTableModel(saved)) return saved;
    return yield* this.#generate(restoredState(saved));
  }

  *#initialState(): Steps<SimpleTableState> {
    const state = new SimpleTableState();
    const columnName = (yield this.initialSortColumn) as string | null;
    state.sortingState.setSortColumn(columnName, (yield this.initialSortOrder) as boolean);
    return state;
  }

  *#generate(state: SimpleTableState): Steps<TableModel> {
    if (this.pageSizeBinding) state.pagingState.pageSize = (yield this.pageSizeBinding.read('int')) as number;
    try {
      const columns = readColumns(yield* this.#required('columns'), this.columnSettingsContainer ?? this);
      this.#generated = true;
      return modelOfSource(yield* this.#required('source'), columns, state);
    } catch (error) {
      if (error instanceof TapestryError) error.location ??= this.#tagLocation;
      throw error;
    }
  }

  *#required(parameter: 'source' | 'columns'): Steps<unknown> {
    const value = yield this[parameter];
    if (value !== null && value !== undefined) return value;
    throw fault(
      'table-model-missing',
      this.getBinding(parameter)?.location ?? this.#tagLocation,
      this.extendedId,
      parameter,
    );
  }

  *#saveState(): Steps {
    const model = (yield this.loadTableModel()) as TableModel;
    const manager = (yield this.tableSessionStateManager) as TableSessionStateManager | null;
    if (manager) yield* this.#store(yield manager.getSessionState(model));
    else yield* this.#store(this.#generated ? stateOf(model) : model);
  }

  *#store(state: unknown): Steps {
    const store = (yield this.tableSessionStoreManager) as TableSessionStoreManager | null;
    if (store) yield store.saveState(this.page.requestCycle, state);
    else this.sessionState = state;
  }
}
