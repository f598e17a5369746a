import { declareBuiltIn } from '../values/built-ins.js';
import { present } from '../values/catching.js';
import { VirtualMap, VirtualSet } from '../values/collection-bases.js';
import { asViewOf } from '../values/collection-kinds.js';
import { getEntry, hasEntry } from '../values/maps.js';
import { virtualList } from '../values/virtual-list.js';
import { contains } from './collections.js';
import { refuseChange } from './map-views.js';

/** A view of a list that refuses every change. */
export function readOnlyList<T>(list: readonly T[]): T[] {
  const view = virtualList({
    size: () => list.length,
    walk: () => list[Symbol.iterator](),
    get: (index) => list[index]!,
    set: refuseChange,
    insert: refuseChange,
    removeAt: refuseChange,
  });
  return asViewOf(present(list), view);
}

/** A view of a Set that refuses every change. */
export class ReadOnlySet<T> extends VirtualSet<T> {
  readonly #set: Set<T>;

  constructor(set: Set<T>) {
    super();
    this.#set = present(set);
    asViewOf(set, this);
  }

  static fromStored(set: Set<unknown>): Set<unknown> {
    return new ReadOnlySet(set);
  }

  toStored(): Set<T> {
    return this.#set;
  }

  override get size(): number {
    return this.#set.size;
  }

  override has(element: T): boolean {
    return contains(this.#set, element);
  }

  override add(): never {
    return refuseChange();
  }

  override delete(): never {
    return refuseChange();
  }

  override clear(): never {
    return refuseChange();
  }

  protected elements(): T[] {
    return [...this.#set];
  }
}
declareBuiltIn(ReadOnlySet);

/** A view of a Map that refuses every change. */
export class ReadOnlyMap<K, V> extends VirtualMap<K, V> {
  readonly #map: Map<K, V>;

  constructor(map: Map<K, V>) {
    super();
    this.#map = present(map);
    asViewOf(map, this);
  }

  static fromStored(map: Map<unknown, unknown>): Map<unknown, unknown> {
    return new ReadOnlyMap(map);
  }

  toStored(): Map<K, V> {
    return this.#map;
  }

  override get size(): number {
    return this.#map.size;
  }

  override has(key: K): boolean {
    return hasEntry(this.#map, key);
  }

  override get(key: K): V {
    return getEntry(this.#map, key) as V;
  }

  override set(): never {
    return refuseChange();
  }

  override delete(): never {
    return refuseChange();
  }

  override clear(): never {
    return refuseChange();
  }

  protected pairs(): [K, V][] {
    return [...this.#map];
  }
}
declareBuiltIn(ReadOnlyMap);
