import type { Location } from '../../support/diagnostics/index.js';
import { isNull, isPlainObject, javaString, readProperty } from '../../java/index.js';
import { itemsOf } from '../../runtime/index.js';
import { fault } from '../errors.js';

/** The path of a property of an option, or a function of the option. */
export type OptionReader = string | ((option: never) => unknown) | null | undefined;

export interface ChoiceOption {
  readonly item: unknown;
  readonly key: unknown;
  /** What the form sends for it. */
  readonly sent: string;
  readonly label: string;
}

/** The options of a Choice, each under the text that the form sends for it. */
export class ChoiceOptions {
  readonly #bySent = new Map<string, ChoiceOption>();

  constructor(
    source: unknown,
    private readonly key: OptionReader,
    private readonly label: OptionReader,
    private readonly location: Location,
  ) {
    const labelled = source instanceof Map ? [...source] : isPlainObject(source) ? entriesOf(source) : undefined;
    const pairs = labelled ?? [...itemsOf(source)].map((item): [unknown, unknown] => [item, item]);
    for (const [item, shown] of pairs as [unknown, unknown][]) {
      const key = this.#keyOf(item);
      const sent = textOf(key);
      if (this.#bySent.has(sent)) throw fault('choice-key-repeated', location, sent);
      this.#bySent.set(sent, { item, key, sent, label: this.#labelOf(shown) });
    }
  }

  get all(): Iterable<ChoiceOption> {
    return this.#bySent.values();
  }

  get(sent: string): ChoiceOption | undefined {
    return this.#bySent.get(sent);
  }

  /** What the form sends for a value, which may be another copy of an option, or only its key. */
  sentFor(value: unknown): string {
    return textOf(isObject(value) ? this.#keyOf(value) : value);
  }

  #keyOf(item: unknown): unknown {
    if (!isObject(item)) return typeof this.key === 'function' && !isNull(item) ? read(item, this.key) : item;
    const key = this.key ? read(item, this.key) : (item.id ?? (hasOwnText(item) ? item : undefined));
    if (isNull(key) || (isObject(key) && !hasOwnText(key)))
      throw fault('choice-option-unreadable', this.location, 'key');
    return key;
  }

  #labelOf(item: unknown): string {
    if (!isObject(item))
      return textOf(typeof this.label === 'function' && !isNull(item) ? read(item, this.label) : item);
    const label = this.label ? read(item, this.label) : hasOwnText(item) ? item : (item.label ?? item.name);
    // A property that is there but null gives an empty label, and a misspelt one an error.
    if (label === null && typeof this.label === 'string' && this.label.split('.')[0]! in item) return '';
    if (isNull(label)) throw fault('choice-option-unreadable', this.location, 'label');
    return javaString(label);
  }
}

/** A numeric enum holds each member twice, by its name and by its number. It offers the numbers under their names. */
function entriesOf(object: object): [value: unknown, label: unknown][] {
  const entries = Object.entries(object);
  const members = entries.filter(([name, value]) => typeof value === 'number' && Reflect.get(object, value) === name);
  return members.length > 0 ? members.map(([name, value]) => [value, name]) : entries;
}

function read(item: unknown, reader: NonNullable<OptionReader>): unknown {
  if (typeof reader === 'function') return reader(item as never);
  return reader.split('.').reduce((owner, name) => (isNull(owner) ? null : readProperty(owner, name)), item);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function hasOwnText(value: object): boolean {
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
}

function textOf(key: unknown): string {
  if (isNull(key)) return '';
  return key instanceof Date ? key.toISOString() : String(key);
}
