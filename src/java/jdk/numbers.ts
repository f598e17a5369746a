import { fault } from '../errors.js';
import { convertTo } from '../values/conversion.js';
import { javaCompare } from '../values/equality.js';
import { checkedSize } from '../values/guards.js';
import { describe } from '../values/kinds.js';
import { BITS, compact, isRadix, narrow, parseDouble, parseWhole, toFloat, type WholeType } from '../values/numbers.js';
import { javaString } from '../values/printing.js';
import { BIG_INTEGER } from '../values/static-types.js';
import type { Functions, Methods } from './method-table.js';

type Numeric = number | bigint;

const MOST_FIXED_DIGITS = 100;
const LARGEST_EXPONENT = 10_000;

export const NUMBER_METHODS: Methods<Numeric> = {
  'byte byteValue()': (value) => narrow(value, 'byte'),
  'short shortValue()': (value) => narrow(value, 'short'),
  'int intValue()': (value) => narrow(value, 'int'),
  'long longValue()': (value) => narrow(value, 'long'),
  'float floatValue()': (value) => toFloat(Number(value)),
  'double doubleValue()': Number,
  'boolean isNaN()': Number.isNaN,
  'boolean isInfinite()': isInfinite,
  'String toFixed(int)': (value, digits: number) => Number(value).toFixed(checkedSize(digits, MOST_FIXED_DIGITS)),
};

export const BIG_INTEGER_METHODS: Methods<bigint> = {
  'add(long)': (value, other: Numeric) => value + BigInt(other),
  'subtract(long)': (value, other: Numeric) => value - BigInt(other),
  'multiply(long)': (value, other: Numeric) => value * BigInt(other),
  'divide(long)': (value, other: Numeric) => value / divisor(other),
  'remainder(long)': (value, other: Numeric) => value % divisor(other),
  'mod(long)': floorMod,
  'pow(int)': (value, exponent: number) => value ** BigInt(checkedSize(exponent, LARGEST_EXPONENT)),
  'negate()': (value) => -value,
  'abs()': abs,
  'min(long)': (value, other: Numeric) => BigInt(min(value, other)),
  'max(long)': (value, other: Numeric) => BigInt(max(value, other)),
  'int signum()': (value) => javaCompare(value, 0),
  'String toString(int)': inRadix,
};

export const BIG_INTEGER_STATICS: Functions = {
  'new(String)': (text: string) => parsed(parseWhole(text), text, BIG_INTEGER),
  'new(String, int)': (text: string, radix: number) => parsed(parseWhole(text, radix), text, BIG_INTEGER),
  'valueOf(long)': BigInt,
};

export const BOOLEAN_STATICS: Functions = {
  'new(Text)': isTheWordTrue,
  'boolean valueOf(Text)': isTheWordTrue,
  'boolean parseBoolean(Text)': isTheWordTrue,
  'String toString(boolean)': String,
};

export const MATH_STATICS: Functions = {
  'Widest abs(Number)': abs,
  'Widest min(Number, Number)': min,
  'Widest max(Number, Number)': max,
  'Widest floorMod(long, long)': (value: Numeric, other: Numeric) => compact(floorMod(value, other)),
  'Widest floorDiv(long, long)': (value: Numeric, other: Numeric) =>
    compact((BigInt(value) - floorMod(value, other)) / divisor(other)),
  'long round(double)': (value: number) => narrow(Math.round(value), 'long'),
  'double rint(double)': (value: number) =>
    Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value),
  'double signum(double)': Math.sign,
  'double random()': Math.random,
  'double pow(double, double)': Math.pow,
  'double atan2(double, double)': Math.atan2,
  'double hypot(double, double)': Math.hypot,
  'double toRadians(double)': (degrees: number) => degrees * (Math.PI / 180),
  'double toDegrees(double)': (radians: number) => radians * (180 / Math.PI),
  ...Object.fromEntries(
    (
      ['floor', 'ceil', 'sqrt', 'cbrt', 'exp', 'log', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const
    ).map((name) => [`double ${name}(double)`, Math[name]]),
  ),
};

/** The static methods of Byte, Short, Integer or Long. */
export function wholeStatics(type: WholeType): Functions {
  const parse = (text: string, radix = 10): Numeric => {
    const value = parseWhole(text, radix);
    const inRange = value !== undefined && BigInt.asIntN(BITS[type], value) === value;
    return parsed(inRange ? compact(value) : undefined, text, type);
  };
  const unsigned = (radix: number) => (value: Numeric) => BigInt.asUintN(BITS[type], BigInt(value)).toString(radix);
  return {
    ...boxStatics(type, parse),
    [`${type} ${parserName(type)}(String, int)`]: parse,
    [`${type} valueOf(String, int)`]: parse,
    'String toString(long, int)': inRadix,
    'String toHexString(long)': unsigned(16),
    'String toOctalString(long)': unsigned(8),
    'String toBinaryString(long)': unsigned(2),
    'int signum(long)': (value: Numeric) => javaCompare(value, 0),
  };
}

/** The static methods of Float or Double. */
export function floatingStatics(type: 'float' | 'double'): Functions {
  return {
    ...boxStatics(type, (text) => convertTo(parsed(parseDouble(text), text, type), type)),
    'boolean isNaN(double)': Number.isNaN,
    'boolean isInfinite(double)': isInfinite,
  };
}

export function wholeBounds(type: WholeType): { MIN_VALUE: Numeric; MAX_VALUE: Numeric } {
  const bound = 1n << BigInt(BITS[type] - 1);
  return { MIN_VALUE: compact(-bound), MAX_VALUE: compact(bound - 1n) };
}

function boxStatics(type: string, parse: (text: string) => unknown): Functions {
  const cast = (value: Numeric): unknown => convertTo(value, type);
  return {
    'new(Number)': cast,
    'new(String)': parse,
    [`${type} valueOf(Number)`]: cast,
    [`${type} valueOf(String)`]: parse,
    [`${type} ${parserName(type)}(String)`]: parse,
    [`${type} min(Number, Number)`]: min,
    [`${type} max(Number, Number)`]: max,
    'int compare(Number, Number)': javaCompare,
    'String toString(Number)': (value: Numeric) => javaString(cast(value), type),
  };
}

function parserName(type: string): string {
  return `parse${type.charAt(0).toUpperCase()}${type.slice(1)}`;
}

function parsed<T>(value: T | undefined, text: string, type: string): T {
  if (value === undefined) throw fault('conversion-failed', undefined, describe(text), type);
  return value;
}

export function divisor(value: Numeric): bigint {
  if (value == 0) throw fault('division-by-zero', undefined);
  return BigInt(value);
}

function floorMod(value: Numeric, other: Numeric): bigint {
  const modulus = divisor(other);
  return ((BigInt(value) % modulus) + modulus) % modulus;
}

function abs(value: Numeric): Numeric {
  return typeof value === 'number' ? Math.abs(value) : max(value, -value);
}

function min(left: Numeric, right: Numeric): Numeric {
  return left <= right || Number.isNaN(left) ? left : right;
}

function max(left: Numeric, right: Numeric): Numeric {
  return left >= right || Number.isNaN(left) ? left : right;
}

function inRadix(value: Numeric, radix: number): string {
  return value.toString(isRadix(radix) ? radix : 10);
}

function isInfinite(value: Numeric): boolean {
  return value === Infinity || value === -Infinity;
}

function isTheWordTrue(text: string): boolean {
  return text.toLowerCase() === 'true';
}
