import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, each, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import { isPlainObject, readProperty } from '../../java/index.js';
import { BRANCH } from '../../declarations/loader/index.js';
import {
  type Binding,
  INLINE,
  type InlineUse,
  itemsOf,
  type MarkupWriter,
  type RequestCycle,
  templateTagOf,
} from '../../runtime/index.js';
import { AbstractFormComponent } from '../forms/form-component.js';
import { openLoopsOf, type RowLoop } from '../forms/form-surroundings.js';
import { Form } from '../forms/form.js';
import { type KeyedLoop, renderKeyedRows } from '../forms/keyed-rows.js';
import { keptElementOf, renderElement } from '../render-element.js';
import { inlineOutcome, noteBranch } from './branches.js';
import { fault } from './errors.js';

@Component({ meta: { [BRANCH]: 'first' }, description: 'Renders its tag and body once for each item.' })
export class For extends AbstractFormComponent implements RowLoop {
  @Parameter({
    required: true,
    description: 'A list, a set or any iterable. Null is no item, and the items of a map have a key and a value.',
  })
  source: unknown;

  @Parameter({ direction: 'custom', declaresVariable: true, description: 'The name of a variable for the item.' })
  asBinding!: Binding | null;

  @Parameter({
    direction: 'custom',
    declaresVariable: true,
    description: 'The name of a variable for its position, from 0.',
  })
  indexBinding!: Binding | null;

  @Parameter({
    direction: 'custom',
    description: 'A property of the item, or an expression. In a form, each submitted row finds its item again by it.',
  })
  keyBinding!: Binding | null;

  @Parameter({ direction: 'custom', description: 'Is set to the keys of the submitted rows whose items are gone.' })
  missingBinding!: Binding | null;

  #item: unknown;
  #index = 0;
  #keyPath: string[] | undefined;

  /** @internal A form in the body needs the instance to tell its row, and so do keys in a form. */
  static [INLINE](use: InlineUse): boolean {
    if (!use.anonymous || use.rewinding || use.bodyHas((type) => type === Form)) return false;
    const writeRows = (): void => {
      const items = use.call(listOf, use.read('source'));
      use.each(items, (item, index) => {
        use.write('as', item);
        use.write('index', index);
        use.element(keptElementOf(use.tag));
      });
      use.write('as', 'undefined');
      inlineOutcome(use, `${items}.length > 0`);
    };
    if (use.has('key')) use.when(use.apply(Form.get, use.cycle), () => use.asUsual(), writeRows);
    else writeRows();
    return true;
  }

  currentKey(): MaybePromise<unknown> {
    const { keyBinding } = this;
    if (!keyBinding) return (this.#item as { id?: unknown } | null)?.id ?? this.#index;
    if (!this.#keyPath && !keyBinding.invariant) return keyBinding.object;
    this.#keyPath ??= keyBinding.string!.split('.');
    return this.#keyPath.reduce(readProperty, this.#item);
  }

  placeOf(item: unknown): Binding['target'] {
    const { source } = this;
    if (!Array.isArray(source) || !Object.is(item, this.#item)) return null;
    return { owner: source, property: String(this.keyBinding ? source.indexOf(item) : this.#index) };
  }

  enterRow(isKey: (key: unknown) => boolean): MaybePromise<boolean> {
    return run(this.#enterRow(isKey));
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return run(this.#render(writer, cycle));
  }

  *#enterRow(isKey: (key: unknown) => boolean): Steps<boolean> {
    for (const [index, item] of ((yield listOf(this.source)) as unknown[]).entries()) {
      this.#enter(item, index);
      if (isKey(yield this.currentKey())) return true;
    }
    return false;
  }

  *#render(writer: MarkupWriter, cycle: RequestCycle): Steps {
    // A Block can render the loop again from inside its own body.
    const [{ source }, outerItem, outerIndex] = [this, this.#item, this.#index];
    const items = (yield listOf(source)) as unknown[];
    const element = cycle.rewinding ? undefined : keptElementOf(templateTagOf(this));
    const renderRow = (item: unknown, index: number): MaybePromise<void> => {
      this.#enter(item, index);
      const row = renderElement(this, element, writer, cycle);
      return cycle.rewinding ? after(row, () => this.#keepAssigned(source, item, index)) : row;
    };

    const form = this.keyBinding && Form.get(cycle);
    const loops = openLoopsOf(cycle);
    loops.push(this);
    const count = form ? yield* this.#renderInForm(form, items, renderRow, cycle) : items.length;
    if (!form) yield each(items, renderRow);
    loops.pop();
    this.#enter(outerItem, outerIndex);
    noteBranch(cycle, count > 0);
  }

  /** Gives the number of rows that the visitor sees, or saw. */
  *#renderInForm(form: Form, items: unknown[], renderRow: KeyedLoop['renderRow'], cycle: RequestCycle): Steps<number> {
    if (cycle.rewinding && !form.rewinding) return items.length;
    const name = form.getElementId(this);
    const keyOf: KeyedLoop['keyOf'] = (item, index) => {
      this.#enter(item, index);
      return this.currentKey();
    };
    const missing = yield* renderKeyedRows({ component: this, name, items, keyOf, renderRow }, form, cycle);
    if (!form.rewinding) return items.length;
    yield this.missingBinding?.write(missing);
    return cycle.requestContext.getParameters(name)?.length ?? 0;
  }

  #enter(item: unknown, index: number): void {
    this.#item = item;
    this.#index = index;
    if (this.asBinding) this.asBinding.object = item;
    if (this.indexBinding) this.indexBinding.object = index;
  }

  /** A field that is bound to the variable itself, as in a list of strings, edits the list. */
  #keepAssigned(source: unknown, item: unknown, index: number): void {
    const assigned = this.asBinding ? this.asBinding.object : item;
    if (Object.is(assigned, item)) return;
    if (!Array.isArray(source)) throw fault('loop-item-assigned', this.location);
    source[this.keyBinding ? source.indexOf(item) : index] = assigned;
  }
}

function listOf(source: unknown): MaybePromise<unknown[]> {
  if (Array.isArray(source)) return source;
  if (typeof source === 'object' && source !== null && Symbol.asyncIterator in source)
    return collect(source as AsyncIterable<unknown>);
  const isRecord = isPlainObject(source) && !(Symbol.iterator in source);
  if (!(source instanceof Map) && !isRecord) return [...itemsOf(source)];
  const entries = source instanceof Map ? [...(source as Map<unknown, unknown>)] : Object.entries(source as object);
  return entries.map(([key, value]) => ({
    key,
    get value() {
      return value;
    },
    set value(edited) {
      value = edited;
      if (source instanceof Map) source.set(key, edited);
      else Reflect.set(source as object, key as string, edited);
    },
  }));
}

async function collect(source: AsyncIterable<unknown>): Promise<unknown[]> {
  const items: unknown[] = [];
  for await (const item of source) items.push(item);
  return items;
}
