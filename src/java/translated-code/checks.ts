// What Java checks as a program runs, and JavaScript does not.

import { types } from 'node:util';
import { BigDecimal, describe, isArrayLike, isPlainObject } from '../index.js';
import type { Class } from './classes.js';
import { ArrayIndexOutOfBoundsException, ClassCastException } from './exceptions.js';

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
 * class, as it does in TypeScript: only code that is written by hand makes one.
 */
export function cast(value: unknown, type: StringConstructor): string;
export function cast(value: unknown, type: NumberConstructor): number;
export function cast(value: unknown, type: BooleanConstructor): boolean;
export function cast<T>(value: unknown, type: Class<T>): T;
export function cast(value: unknown, type: Class): unknown {
  if (value === null || value === undefined) return null;
  const fits = BUILT_IN.get(type)?.(value) ?? value instanceof (type as unknown as typeof Object);
  if (fits || (isPlainObject(value) && !PRIMITIVES.includes(type))) return value;
  throw new ClassCastException(`Cannot cast ${describe(value)} to ${type.name}.`);
}

/** `(Number) value`, which may also be a BigDecimal. */
export function castToNumber(value: unknown): number {
  return value instanceof BigDecimal ? (value as unknown as number) : cast(value, Number);
}

/** A cast to a type that no class stands for. */
export function castIf<T>(value: unknown, fits: (value: unknown) => boolean): T {
  if (value === null || value === undefined || fits(value)) return value as T;
  throw new ClassCastException(`Cannot cast ${describe(value)} to the type that is asked for.`);
}

/** The elements, each of them cast as a loop reaches it. */
export function castEach(values: Iterable<unknown>, type: StringConstructor): Iterable<string>;
export function castEach(values: Iterable<unknown>, type: NumberConstructor): Iterable<number>;
export function castEach(values: Iterable<unknown>, type: BooleanConstructor): Iterable<boolean>;
export function castEach<T>(values: Iterable<unknown>, type: Class<T>): Iterable<T>;
export function* castEach(values: Iterable<unknown>, type: Class): Iterable<unknown> {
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
