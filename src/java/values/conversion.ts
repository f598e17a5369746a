import { fault } from '../errors.js';
import { BigDecimal } from './big-decimal.js';
import { describe, isArrayLike, isNull, isNumeric } from './kinds.js';
import { BITS, compact, narrow, parseDouble, parseWhole, toFloat, type WholeType } from './numbers.js';
import { javaString } from './printing.js';
import {
  BIG_DECIMAL,
  BIG_INTEGER,
  componentType,
  defaultValueOf,
  isStringType,
  type MaybeType,
  primitiveOf,
} from './static-types.js';
import { TypedNumber } from './typed-number.js';

/** OGNL's truth: null, false and zero are false. Everything else is true, also "" and an empty list. */
export function isTruthy(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (isNumeric(value)) return value != 0;
  if (value instanceof TypedNumber) return value.value != 0;
  return value instanceof BigDecimal ? value.signum() !== 0 : !isNull(value);
}

/**
 * Converts a value as an assignment to a declared type does. Numbers, booleans, text and arrays of them convert;
 * for any other type the value is left as it is. `from` is the value's own type, if known.
 */
export function convertTo(value: unknown, typeName: string, from?: MaybeType): unknown {
  if (isNull(value)) return defaultValueOf(typeName);
  const converted = convert(value, typeName, from);
  if (converted === undefined) throw fault('conversion-failed', undefined, describe(value), typeName);
  return converted;
}

/** Gives undefined for a value that cannot be converted. */
export function convert(value: unknown, typeName: string, from: MaybeType): unknown {
  const type = primitiveOf(typeName) ?? typeName;
  switch (type) {
    case 'boolean':
      return typeof value === 'string' ? value.trim().toLowerCase() !== 'false' : isTruthy(value);
    case 'byte':
    case 'short':
    case 'int':
    case 'long':
      return toWhole(value, type, from);
    case 'float':
      return ifDefined(toDouble(value, from), toFloat);
    case 'double':
    case 'number':
      return toDouble(value, from);
    case 'char':
      if (typeof value === 'string' && value.length === 1) return value;
      return ifDefined(toWhole(value, 'int', from), (code) => String.fromCharCode(Number(code)));
    case BIG_INTEGER:
      return toBigInteger(value, from);
    case BIG_DECIMAL:
      if (typeof value === 'string') return new BigDecimal(value.trim());
      return ifDefined(value instanceof BigDecimal ? value : toNumeric(value, from), BigDecimal.valueOf);
    default:
      return isStringType(type) ? javaString(value, from) : toElements(value, componentType(type));
  }
}

/** The number that a number, a boolean or a char stands for. */
function toNumeric(value: unknown, from: MaybeType): number | bigint | undefined {
  if (isNumeric(value)) return value;
  if (value instanceof TypedNumber) return value.value;
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'string' && primitiveOf(from) === 'char' ? value.charCodeAt(0) : undefined;
}

export function toDouble(value: unknown, from: MaybeType): number | undefined {
  if (value instanceof BigDecimal) return value.doubleValue();
  const numeric = toNumeric(value, from);
  if (numeric !== undefined) return Number(numeric);
  if (typeof value !== 'string') return undefined;
  return value.trim() === '' ? 0 : parseDouble(value);
}

function toBigInteger(value: unknown, from: MaybeType): bigint | undefined {
  if (value instanceof BigDecimal) return value.toBigInteger();
  const numeric = toNumeric(value, from);
  if (typeof numeric === 'number') return Number.isFinite(numeric) ? BigInt(Math.trunc(numeric)) : undefined;
  return numeric ?? (typeof value === 'string' ? parseWhole(value.trim()) : undefined);
}

function toWhole(value: unknown, type: WholeType, from: MaybeType): number | bigint | undefined {
  if (typeof value === 'number') return narrow(value, type);
  const whole = toBigInteger(value, from);
  if (whole === undefined) return undefined;
  // Text comes from visitors, and must not wrap around into some other number.
  if (typeof value === 'string') return BigInt.asIntN(BITS[type], whole) === whole ? compact(whole) : undefined;
  return narrow(whole, type);
}

/** An array whose elements already fit is kept, so that changes to it stay shared. */
function toElements(value: unknown, component: string | undefined): unknown {
  if (component === undefined) return value;
  if (!Array.isArray(value)) return isArrayLike(value) ? value : undefined;
  const converted = value.map((item) => convertTo(item, component));
  return converted.every((item, index) => Object.is(item, value[index] ?? null)) ? value : converted;
}

function ifDefined<T, R>(value: T | undefined, next: (value: T) => R): R | undefined {
  return value === undefined ? undefined : next(value);
}
