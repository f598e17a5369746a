import { checkedIndex, getEntry, keyIn, putEntry } from '../java/index.js';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NoSuchElementException,
} from './exceptions.js';
import { call, callStatic } from './jdk.js';
import { MapView } from './map-views.js';
import { Random } from './random.js';

/** `java.util.Collection`. A List is an array. */
export type Collection<T = unknown> = T[] | Set<T>;

/** `java.util.Comparator`. */
export interface Comparator<T = unknown> {
  compare(left: T, right: T): number;
}

/** `java.util.Iterator`, which also stands for `Enumeration`. */
export interface Iterator<T = unknown> {
  hasNext(): boolean;
  next(): T;
  remove?(): void;
}

/** `new T[length]`. */
export function newArray<T>(length: number, blank: T): T[] {
  if (length < 0) throw new IllegalArgumentException(`An array cannot have ${length} elements.`);
  return Array<T>(length).fill(blank);
}

/** `new T[rows][columns]`, with any number of dimensions. */
export function newGrid([length, ...rest]: readonly number[], blank: unknown): unknown[] {
  return newArray(length!, blank).map(() => (rest.length > 0 ? newGrid(rest, blank) : blank));
}

/** `System.arraycopy`. */
export function arrayCopy(source: unknown, from: number, target: unknown, to: number, count: number): void {
  const [read, written] = [source as unknown[], target as unknown[]];
  if (Math.min(from, to, count) < 0 || from + count > read.length || to + count > written.length)
    throw new IndexOutOfBoundsException();
  read.slice(from, from + count).forEach((item, index) => (written[to + index] = item));
}

/** `collection.toArray(target)`, which fills the target if that is long enough. */
export function toArray<T>(collection: Collection, target: T[]): T[] {
  const items = [...collection] as T[];
  if (items.length > target.length) return items;
  arrayCopy(items, 0, target, 0, items.length);
  if (items.length < target.length) target[items.length] = null!;
  return target;
}

/** `collection.size()`. */
export function size(collection: Collection): number {
  return Array.isArray(collection) ? collection.length : collection.size;
}

/** `list.get(index)`, which fails outside the list. */
export function at<T>(list: readonly T[], index: number): T {
  return list[checkedIndex(index, list.length)]!;
}

/** Like all that follow, it compares elements and keys with their `equals` methods. */
export function contains(collection: Collection, element: unknown): boolean {
  return call(collection, 'contains', element);
}

/** `collection.add(element)`. */
export function add<T>(collection: Collection<T>, element: T): boolean {
  return call(collection, 'add', element);
}

/** `collection.remove(element)`, also where the element is a number. */
export function remove(collection: Collection, element: unknown): boolean {
  if (!Array.isArray(collection)) return collection.delete(keyIn(collection, element));
  const index = call<number>(collection, 'indexOf', element);
  if (index >= 0) collection.splice(index, 1);
  return index >= 0;
}

/** `removeAll(others)`, or with `keep` `retainAll(others)`. */
export function removeAll(collection: Collection, others: Collection, keep = false): boolean {
  const [before, given] = [size(collection), others === collection ? [...others] : others];
  for (const items = iterator(collection); items.hasNext();)
    if (contains(given, items.next()) !== keep) items.remove!();
  return size(collection) !== before;
}

/** `new HashSet(elements)`. */
export function setOf<T>(elements: Collection<T>): Set<T> {
  const set = new Set<T>();
  for (const element of elements) add(set, element);
  return set;
}

/** `map.get(key)`, which gives null for a missing key. */
export function get<V>(map: ReadonlyMap<unknown, V>, key: unknown): V {
  return getEntry(map as Map<unknown, V>, key) as V;
}

/** `map.put(key, value)`, which gives the value that the key had. */
export function put<K, V>(map: Map<K, V>, key: K, value: V): V {
  return putEntry(map, key, value) as V;
}

/** `Collections.sort` and `Arrays.sort`. */
export function sort(list: unknown[], comparator?: unknown): void {
  callStatic('java.util.Collections', 'sort', list, comparator);
}

/** `Collections.shuffle`. A seeded generator gives the order that it gives in Java. */
export function shuffle(list: unknown[], random = new Random()): void {
  for (let count = list.length; count > 1; count--) {
    const other = random.nextInt(count);
    [list[count - 1], list[other]] = [list[other], list[count - 1]];
  }
}

/** `collection.iterator()`. */
export function iterator<T>(collection: Collection<T>): Iterator<T> {
  return new CollectionIterator(collection);
}

class CollectionIterator<T> implements Iterator<T> {
  readonly #items: T[];
  readonly #keys: unknown[] | undefined;
  #position = 0;
  #removed = 0;
  #removable = false;

  constructor(private readonly collection: Collection<T>) {
    this.#items = [...collection];
    this.#keys = collection instanceof MapView ? [...collection.map.keys()] : undefined;
  }

  hasNext(): boolean {
    return this.#position < this.#items.length;
  }

  next(): T {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.#removable = true;
    return this.#items[this.#position++]!;
  }

  remove(): void {
    if (!this.#removable) throw new IllegalStateException();
    this.#removable = false;
    const [{ collection }, index] = [this, this.#position - 1];
    if (Array.isArray(collection)) collection.splice(index - this.#removed++, 1);
    else if (collection instanceof MapView) collection.map.delete(this.#keys![index]);
    else collection.delete(this.#items[index]!);
  }

  /** For a Foreach whose source it is. */
  *[Symbol.iterator](): Generator<T> {
    while (this.hasNext()) yield this.next();
  }
}
