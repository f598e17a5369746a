import { type Order, orderOf } from './equality.js';
import { methodOf } from './guards.js';
import { entriesOf, isCollection, isMap } from './kinds.js';

/** A Map that keeps its keys in order. It starts from a map to copy, or from a Comparator. */
export class TreeMap<K = unknown, V = unknown> extends Map<K, V> {
  readonly #comparator: unknown;
  readonly #order: Order;

  constructor(source?: unknown) {
    super();
    const copied = isMap(source) && !methodOf(source, 'compare');
    this.#comparator = copied ? null : (source ?? null);
    this.#order = orderOf(this.#comparator);
    if (copied) this.#refill(entriesOf(source) as [K, V][]);
  }

  /** Null for natural order. */
  comparator(): unknown {
    return this.#comparator;
  }

  override set(key: K, value: V): this {
    if (this.has(key)) return super.set(key, value);
    this.#refill([...this, [key, value]]);
    return this;
  }

  #refill(entries: [K, V][]): void {
    entries.sort(([left], [right]) => this.#order(left, right));
    this.clear();
    let kept: K | undefined;
    for (const [key, value] of entries) {
      if (this.size === 0 || this.#order(kept, key) !== 0) kept = key;
      super.set(kept as K, value);
    }
  }
}

/** A Set that keeps its elements in order. It starts from a collection to copy, or from a Comparator. */
export class TreeSet<T = unknown> extends Set<T> {
  readonly #comparator: unknown;
  readonly #order: Order;

  constructor(source?: unknown) {
    super();
    this.#comparator = isCollection(source) ? null : (source ?? null);
    this.#order = orderOf(this.#comparator);
    if (isCollection(source)) this.#refill([...source] as T[]);
  }

  /** Null for natural order. */
  comparator(): unknown {
    return this.#comparator;
  }

  override add(element: T): this {
    if (!this.has(element)) this.#refill([...this, element]);
    return this;
  }

  #refill(elements: T[]): void {
    elements.sort(this.#order);
    this.clear();
    elements.forEach((element, index) => {
      if (index === 0 || this.#order(elements[index - 1], element) !== 0) super.add(element);
    });
  }
}
