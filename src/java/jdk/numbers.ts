import { fault } from '../errors.js';
import { asciiDigits } from '../text/index.js';
import { BigDecimal } from '../values/big-decimal.js';
import { present } from '../values/catching.js';
import { hashNumber } from '../values/equality.js';
import { ArithmeticException, NumberFormatException } from '../values/exceptions.js';
import { checkedSize } from '../values/guards.js';
import { describe, isNull, isNumeric } from '../values/kinds.js';
import { BITS, compact, isRadix, narrow, parseDouble, parseWhole, type WholeType } from '../values/numbers.js';
import { javaCompare, naturalOrder } from '../values/order.js';
import { inJava } from '../values/throwable.js';
import { unbox } from '../values/typed-number.js';

/** A long is a number as far as that is exact, and a bigint beyond. */
export type Whole = number | bigint;
type AnyNumber = Whole | BigDecimal;

const MOST_FIXED_DIGITS = 100;

/** The methods of `java.lang.Number`, which a BigDecimal and a BigInteger are too. */
export const Numbers = {
  /** `instanceof Number`. */
  isNumber: (value: unknown): boolean => isNumeric(unbox(value)) || value instanceof BigDecimal,
  byteValue: (value: AnyNumber): number => (Numbers.intValue(value) << 24) >> 24,
  shortValue: (value: AnyNumber): number => (Numbers.intValue(value) << 16) >> 16,
  intValue: (value: AnyNumber): number => Number(narrow(unwrapped(value), 'int')),
  longValue: (value: AnyNumber): Whole => narrow(unwrapped(value), 'long'),
  doubleValue: (value: AnyNumber): number => Number(present(value)),
  toFixed: (value: AnyNumber, digits: number): string => Number(value).toFixed(checkedSize(digits, MOST_FIXED_DIGITS)),
};

function unwrapped(value: AnyNumber): Whole {
  return value instanceof BigDecimal ? value.toBigInteger() : unbox(present(value));
}

function wholeStatics(type: WholeType) {
  const unsigned = (value: Whole, radix: number): string => BigInt.asUintN(BITS[type], BigInt(value)).toString(radix);
  return {
    toString: inRadix,
    toHexString: (value: Whole): string => unsigned(value, 16),
    toOctalString: (value: Whole): string => unsigned(value, 8),
    toBinaryString: (value: Whole): string => unsigned(value, 2),
    bitCount: (value: Whole): number => unsigned(value, 2).replaceAll('0', '').length,
    signum: (value: Whole): number => javaCompare(value, 0),
  };
}

/** The static methods of `java.lang.Integer`, `Short` and `Byte`. */
export const Integer = {
  ...wholeStatics('int'),
  parseInt: (text: string, radix?: number): number => Number(parseAs('int', text, radix)),
  parseShort: (text: string, radix?: number): number => Number(parseAs('short', text, radix)),
  parseByte: (text: string, radix?: number): number => Number(parseAs('byte', text, radix)),
  decode: (text: string): number => Number(decodeAs('int', text)),
};

/** The static methods of `java.lang.Long`. */
export const Long = {
  ...wholeStatics('long'),
  parseLong: (text: string, radix?: number): Whole => parseAs('long', text, radix),
  decode: (text: string): Whole => decodeAs('long', text),
  hashCode: (value: Whole): number => hashNumber(BigInt(value)),
};

/** The static methods of `java.lang.Double` and `Float`. */
export const Double = {
  parseDouble(text: string): number {
    const value = parseDouble(present(text));
    if (value !== undefined) return value;
    throw badNumber(text, 'double', text.trim() === '' ? 'empty String' : `For input string: "${text.trim()}"`);
  },

  compare: (left: number, right: number): number => naturalOrder(present(left), present(right)),

  isInfinite: (value: number): boolean => present(value) === Infinity || value === -Infinity,

  /** Unlike a long's, it stops at the bounds of an int. */
  intValue: (value: number): number => Math.min(Math.max(present(value), -(2 ** 31)), 2 ** 31 - 1) | 0,

  /** For hashing and comparing. It is typed as a long is, though it is mostly a bigint. */
  doubleToLongBits: (value: number): number =>
    (Number.isNaN(value) ? 0x7ff8n << 48n : compact(new BigInt64Array(Float64Array.of(value).buffer)[0]!)) as number,

  floatToIntBits: (value: number): number =>
    Number.isNaN(value) ? 0x7fc00000 : new Int32Array(Float32Array.of(value).buffer)[0]!,

  hashCode: (value: number): number => Long.hashCode(Double.doubleToLongBits(present(value))),
};

function inRadix(value: Whole, radix: number): string {
  return value.toString(isRadix(radix) ? radix : 10);
}

/** A whole number of any size. */
export function parseBig(text: string, type: string, radix = 10): bigint {
  const value = isNull(text) ? undefined : parseWhole(asciiDigits(text), radix);
  if (value === undefined) throw badWhole(text, type, radix);
  return value;
}

function parseAs(type: WholeType, text: string, radix = 10): Whole {
  if (type === 'int' && radix === 10 && /^\d{1,9}$/.test(text)) return Number(text);
  const value = parseBig(text, type, radix);
  if (BigInt.asIntN(BITS[type], value) === value) return compact(value);
  if (BITS[type] >= BITS.int || BigInt.asIntN(BITS.int, value) !== value) throw badWhole(text, type, radix);
  throw badNumber(text, type, `Value out of range. Value:"${text}" Radix:${radix}`);
}

function decodeAs(type: WholeType, text: string): Whole {
  const [, sign, prefix, digits] = /^([+-]?)(0x|#|0(?=.)|)(.*)$/is.exec(present(text))!;
  if (/^[+-]/.test(digits!)) throw badNumber(text, type, 'Sign character in wrong position');
  return parseAs(type, sign! + digits!, prefix === '' ? 10 : prefix === '0' ? 8 : 16);
}

function badWhole(text: string, type: string, radix: number): Error {
  const message = `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`;
  return badNumber(text, type, isNull(text) ? 'Cannot parse null string' : message);
}

function badNumber(text: string, type: string, message: string): Error {
  return inJava(fault('conversion-failed', undefined, describe(text), type), { type: NumberFormatException, message });
}

export function divisor(value: Whole): bigint {
  if (value == 0)
    throw inJava(fault('division-by-zero', undefined), { type: ArithmeticException, message: '/ by zero' });
  return BigInt(value);
}
