import { VirtualMap, VirtualSet } from './collection-bases.js';
import { deeper, isObject, methodOf } from './guards.js';
import { entriesOf, isCollection, isDate, isMap, isNull, isNumeric, type JavaMap } from './kinds.js';
import { javaString } from './printing.js';
import { TypedNumber, unbox } from './typed-number.js';

/** As `Objects.equals`: by an `equals` method, else by content for dates and collections, else by identity. */
export function javaEquals(left: unknown, right: unknown): boolean {
  return equalAt(unbox(left), unbox(right), 0);
}

/**
 * `left.equals(right)` as Java code means it. Unlike `javaEquals`, it tells the boxed Double 2.0 from 2 and -0.0 from
 * 0.0, and asks an object even about itself: an entity without an id may say no.
 */
export function strictlyEquals(left: unknown, right: unknown): boolean {
  if (left !== right) return equalAt(left, right, 0);
  return Object.is(left, right) && methodOf(left, 'equals')?.call(left, right) !== false;
}

function equalAt(left: unknown, right: unknown, depth: number): boolean {
  if (left === right) return true;
  if (isNull(left) || isNull(right)) return isNull(left) && isNull(right);
  if (isNumeric(left)) return isNumeric(right) && (left == right || Object.is(left, right));
  if (!isObject(left) || !isObject(right)) return false;

  const equals = methodOf(left, 'equals');
  // A Buffer's equals throws at anything but bytes.
  if (equals) return ArrayBuffer.isView(left) === ArrayBuffer.isView(right) && equals.call(left, right) === true;
  if (isDate(left)) return isDate(right) && left.getTime() === right.getTime();
  const same = (one: unknown, other: unknown): boolean => equalAt(one, other, deeper(depth));
  if (Array.isArray(left)) {
    return Array.isArray(right) && left.length === right.length && left.every((item, i) => same(item, right[i]));
  }
  if (left instanceof Set) {
    if (!(right instanceof Set) || left.size !== right.size) return false;
    return [...left].every((item) => right.has(item) || [...right].some((other) => same(item, other)));
  }
  return isMap(left) && isMap(right) && sameEntries(left, right, same);
}

function sameEntries(left: JavaMap, right: JavaMap, same: (one: unknown, other: unknown) => boolean): boolean {
  const [entries, others] = [entriesOf(left), new Map(entriesOf(right))];
  return (
    entries.length === others.size &&
    entries.every((entry) =>
      others.has(entry[0]) ? same(entry[1], others.get(entry[0])) : [...others].some((other) => same(entry, other)),
    )
  );
}

/** The key of a Map or Set that equals `key`, else `key` itself. JavaScript alone would compare objects by identity. */
export function keyIn(keyed: Map<unknown, unknown> | Set<unknown>, key: unknown): unknown {
  if (!isObject(key) || keyed instanceof VirtualMap || keyed instanceof VirtualSet) return key ?? null;
  if (keyed.has(key) || !isEqualByContent(key)) return key;
  const hashCode = methodOf(key, 'hashCode')?.call(key);
  for (const candidate of keyed.keys()) {
    if (strictlyEquals(key, candidate) && (hashCode === undefined || hashCode === javaHashCode(candidate)))
      return candidate;
  }
  return key;
}

function isEqualByContent(value: object): boolean {
  return isCollection(value) || isMap(value) || isDate(value) || methodOf(value, 'equals') !== undefined;
}

const identities = new WeakMap<object, number>();

/** `System.identityHashCode`. */
export function identityHashCode(value: unknown): number {
  if (!isObject(value)) return javaHashCode(value);
  if (!identities.has(value)) identities.set(value, Math.floor(Math.random() * 2 ** 31));
  return identities.get(value)!;
}

/** Java's hash code for strings, numbers, dates and collections. An object with `equals` alone has that of its text. */
export function javaHashCode(value: unknown, depth = 0): number {
  if (isNull(value)) return 0;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (isNumeric(value)) return hashNumber(value);
  if (value instanceof TypedNumber) return hashTyped(value);
  const hashCode = methodOf(value, 'hashCode');
  if (hashCode) return Number(hashCode.call(value));
  if (isDate(value)) return hashNumber(value.getTime());

  const hash = (item: unknown): number => javaHashCode(item, deeper(depth));
  if (Array.isArray(value)) return polynomial(value.map(hash), 1);
  if (value instanceof Set) return sum([...value].map(hash));
  if (isMap(value)) return sum(entriesOf(value).map(([key, item]) => hash(key) ^ hash(item)));
  if (isObject(value) && !isEqualByContent(value)) return identityHashCode(value);
  const characters = javaString(value).split('');
  return polynomial(
    characters.map((character) => character.charCodeAt(0)),
    0,
  );
}

export function hashNumber(value: number | bigint): number {
  if (typeof value === 'number' && value === (value | 0)) return value | 0;
  const whole = typeof value === 'bigint' || Number.isSafeInteger(value);
  const bits = whole ? BigInt(value) : new BigInt64Array(Float64Array.of(value).buffer)[0]!;
  return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
}

function hashTyped({ value, type }: TypedNumber): number {
  if (type === 'float') return new Int32Array(Float32Array.of(Number(value)).buffer)[0]!;
  if (type === 'double') return hashNumber(new BigInt64Array(Float64Array.of(Number(value)).buffer)[0]!);
  return type === 'long' ? hashNumber(BigInt(value)) : javaHashCode(value);
}

function polynomial(hashes: number[], first: number): number {
  return hashes.reduce((total, hash) => (Math.imul(total, 31) + hash) | 0, first);
}

function sum(hashes: number[]): number {
  return hashes.reduce((total, hash) => (total + hash) | 0, 0);
}
