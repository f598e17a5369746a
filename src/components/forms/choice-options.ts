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

/** The parameters of a Choice that say what it offers. */
export interface OptionSource {
  readonly options: unknown;
  readonly key?: OptionReader;
  readonly label?: OptionReader;
}

/** Up to this many options, going through them is quicker than making a map. */
const SHORT_LIST = 16;

/** The options of a Choice, each under the text that the form sends for it. */
export class ChoiceOptions {
  readonly all: ChoiceOption[] = [];
  readonly #bySent: Map<string, ChoiceOption> | undefined;
  private readonly key: OptionReader;
  private readonly label: OptionReader;

  constructor(
    { options, key, label }: OptionSource,
    private readonly location: Location,
  ) {
    this.key = key;
    this.label = label;
    if (!Array.isArray(options) || options.length > SHORT_LIST) this.#bySent = new Map();
    const labelled = Array.isArray(options) ? undefined : labelledEntriesOf(options);
    if (labelled) for (const [item, shown] of labelled) this.#add(item, shown);
    else for (const item of itemsOf(options)) this.#add(item, item);
  }

  get(sent: string): ChoiceOption | undefined {
    if (this.#bySent) return this.#bySent.get(sent);
    for (const option of this.all) if (option.sent === sent) return option;
    return undefined;
  }

  /** What the form sends for a value, which may be another copy of an option, or only its key. */
  sentFor(value: unknown): string {
    return textOf(isObject(value) ? this.#keyOf(value) : value);
  }

  #add(item: unknown, shown: unknown): void {
    const key = this.#keyOf(item);
    const sent = textOf(key);
    if (this.get(sent)) throw fault('choice-key-repeated', this.location, sent);
    const option = { item, key, sent, label: this.#labelOf(shown) };
    this.all.push(option);
    this.#bySent?.set(sent, option);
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

function labelledEntriesOf(source: unknown): Iterable<[value: unknown, label: unknown]> | undefined {
  if (source instanceof Map) return source as Map<unknown, unknown>;
  return isPlainObject(source) ? entriesOf(source) : undefined;
}

/** A numeric enum holds each member twice, by its name and by its number. It offers the numbers under their names. */
function entriesOf(object: object): [value: unknown, label: unknown][] {
  const entries = Object.entries(object);
  const members = entries.filter(([name, value]) => typeof value === 'number' && Reflect.get(object, value) === name);
  return members.length > 0 ? members.map(([name, value]) => [value, name]) : entries;
}

function read(item: unknown, reader: NonNullable<OptionReader>): unknown {
  if (typeof reader === 'function') return reader(item as never);
  if (!reader.includes('.')) return readProperty(item, reader);
  return reader.split('.').reduce((owner, name) => (isNull(owner) ? null : readProperty(owner, name)), item);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function hasOwnText(value: object): boolean {
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
}

function textOf(key: unknown): string {
  if (typeof key === 'string') return key;
  if (isNull(key)) return '';
  return key instanceof Date ? key.toISOString() : String(key);
}
