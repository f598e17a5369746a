import {
  type AbstractComponent,
  after,
  Block,
  javaString,
  type MaybePromise,
  type Renderable,
  RenderString,
  type RequestCycle,
} from 'nest-tapestry';
import type {
  Comparator,
  TableColumn,
  TableColumnEvaluator,
  TableModelSource,
  TableRendererSource,
} from '../contracts.js';
import { ColumnComparator } from './comparators.js';
import { OgnlTableColumnEvaluator } from './ognl-evaluator.js';
import {
  BlockTableRendererSource,
  SimpleTableColumnFormRendererSource,
  SimpleTableColumnRendererSource,
  SimpleTableValueRendererSource,
} from './renderer-sources.js';

/** A column that leaves its header and its cells to renderer sources. */
export class AbstractTableColumn<Row = unknown> implements TableColumn<Row> {
  constructor(
    public columnName = '',
    public sortable = false,
    public comparator: TableColumn<Row>['comparator'] = null,
    public columnRendererSource: TableRendererSource | null = null,
    public valueRendererSource: TableRendererSource | null = null,
  ) {}

  getColumnRenderer(cycle: RequestCycle, source: TableModelSource): MaybePromise<Renderable> {
    return this.columnRendererSource?.getRenderer(cycle, source, this, null) ?? new RenderString('');
  }

  getValueRenderer(cycle: RequestCycle, source: TableModelSource, row: Row): MaybePromise<Renderable> {
    return this.valueRendererSource?.getRenderer(cycle, source, this, row) ?? new RenderString('');
  }

  /** Draws with the Blocks `NAMEColumnHeader` and `NAMEColumnValue` of a page or component, where it has them. */
  loadSettings(container: AbstractComponent): void {
    this.columnRendererSource = blockIn(container, `${this.columnName}ColumnHeader`) ?? this.columnRendererSource;
    this.valueRendererSource = blockIn(container, `${this.columnName}ColumnValue`) ?? this.valueRendererSource;
  }
}

/** A column with a caption and one value for each row, which it shows as text and sorts by. */
export class SimpleTableColumn<Row = unknown> extends AbstractTableColumn<Row> {
  static readonly DEFAULT_COLUMN_RENDERER_SOURCE: TableRendererSource = new SimpleTableColumnRendererSource();
  static readonly FORM_COLUMN_RENDERER_SOURCE: TableRendererSource = new SimpleTableColumnFormRendererSource();
  static readonly DEFAULT_VALUE_RENDERER_SOURCE: TableRendererSource = new SimpleTableValueRendererSource();

  displayName: string;
  evaluator: TableColumnEvaluator<Row> | null;

  constructor(name: string, sortable?: boolean);
  constructor(name: string, displayNameOrEvaluator: string | TableColumnEvaluator<Row> | null, sortable?: boolean);
  constructor(name: string, displayName: string, evaluator: TableColumnEvaluator<Row> | null, sortable?: boolean);
  constructor(name: string, ...settings: (string | boolean | TableColumnEvaluator<Row> | null | undefined)[]) {
    super(name, settings.includes(true));
    this.displayName = settings.find((setting) => typeof setting === 'string') ?? name;
    this.evaluator = settings.find((setting) => typeof setting === 'object') ?? null;
    this.comparator = new ColumnComparator(this);
    this.columnRendererSource = SimpleTableColumn.DEFAULT_COLUMN_RENDERER_SOURCE;
    this.valueRendererSource = SimpleTableColumn.DEFAULT_VALUE_RENDERER_SOURCE;
  }

  /** What the evaluator gives; without one, the row as text. */
  getColumnValue(row: Row): unknown {
    return this.evaluator ? this.evaluator.getColumnValue(this, row) : javaString(row);
  }

  /** The value as a cell shows it. */
  getColumnText(row: Row): MaybePromise<string | null> {
    const overridden = this.getColumnValue !== SimpleTableColumn.prototype.getColumnValue;
    if (!overridden && this.evaluator instanceof OgnlTableColumnEvaluator)
      return this.evaluator.getColumnText(this, row);
    return after(this.getColumnValue(row), (value) =>
      value === null || value === undefined ? null : javaString(value),
    );
  }

  /** Sorts by an order of its values; `comparator` is an order of whole rows. */
  setColumnComparator<Value>(comparator: Comparator<Value>): void {
    this.comparator = new ColumnComparator(this, comparator as Comparator);
  }

  /** Also takes the message that is named like the column as its caption. */
  override loadSettings(container: AbstractComponent): void {
    this.displayName = container.messages.getMessage(this.columnName, this.displayName);
    super.loadSettings(container);
  }
}

/** A column whose value is an expression on the row. */
export class ExpressionTableColumn<Row = unknown> extends SimpleTableColumn<Row> {
  constructor(name: string, expression: string, sortable?: boolean);
  constructor(name: string, displayName: string, expression: string, sortable?: boolean);
  constructor(name: string, second: string, third?: string | boolean, sortable?: boolean) {
    const [displayName, expression] = typeof third === 'string' ? [second, third] : [name, second];
    super(name, displayName, new OgnlTableColumnEvaluator(expression), sortable ?? third === true);
  }
}

function blockIn(container: AbstractComponent, id: string): TableRendererSource | undefined {
  const block = container.components.get(id);
  return block instanceof Block ? new BlockTableRendererSource(block) : undefined;
}
