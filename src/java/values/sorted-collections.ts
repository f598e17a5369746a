import { declareBuiltIn } from './built-ins.js';
import { VirtualMap, VirtualSet } from './collection-bases.js';
import { methodOf } from './guards.js';
import { elementsOf, entriesOf, isCollection, isMap, type JavaMap } from './kinds.js';
import { SortedEntries } from './sorted-entries.js';

/** A Map that keeps its keys in order, and takes those for equal that the order does. */
export class TreeMap<K = unknown, V = unknown> extends VirtualMap<K, V> {
  readonly #entries: SortedEntries<K, V>;

  /** It starts from a Comparator, or from a map to copy, whose order it keeps if that is a TreeMap. */
  constructor(source?: unknown) {
    super();
    const copied = isMap(source) && !methodOf(source, 'compare');
    const comparator = source instanceof TreeMap ? source.comparator() : copied ? null : source;
    this.#entries = source instanceof SortedEntries ? source : new SortedEntries(comparator);
    if (copied) for (const [key, value] of entriesOf(source as JavaMap)) this.set(key as K, value as V);
  }

  /** Null for natural order. */
  comparator(): unknown {
    return this.#entries.comparator;
  }

  override get size(): number {
    return this.#entries.size;
  }

  override has(key: K): boolean {
    return this.#entries.find(key) !== undefined;
  }

  override get(key: K): V | undefined {
    return this.#entries.find(key)?.[1];
  }

  override set(key: K, value: V): this {
    this.#entries.put(key, value);
    return this;
  }

  /** Adds an entry after all others without comparing it, since a key that is being restored may not be whole yet. */
  restore(key: K, value: V): void {
    this.#entries.append(key, value);
  }

  override delete(key: K): boolean {
    return this.#entries.remove(key);
  }

  override clear(): void {
    this.#entries.clear();
  }

  firstKey(): K {
    return this.#entries.end('first');
  }

  lastKey(): K {
    return this.#entries.end('last');
  }

  /** The nearest key that is so related to the given one, or null. */
  nearestKey(relation: '<' | '<=' | '>=' | '>', key: K): K {
    return this.#entries.nearest(relation, key);
  }

  headMap(to: K, inclusive = false): TreeMap<K, V> {
    return new TreeMap(this.#entries.below(to, inclusive));
  }

  tailMap(from: K, inclusive = true): TreeMap<K, V> {
    return new TreeMap(this.#entries.above(from, inclusive));
  }

  subMap(from: K, to: K): TreeMap<K, V> {
    return this.between(from, true, to, false);
  }

  between(from: K, withFrom: boolean, to: K, withTo: boolean): TreeMap<K, V> {
    return new TreeMap(this.#entries.between(from, withFrom, to, withTo));
  }

  descendingMap(): TreeMap<K, V> {
    return new TreeMap(this.#entries.reversed());
  }

  protected pairs(): [K, V][] {
    return this.#entries.all().map(([key, value]) => [key, value]);
  }
}
declareBuiltIn(TreeMap, 'java.util.TreeMap');

/** A Set that keeps its elements in order, and takes those for equal that the order does. */
export class TreeSet<T = unknown> extends VirtualSet<T> {
  readonly #entries: SortedEntries<T, null>;

  /** It starts from a Comparator, or from a collection to copy, whose order it keeps if that is a TreeSet. */
  constructor(source?: unknown) {
    super();
    const comparator = source instanceof TreeSet ? source.comparator() : isCollection(source) ? null : source;
    this.#entries = source instanceof SortedEntries ? source : new SortedEntries(comparator);
    if (isCollection(source)) for (const element of elementsOf(source)) this.add(element as T);
  }

  /** Null for natural order. */
  comparator(): unknown {
    return this.#entries.comparator;
  }

  override get size(): number {
    return this.#entries.size;
  }

  override has(element: T): boolean {
    return this.#entries.find(element) !== undefined;
  }

  override add(element: T): this {
    this.#entries.put(element, null);
    return this;
  }

  /** Adds an element after all others without comparing it, since one that is being restored may not be whole yet. */
  restore(element: T): void {
    this.#entries.append(element, null);
  }

  override delete(element: T): boolean {
    return this.#entries.remove(element);
  }

  override clear(): void {
    this.#entries.clear();
  }

  first(): T {
    return this.#entries.end('first');
  }

  last(): T {
    return this.#entries.end('last');
  }

  /** Removes the element at one end. Null if there is none. */
  poll(end: 'first' | 'last'): T {
    if (this.size === 0) return null!;
    const element = this.#entries.end(end);
    this.delete(element);
    return element;
  }

  /** The nearest element that is so related to the given one, or null. */
  nearest(relation: '<' | '<=' | '>=' | '>', element: T): T {
    return this.#entries.nearest(relation, element);
  }

  headSet(to: T, inclusive = false): TreeSet<T> {
    return new TreeSet(this.#entries.below(to, inclusive));
  }

  tailSet(from: T, inclusive = true): TreeSet<T> {
    return new TreeSet(this.#entries.above(from, inclusive));
  }

  subSet(from: T, to: T): TreeSet<T> {
    return this.between(from, true, to, false);
  }

  between(from: T, withFrom: boolean, to: T, withTo: boolean): TreeSet<T> {
    return new TreeSet(this.#entries.between(from, withFrom, to, withTo));
  }

  descendingSet(): TreeSet<T> {
    return new TreeSet(this.#entries.reversed());
  }

  protected elements(): T[] {
    return this.#entries.all().map(([element]) => element);
  }
}
declareBuiltIn(TreeSet, 'java.util.TreeSet');
