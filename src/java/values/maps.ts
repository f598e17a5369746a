import { declareBuiltIn } from './built-ins.js';
import { ownMethod, VirtualMap } from './collection-bases.js';
import { declareStrict } from './declarations.js';
import { javaEquals, javaHashCode, keyIn } from './equality.js';
import { assertAllowed, changeable } from './guards.js';
import type { JavaMap } from './kinds.js';
import { javaString } from './printing.js';
import { TreeMap } from './sorted-collections.js';

export function hasEntry(map: JavaMap, key: unknown): boolean {
  if (map instanceof Map) return map.has(keyIn(map, key));
  return Object.prototype.propertyIsEnumerable.call(map, javaString(key));
}

export function getEntry(map: JavaMap, key: unknown): unknown {
  if (map instanceof Map) return map.get(keyIn(map, key)) ?? null;
  return hasEntry(map, key) ? map[javaString(key)] : null;
}

/** Gives the value that the key had before. */
export function putEntry(map: JavaMap, key: unknown, value: unknown): unknown {
  const own = ownMethod(map, 'put');
  if (own) return own(key, value);
  const previous = getEntry(changeable(map), key);
  if (map instanceof Map) {
    map.set(keyIn(map, key), value);
  } else {
    const name = javaString(key);
    assertAllowed(name);
    map[name] = value;
  }
  return previous;
}

export function removeEntry(map: JavaMap, key: unknown): unknown {
  const own = ownMethod(map, 'remove');
  if (own) return own(key);
  const previous = getEntry(changeable(map), key);
  if (map instanceof Map) map.delete(keyIn(map, key));
  else delete map[javaString(key)];
  return previous;
}

/** A plain object as the Map that it is to an expression. */
export class ObjectMap extends VirtualMap<unknown, unknown> {
  readonly #object: Record<string, unknown>;

  constructor(object: Record<string, unknown>) {
    super();
    this.#object = object;
  }

  override get size(): number {
    return Object.keys(this.#object).length;
  }

  override has(key: unknown): boolean {
    return hasEntry(this.#object, key);
  }

  override get(key: unknown): unknown {
    return getEntry(this.#object, key);
  }

  override set(key: unknown, value: unknown): this {
    putEntry(this.#object, key, value);
    return this;
  }

  override delete(key: unknown): boolean {
    const had = this.has(key);
    removeEntry(this.#object, key);
    return had;
  }

  override clear(): void {
    for (const key of this.keys()) this.delete(key);
  }

  protected pairs(): [string, unknown][] {
    return Object.entries(this.#object);
  }
}
declareBuiltIn(ObjectMap);

/** `Map.Entry`. Assigning its value changes the map. */
export interface Entry<K = unknown, V = unknown> {
  readonly key: K;
  value: V;
}

/** An element of `entrySet()`. Assigning its value changes the map. */
export class MapEntry<K = unknown, V = unknown> implements Entry<K, V> {
  readonly #map: JavaMap;
  #value: V;

  constructor(
    map: JavaMap,
    readonly key: K,
    value: V,
  ) {
    this.#map = map;
    this.#value = value;
  }

  /** As in Java, it shows a later `put` of its key. Other maps than these may be slow to ask, or notice it. */
  get value(): V {
    const map = this.#map;
    const isLive = map instanceof Map && (map instanceof TreeMap || !(map instanceof VirtualMap));
    if (isLive && map.has(this.key)) this.#value = map.get(this.key) as V;
    return this.#value;
  }

  set value(value: V) {
    putEntry(this.#map, this.key, value);
    this.#value = value;
  }

  equals(other: unknown): boolean {
    return other instanceof MapEntry && javaEquals(this.key, other.key) && javaEquals(this.value, other.value);
  }

  hashCode(): number {
    return javaHashCode(this.key) ^ javaHashCode(this.value);
  }

  toString(): string {
    return `${javaString(this.key)}=${javaString(this.value)}`;
  }
}
declareStrict(MapEntry);
