import { fault } from '../errors.js';
import { declareBuiltIn } from '../values/built-ins.js';
import { present } from '../values/catching.js';
import { ownMethod, VirtualSet } from '../values/collection-bases.js';
import { asViewOf } from '../values/collection-kinds.js';
import { javaEquals } from '../values/equality.js';
import { changeable, isObject } from '../values/guards.js';
import { type Entry, getEntry, hasEntry, MapEntry, removeEntry } from '../values/maps.js';
import { virtualList } from '../values/virtual-list.js';

/** A Set that shows a map as it is now, and removes from it. A session keeps a copy of it. */
export class MapView<T> extends VirtualSet<T> {
  readonly #map: Map<unknown, unknown>;
  readonly #list: () => T[];
  readonly #keysOf: (element: T) => unknown[];

  /** `list` gives a new array of what it shows, and `keysOf` the keys for which it shows an element. */
  constructor(map: Map<unknown, unknown>, list: () => T[], keysOf: (element: T) => unknown[]) {
    super();
    this.#map = present(map);
    this.#list = list;
    this.#keysOf = keysOf;
    asViewOf(map, this);
  }

  static fromStored(elements: unknown[]): Set<unknown> {
    return new Set(elements);
  }

  toStored(): T[] {
    return [...this];
  }

  override get size(): number {
    return this.#map.size;
  }

  override has(element: T): boolean {
    return this.#keysOf(element).length > 0;
  }

  override add(): never {
    return refuseChange();
  }

  override delete(element: T): boolean {
    const keys = this.#keysOf(element);
    if (keys.length > 0) removeEntry(this.#map, keys[0]);
    return keys.length > 0;
  }

  override clear(): void {
    changeable(this.#map).clear();
  }

  protected elements(): T[] {
    return this.#list();
  }
}
declareBuiltIn(MapView);

export function refuseChange(): never {
  throw fault('collection-read-only', undefined);
}

/** `map.keySet()`. */
export function keySet<K>(map: Map<K, unknown>): Set<K> {
  return (ownMethod(map, 'keySet')?.() as Set<K> | undefined) ?? keyView(map);
}

/** `map.entrySet()`. */
export function entrySet<K, V>(map: Map<K, V>): Set<Entry<K, V>> {
  const own = ownMethod(map, 'entrySet');
  if (own) return own() as Set<Entry<K, V>>;
  const holds = (entry: Entry<K, V>): boolean =>
    isObject(entry) && hasEntry(map, entry.key) && javaEquals(getEntry(map, entry.key), entry.value);
  return new MapView<Entry<K, V>>(
    map,
    () => Array.from(map, ([key, value]) => new MapEntry(map, key, value)),
    (entry) => (holds(entry) ? [entry.key] : []),
  );
}

export function keyView<K>(map: Map<K, unknown>): Set<K> {
  return new MapView(
    map,
    () => [...map.keys()],
    (key) => (hasEntry(map, key) ? [key] : []),
  );
}

/** The values of a map as a list that shows them as they are now, and removes from the map. */
export function valueView<V>(map: Map<unknown, V>): V[] {
  present(map);
  let keys: unknown[] = [];
  // A Map has no indexes, so the keys are listed again whenever a walk starts or the map is seen to have changed.
  const keyAt = (index: number): unknown => {
    if (index === 0 || keys.length !== map.size || !map.has(keys[index])) keys = [...map.keys()];
    return keys[index];
  };
  const view = virtualList({
    size: () => map.size,
    walk: () => map.values(),
    get: (index) => map.get(keyAt(index))!,
    set: refuseChange,
    insert: refuseChange,
    removeAt: (index) => removeEntry(map, keyAt(index)),
  });
  return asViewOf(map, view);
}
