import { types } from 'node:util';
import { VirtualSet } from './collection-bases.js';
import { checkedSize, isObject, methodOf } from './guards.js';
import { TypedNumber } from './typed-number.js';
import { copyOfList } from './virtual-list.js';

type PlainObject = Record<string, unknown>;
export type JavaMap = Map<unknown, unknown> | PlainObject;
/** `java.util.Collection`. A List is an array. */
export type Collection<T = unknown> = T[] | Set<T>;

interface JavaStyleIterator {
  hasNext(): boolean;
  next(): unknown;
}

const LONGEST_QUOTE = 60;

export function isNull(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isMap(value: unknown): value is JavaMap {
  return value instanceof Map || isPlainObject(value);
}

export function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || value instanceof Set;
}

/** An array, or a typed array such as the Buffer that stands for `byte[]`. */
export function isArrayLike(value: unknown): value is unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

export function isDate(value: unknown): value is Date {
  return types.isDate(value);
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

function isJavaIterator(value: unknown): value is JavaStyleIterator {
  return methodOf(value, 'hasNext') !== undefined && methodOf(value, 'next') !== undefined;
}

export function entriesOf(map: JavaMap): [unknown, unknown][] {
  return map instanceof Map ? [...map] : Object.entries(map);
}

/** What OGNL goes through: a collection's elements, a map's values, the numbers below a number, else the one value. */
export function elementsOf(source: unknown): unknown[] {
  if (typeof source === 'number') return Array.from({ length: checkedSize(Math.max(0, source)) }, (_, i) => i);
  if (Array.isArray(source)) return copyOfList(source);
  if (source instanceof Map) return [...source.values()];
  if (source instanceof VirtualSet) return VirtualSet.elementsOf(source);
  if (!isObject(source)) return [source];
  if (Symbol.iterator in source) return [...(source as Iterable<unknown>)];
  const iterator = methodOf(source, 'iterator')?.call(source) ?? source;
  if (!isJavaIterator(iterator)) return isPlainObject(source) ? Object.values(source) : [source];
  const elements = [];
  while (iterator.hasNext()) elements.push(iterator.next());
  return elements;
}

/** A value as an error message names it. */
export function describe(value: unknown): string {
  if (isNull(value)) return 'null';
  if (typeof value === 'string') {
    return `the text "${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
  }
  if (isNumeric(value) || value instanceof TypedNumber) return `the number ${String(value)}`;
  if (typeof value !== 'object') return typeof value === 'boolean' ? String(value) : `a ${typeof value}`;
  if (Array.isArray(value)) return 'a list';
  return isPlainObject(value) ? 'a plain object' : `an instance of ${value.constructor?.name || 'a nameless class'}`;
}
