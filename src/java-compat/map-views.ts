import { javaEquals, MapEntry } from '../java/index.js';
import { UnsupportedOperationException } from './exceptions.js';

/** `Map.Entry`. Assigning its value changes the map. */
export interface Entry<K = unknown, V = unknown> {
  readonly key: K;
  value: V;
}

/** A collection that shows a map as it is now, and removes from it. It is a Set so that it passes for a collection. */
export class MapView<T> extends Set<T> {
  constructor(
    readonly map: Map<unknown, unknown>,
    private readonly pick: (key: unknown, value: unknown) => T,
  ) {
    super();
  }

  override get size(): number {
    return this.map.size;
  }

  override [Symbol.iterator](): SetIterator<T> {
    return Array.from(this.map, ([key, value]) => this.pick(key, value)).values();
  }

  override keys(): SetIterator<T> {
    return this[Symbol.iterator]();
  }

  override values(): SetIterator<T> {
    return this[Symbol.iterator]();
  }

  override has(element: T): boolean {
    return this.#entryOf(element) !== undefined;
  }

  override add(): never {
    throw new UnsupportedOperationException();
  }

  override delete(element: T): boolean {
    const entry = this.#entryOf(element);
    return entry !== undefined && this.map.delete(entry[0]);
  }

  override clear(): void {
    this.map.clear();
  }

  #entryOf(element: T): [unknown, unknown] | undefined {
    return [...this.map].find(([key, value]) => javaEquals(element, this.pick(key, value)));
  }
}

/** `map.keySet()`. */
export function keySet<K>(map: Map<K, unknown>): Set<K> {
  return new MapView(map, (key) => key as K);
}

/** `map.values()`. */
export function values<V>(map: Map<unknown, V>): Set<V> {
  return new MapView(map, (_, value) => value as V);
}

/** `map.entrySet()`. */
export function entrySet<K, V>(map: Map<K, V>): Set<Entry<K, V>> {
  return new MapView(map, (key, value) => new MapEntry(map, key, value) as Entry as Entry<K, V>);
}
