import { fault } from '../errors.js';
import { type Order, orderOf, ReverseOrder } from './order.js';
import { describe } from './kinds.js';

interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

/** The part of the entries that a view shows. Its bounds are in the order in which the entries are kept. */
interface Window<K> {
  readonly low?: Bound<K>;
  readonly high?: Bound<K>;
  readonly descending?: boolean;
}

/** The entries of a sorted collection, or a view of some of them. */
export class SortedEntries<K, V> {
  readonly #order: Order;

  constructor(
    private readonly keptBy: unknown = null,
    private readonly entries: [K, V][] = [],
    private readonly window: Window<K> = {},
  ) {
    this.#order = orderOf(keptBy);
  }

  get comparator(): unknown {
    return this.window.descending ? new ReverseOrder(this.keptBy) : this.keptBy;
  }

  get size(): number {
    const [start, end] = this.#range();
    return end - start;
  }

  all(): [K, V][] {
    const shown = this.entries.slice(...this.#range());
    return this.window.descending ? shown.reverse() : shown;
  }

  find(key: K): [K, V] | undefined {
    const entry = this.entries[this.#countBefore(key, false)];
    return entry && this.#order(key, entry[0]) === 0 && this.#admits(key) ? entry : undefined;
  }

  put(key: K, value: V): void {
    // As in Java, even the first key has to be one that can be compared.
    if (this.entries.length === 0) this.#order(key, key);
    if (!this.#admits(key))
      throw fault('argument-invalid', undefined, 'a key within the range of the view', describe(key));
    const entry = this.find(key);
    if (entry) entry[1] = value;
    else this.entries.splice(this.#countBefore(key, false), 0, [key, value]);
  }

  append(key: K, value: V): void {
    this.entries.push([key, value]);
  }

  remove(key: K): boolean {
    return this.find(key) !== undefined && this.entries.splice(this.#countBefore(key, false), 1).length > 0;
  }

  clear(): void {
    this.entries.splice(this.#range()[0], this.size);
  }

  end(which: 'first' | 'last'): K {
    const [start, end] = this.#range();
    if (start === end) throw fault('element-missing', undefined);
    return this.entries[(which === 'first') === !this.window.descending ? start : end - 1]![0];
  }

  nearest(relation: '<' | '<=' | '>=' | '>', key: K): K {
    const inclusive = relation.endsWith('=');
    const [start, end] = this.#range();
    const index =
      relation.startsWith('<') === !this.window.descending
        ? Math.min(this.#countBefore(key, inclusive), end) - 1
        : Math.max(this.#countBefore(key, !inclusive), start);
    return index >= start && index < end ? this.entries[index]![0] : null!;
  }

  below(key: K, inclusive: boolean): SortedEntries<K, V> {
    return this.#narrowed(this.window.descending ? 'low' : 'high', { key, inclusive });
  }

  above(key: K, inclusive: boolean): SortedEntries<K, V> {
    return this.#narrowed(this.window.descending ? 'high' : 'low', { key, inclusive });
  }

  between(from: K, withFrom: boolean, to: K, withTo: boolean): SortedEntries<K, V> {
    // The second bound may be the first, which then shows nothing unless both take it in.
    return this.above(from, withFrom).below(to, withTo && (withFrom || this.#order(from, to) !== 0));
  }

  reversed(): SortedEntries<K, V> {
    return new SortedEntries(this.keptBy, this.entries, { ...this.window, descending: !this.window.descending });
  }

  #narrowed(side: 'low' | 'high', bound: Bound<K>): SortedEntries<K, V> {
    if (!this.#admits(bound.key, !bound.inclusive)) {
      throw fault('argument-invalid', undefined, 'a bound within the range of the view', describe(bound.key));
    }
    return new SortedEntries(this.keptBy, this.entries, { ...this.window, [side]: bound });
  }

  #admits(key: K, onBound = false): boolean {
    const { low, high } = this.window;
    const inside = (distance: number, { inclusive }: Bound<K>): boolean =>
      distance > 0 || (distance === 0 && (inclusive || onBound));
    return (!low || inside(this.#order(key, low.key), low)) && (!high || inside(this.#order(high.key, key), high));
  }

  #range(): [start: number, end: number] {
    const { low, high } = this.window;
    const start = low ? this.#countBefore(low.key, !low.inclusive) : 0;
    return [start, Math.max(start, high ? this.#countBefore(high.key, high.inclusive) : this.entries.length)];
  }

  #countBefore(key: K, orEqual: boolean): number {
    let [low, high] = [0, this.entries.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const distance = this.#order(key, this.entries[middle]![0]);
      if (distance > 0 || (orEqual && distance === 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
