import { declareStrict } from './declarations.js';
import { javaEquals, javaHashCode, keyIn } from './equality.js';
import { assertAllowed, changeable } from './guards.js';
import type { JavaMap } from './kinds.js';
import { javaString } from './printing.js';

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
  const previous = getEntry(changeable(map), key);
  if (map instanceof Map) map.delete(keyIn(map, key));
  else delete map[javaString(key)];
  return previous;
}

/** An element of `entrySet()`. Assigning its value changes the map. */
export class MapEntry {
  readonly #map: JavaMap;
  #value: unknown;

  constructor(
    map: JavaMap,
    readonly key: unknown,
    value: unknown,
  ) {
    this.#map = map;
    this.#value = value;
  }

  get value(): unknown {
    return this.#value;
  }

  set value(value: unknown) {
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
