import { types } from 'node:util';
import { isFloating, isPlainObject, javaString } from '../../../java/index.js';

/** A number known to be floating, which JavaScript cannot tell of `2.0`. It never leaves the interpreter. */
export class Float {
  constructor(readonly value: number) {}
}

/** Formatting with `%` must tell a tuple from a list. It leaves the interpreter as an array. */
export class Tuple {
  constructor(readonly items: readonly unknown[]) {}
}

/** The value as the application sees it. */
export function exported(value: unknown): unknown {
  if (value instanceof Float) return value.value;
  return value instanceof Tuple ? value.items.map(exported) : value;
}

/** A value from the application, which is a float if its declared Java type says so. */
export function imported(value: unknown, javaType: string | undefined): unknown {
  if (value instanceof Number) return new Float(Number(value));
  return typeof value === 'number' && isFloating(javaType) ? new Float(value) : value;
}

export function javaTypeOf(value: unknown): string | undefined {
  return value instanceof Float ? 'double' : undefined;
}

export function numberOf(value: unknown): number | undefined {
  if (value instanceof Float) return value.value;
  return ['number', 'boolean', 'bigint'].includes(typeof value) ? Number(value) : undefined;
}

export function isFloat(value: unknown): boolean {
  return value instanceof Float || (typeof value === 'number' && !Number.isInteger(value));
}

export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (value instanceof Tuple) return value.items;
  return Array.isArray(value) ? value : undefined;
}

/** A view for reading a dictionary. */
export function entriesOf(value: unknown): ReadonlyMap<unknown, unknown> | undefined {
  if (types.isMap(value)) return value;
  return isPlainObject(value) ? new Map(Object.entries(value)) : undefined;
}

export function lengthOf(value: unknown): number | undefined {
  if (typeof value === 'string') return value.length;
  return types.isSet(value) ? value.size : (itemsOf(value)?.length ?? entriesOf(value)?.size);
}

export function isTrue(value: unknown): boolean {
  return value != null && (numberOf(value) ?? lengthOf(value)) !== 0;
}

export function typeName(value: unknown): string {
  if (value == null) return 'None';
  if (typeof value === 'string') return 'str';
  if (typeof value === 'boolean') return 'bool';
  if (numberOf(value) !== undefined) return isFloat(value) ? 'float' : 'int';
  if (itemsOf(value)) return value instanceof Tuple ? 'tuple' : 'list';
  return entriesOf(value) ? 'dict' : 'object';
}

export function str(value: unknown): string {
  if (value == null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (isFloat(value)) return floatText(numberOf(value)!);
  if (typeof value === 'number') return BigInt(value).toString();
  if (value instanceof Tuple) return `(${value.items.map(repr).join(', ')}${value.items.length === 1 ? ',' : ''})`;
  if (Array.isArray(value)) return `[${value.map(repr).join(', ')}]`;
  const entries = entriesOf(value);
  if (!entries) return javaString(value);
  return `{${Array.from(entries, ([key, item]) => `${repr(key)}: ${repr(item)}`).join(', ')}}`;
}

export function repr(value: unknown): string {
  if (typeof value !== 'string') return str(value);
  const escaped = JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"');
  return value.includes("'") && !value.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

/** Python writes at least two digits of an exponent. */
export function exponential(value: number, digits?: number): string {
  return value.toExponential(digits).replace(/(?<=e[+-])(?=\d$)/, '0');
}

/** Python 2 shows twelve significant digits. */
function floatText(value: number): string {
  if (!Number.isFinite(value))
    return String(value)
      .slice(0, value < 0 ? 4 : 3)
      .toLowerCase();
  const rounded = Number(value.toPrecision(12));
  const size = Math.abs(rounded);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return exponential(rounded);
  return Number.isInteger(rounded) ? `${rounded}.0` : String(rounded);
}
