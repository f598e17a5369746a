import { BigDecimal } from '../values/big-decimal.js';
import { isNumeric } from '../values/kinds.js';
import { fault } from './errors.js';

/** The names of `java.math.RoundingMode`. */
export type RoundingMode = 'UP' | 'DOWN' | 'CEILING' | 'FLOOR' | 'HALF_UP' | 'HALF_DOWN' | 'HALF_EVEN' | 'UNNECESSARY';

/** A magnitude as `0.digits × 10^point`. The digits neither start nor end with 0, so zero has none. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const ZERO: Decimal = { digits: '', point: 0 };

/** What Java calls a `Number`. */
export type AnyNumber = number | bigint | BigDecimal;

export function isAnyNumber(value: unknown): value is AnyNumber {
  return isNumeric(value) || value instanceof BigDecimal;
}

export function isNegative(value: AnyNumber): boolean {
  return value instanceof BigDecimal ? value.signum() < 0 : value < 0 || Object.is(value, -0);
}

/** The shortest digits that identify a finite number. */
export function decimalOf(value: AnyNumber): Decimal {
  if (value instanceof BigDecimal)
    return normalize(String(value.abs().unscaledValue()), value.precision() - value.scale());
  return parseDecimal(String(value < 0 ? -value : value));
}

function parseDecimal(text: string): Decimal {
  const exponentAt = text.indexOf('e');
  const mantissa = exponentAt < 0 ? text : text.slice(0, exponentAt);
  const exponent = exponentAt < 0 ? 0 : Number(text.slice(exponentAt + 1));
  const dot = mantissa.indexOf('.');
  if (dot < 0) return normalize(mantissa, mantissa.length + exponent);
  return normalize(mantissa.slice(0, dot) + mantissa.slice(dot + 1), dot + exponent);
}

export function normalize(digits: string, point: number): Decimal {
  let start = 0;
  let end = digits.length;
  while (digits[start] === '0') start++;
  while (end > start && digits[end - 1] === '0') end--;
  return start === end ? ZERO : { digits: digits.slice(start, end), point: point - start };
}

/** Keeps `count` digits. An apparent tie is settled by the exact value of `source`: the double 0.15 is below 0.15. */
export function round(decimal: Decimal, count: number, mode: RoundingMode, source?: AnyNumber): Decimal {
  const { digits, point } = decimal;
  if (digits === '' || count >= digits.length) return decimal;
  const kept = digits.slice(0, Math.max(count, 0));
  if (!roundsUp(digits, count, mode, source)) return normalize(kept, point);
  const raised = String(BigInt(kept) + 1n);
  return normalize(raised, point - count + raised.length);
}

function roundsUp(digits: string, count: number, mode: RoundingMode, source: AnyNumber = 0n): boolean {
  switch (mode) {
    case 'UP':
    case 'DOWN':
      return mode === 'UP';
    case 'CEILING':
    case 'FLOOR':
      return isNegative(source) === (mode === 'FLOOR');
    case 'UNNECESSARY':
      throw fault('format-rounding-needed', undefined);
  }
  if (count < 0) return false;
  let dropped = digits.slice(count);
  if (dropped === '5' && typeof source === 'number') {
    dropped = parseDecimal(Math.abs(source).toExponential(100)).digits.slice(count);
  }
  if (dropped !== '5') return dropped > '5';
  return mode === 'HALF_EVEN' ? Number(digits[count - 1] ?? 0) % 2 === 1 : mode === 'HALF_UP';
}

/** The digits before and after the point. */
export interface Digits {
  readonly integer: string;
  readonly fraction: string;
}

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];
/** Below it, scaling a double errs by far less than `TIE_MARGIN`. */
const LARGEST_SCALED = 1e12;
const TIE_MARGIN = 0.01;

/**
 * Rounds to the nearest by arithmetic, which is much quicker than by text. Gives undefined where the ways of rounding
 * could disagree: near a tie, or with many digits.
 */
export function nearestDigits(magnitude: number, leastFraction: number, mostFraction: number): Digits | undefined {
  const scale = POWERS_OF_TEN[mostFraction] ?? NaN;
  const scaled = magnitude * scale;
  const rounded = Math.round(scaled);
  if (!(scaled < LARGEST_SCALED) || Math.abs(scaled - rounded) > 0.5 - TIE_MARGIN) return undefined;
  const whole = Math.floor(rounded / scale);
  // As an integer, it is divided without floating point.
  let rest = (rounded - whole * scale) | 0;
  let length = mostFraction;
  for (; length > leastFraction && rest % 10 === 0; length--) rest = (rest / 10) | 0;
  return { integer: String(whole), fraction: length === 0 ? '' : String(rest).padStart(length, '0') };
}

/** The digits before the point; none for a magnitude below 1. */
export function integerDigits({ digits, point }: Decimal): string {
  return point > 0 ? digits.slice(0, point).padEnd(point, '0') : '';
}

/** The digits after the point, up to the last that is not 0. */
export function fractionDigits({ digits, point }: Decimal): string {
  return point < 0 ? '0'.repeat(-point) + digits : digits.slice(point);
}

export function group(digits: string, size: number, separator: string): string {
  if (size <= 0) return digits;
  let grouped = digits.slice(0, digits.length % size || size);
  for (let index = grouped.length; index < digits.length; index += size) {
    grouped += separator + digits.slice(index, index + size);
  }
  return grouped;
}
