import { declareBuiltIn } from '../values/built-ins.js';
import { present } from '../values/catching.js';
import { ownMethod } from '../values/collection-bases.js';
import { concurrent } from '../values/collection-kinds.js';
import { declareName } from '../values/declarations.js';
import { strictlyEquals } from '../values/equality.js';
import { type Collection, isNull } from '../values/kinds.js';
import { type Entry, getEntry, hasEntry, MapEntry, putEntry, removeEntry } from '../values/maps.js';
import type { TreeMap } from '../values/sorted-collections.js';
import { forEach } from './collections.js';
import { entrySet, valueView } from './map-views.js';

/** `map.get(key)`, which gives null for a missing key. */
export function get<V>(map: ReadonlyMap<unknown, V>, key: unknown): V {
  return getEntry(present(map) as Map<unknown, V>, key) as V;
}

/** `map.put(key, value)`, which gives the value that the key had. */
export function put<K, V>(map: Map<K, V>, key: K, value: V): V {
  return putEntry(map, key, value) as V;
}

/** The methods of Java's maps that a Map lacks, or has with another meaning. */
export const Maps = {
  containsKey: (map: Map<unknown, unknown>, key: unknown): boolean => hasEntry(present(map), key),

  containsValue: (map: Map<unknown, unknown>, value: unknown): boolean =>
    (ownMethod(map, 'containsValue')?.(value) as boolean) ??
    [...map.values()].some((one) => one === value || strictlyEquals(value, one)),

  remove: <V>(map: Map<unknown, V>, key: unknown): V => removeEntry(map, key) as V,

  values: <V>(map: Map<unknown, V>): Collection<V> =>
    (ownMethod(map, 'valueList')?.() as Collection<V>) ?? valueView(map),

  putAll(map: Map<unknown, unknown>, other: Map<unknown, unknown>): void {
    for (const [key, value] of [...other]) put(map, key, value);
  },

  getOrDefault: <V>(map: Map<unknown, V>, key: unknown, fallback: V): V =>
    Maps.containsKey(map, key) ? get(map, key) : fallback,

  putIfAbsent: <K, V>(map: Map<K, V>, key: K, value: V): V => get(map, key) ?? put(map, key, value),

  replace: <K, V>(map: Map<K, V>, key: K, value: V): V => (Maps.containsKey(map, key) ? put(map, key, value) : null!),

  computeIfAbsent<K, V>(map: Map<K, V>, key: K, make: (key: K) => V): V {
    const known = get(map, key);
    if (!isNull(known)) return known;
    const made = make(key);
    return isNull(made) ? null! : stored(map, key, made);
  },

  computeIfPresent: <K, V>(map: Map<K, V>, key: K, change: (key: K, value: V) => V): V =>
    isNull(get(map, key)) ? null! : Maps.compute(map, key, change),

  compute: <K, V>(map: Map<K, V>, key: K, change: (key: K, value: V) => V): V =>
    stored(map, key, change(key, get(map, key))),

  merge: <K, V>(map: Map<K, V>, key: K, value: V, join: (known: V, given: V) => V): V =>
    Maps.compute(map, key, (_, known) => (isNull(known) ? present(value) : join(known, present(value)))),

  forEach<K, V>(map: Map<K, V>, visit: (key: K, value: V) => void): void {
    forEach(entrySet(map), ({ key, value }) => visit(key, value));
  },

  replaceAll<K, V>(map: Map<K, V>, change: (key: K, value: V) => V): void {
    Maps.forEach(map, (key, value) => put(map, key, change(key, value)));
  },

  /** An entry that belongs to no map. */
  entry: <K, V>(key: K, value: V): Entry<K, V> => new MapEntry(new Map(), key, value),

  setValue<V>(entry: Entry<unknown, V>, value: V): V {
    const previous = entry.value;
    entry.value = value;
    return previous;
  },

  /** `floorEntry` and its kin. Null if there is none. */
  nearestEntry<K, V>(map: TreeMap<K, V>, relation: '<' | '<=' | '>=' | '>', key: K): Entry<K, V> {
    const found = map.nearestKey(relation, key);
    return isNull(found) ? null! : Maps.entry(found, get(map, found));
  },

  /** `firstEntry` and `lastEntry`. Null if there is none. */
  endEntry: <K, V>(map: TreeMap<K, V>, end: 'firstKey' | 'lastKey'): Entry<K, V> =>
    map.size === 0 ? null! : Maps.entry(map[end](), get(map, map[end]())),

  /** `Properties.getProperty`, which passes over a value that is no string. */
  getProperty(properties: Map<unknown, unknown>, name: string, fallback: string = null!): string {
    const value = get(properties, name);
    return typeof value === 'string' ? value : fallback;
  },

  stringPropertyNames: (properties: Map<unknown, unknown>): Set<string> =>
    new Set(
      [...properties].flatMap(([key, value]) => (typeof key === 'string' && typeof value === 'string' ? key : [])),
    ),
};

/** Null removes the key. */
function stored<K, V>(map: Map<K, V>, key: K, value: V): V {
  if (isNull(value)) removeEntry(map, key);
  else putEntry(map, key, value);
  return value ?? null!;
}

/** A Map that takes null neither as a key nor as a value: `Hashtable` and `Properties`. */
export class Hashtable<K = unknown, V = unknown> extends Map<K, V> {
  /** @internal */
  static fromStored(entries: Map<unknown, unknown>): Hashtable {
    return new this(entries);
  }

  /** @internal */
  toStored(): Map<K, V> {
    return new Map(this);
  }

  override get(key: K): V | undefined {
    return super.get(present(key));
  }

  override has(key: K): boolean {
    return super.has(present(key));
  }

  override set(key: K, value: V): this {
    return super.set(present(key), present(value));
  }
}
declareBuiltIn(Hashtable, 'java.util.Properties');
declareName(Hashtable, 'java.util.Hashtable');

/** A Hashtable that may change while it is gone through. */
export class ConcurrentHashMap<K = unknown, V = unknown> extends Hashtable<K, V> {
  constructor(entries?: Iterable<readonly [K, V]>) {
    super(entries);
    concurrent(this);
  }
}
declareName(ConcurrentHashMap, 'java.util.concurrent.ConcurrentHashMap');
