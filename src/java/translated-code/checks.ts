// What Java checks as a program runs, and JavaScript does not.

import { types } from 'node:util';
import {
  declaredName,
  describe,
  isArrayLike,
  isNull,
  isPlainObject,
  Numbers,
  unbox,
  UNKNOWN_INTERFACES,
} from '../index.js';
import { type Class, hasInterface } from './classes.js';
import { ArrayIndexOutOfBoundsException, ClassCastException, NullPointerException } from './exceptions.js';

/** The values of JavaScript's own types, also those of another realm. */
const BUILT_IN = new Map<unknown, (value: unknown) => boolean>([
  [String, (value) => typeof value === 'string'],
  [Number, (value) => typeof value === 'number' || typeof value === 'bigint'],
  [Boolean, (value) => typeof value === 'boolean'],
  [Array, isArrayLike],
  [Map, types.isMap],
  [Set, types.isSet],
  [Date, types.isDate],
]);

const PRIMITIVES: readonly unknown[] = [String, Number, Boolean];

/**
 * `(Type) value`, which throws a ClassCastException for a value of another class. A plain object passes for any
 * class, as it does in TypeScript: only code that is written by hand makes one. An interface goes by its Java name.
 */
export function cast(value: unknown, type: StringConstructor): string;
export function cast(value: unknown, type: NumberConstructor): number;
export function cast(value: unknown, type: BooleanConstructor): boolean;
export function cast<T>(value: unknown, type: Class<T> | string): T;
export function cast(given: unknown, type: Class | string): unknown {
  const value = type === Number ? unbox(given) : given;
  if (value === null || value === undefined) return null;
  if (typeof type === 'string') {
    if (mayImplement(value, type)) return value;
    throw castFailure(value, type);
  }
  const fits = BUILT_IN.get(type)?.(value) ?? value instanceof (type as unknown as typeof Object);
  if (fits || (isPlainObject(value) && !PRIMITIVES.includes(type))) return value;
  throw castFailure(value, type.name);
}

/** `(Number) value`, which may also be a BigDecimal. */
export function castToNumber(value: unknown): number {
  return Numbers.isNumber(value) ? (value as number) : cast(value, Number);
}

/** A cast to Integer, Long, Short or Byte, which a Double fails. */
export function castToWhole(value: unknown): number {
  if (isNull(value) || Number.isInteger(value) || typeof value === 'bigint') return (value ?? null) as number;
  throw castFailure(value, 'a whole number');
}

/** A class that is written by hand implements an interface without saying so, and so passes. */
function mayImplement(value: NonNullable<unknown>, javaName: string): boolean {
  if (hasInterface(value, javaName) || hasInterface(value, UNKNOWN_INTERFACES)) return true;
  return ![...BUILT_IN.values()].some((fits) => fits(value)) && declaredName(value.constructor) === undefined;
}

/** A cast to a type that no class stands for. */
export function castIf<T>(value: unknown, fits: (value: unknown) => boolean): T {
  if (value === null || value === undefined || fits(value)) return value as T;
  throw castFailure(value, 'the type that is asked for');
}

function castFailure(value: unknown, type: string): Error {
  return new ClassCastException(`Cannot cast ${describe(value)} to ${type}.`);
}

/** Has every method, and each of them throws. */
const NULL_RECEIVER = new Proxy(throwForNull, { get: () => throwForNull });

function throwForNull(): never {
  throw new NullPointerException();
}

/** The object of a call whose arguments have effects. If it is null, the call fails only after those, as in Java. */
export function receiver<T>(value: T): T {
  return value ?? (NULL_RECEIVER as T);
}

/** The elements, each of them cast as a loop reaches it. */
export function castEach(values: Iterable<unknown>, type: StringConstructor): Iterable<string>;
export function castEach(values: Iterable<unknown>, type: NumberConstructor): Iterable<number>;
export function castEach(values: Iterable<unknown>, type: BooleanConstructor): Iterable<boolean>;
export function castEach<T>(values: Iterable<unknown>, type: Class<T> | string): Iterable<T>;
export function* castEach(values: Iterable<unknown>, type: Class | string): Iterable<unknown> {
  for (const value of values) yield cast(value, type);
}

/** `value instanceof Type[]`. An array does not know its type, so each element that is not null has to pass the test. */
export function isArrayOf(value: unknown, test: (element: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every((one) => one === null || test(one));
}

/** The position itself, if the array has it. */
export function index(array: ArrayLike<unknown>, position: number): number {
  if (position >= 0 && position < array.length) return position;
  throw new ArrayIndexOutOfBoundsException(`Index ${position} out of bounds for length ${array.length}`);
}

/** `array[position]`, which fails outside the array. */
export function element<T>(array: ArrayLike<T>, position: number): T {
  return array[index(array, position)]!;
}

/** `array[position] = value`, which fails outside the array. */
export function setElement<T>(array: T[], position: number, value: NoInfer<T>): T {
  array[index(array, position)] = value;
  return value;
}
