import { BigDecimal } from '../values/big-decimal.js';
import type { DecimalFormatSymbols } from './decimal-format-symbols.js';
import { type DecimalPattern, decimalSeparatorOf, expandAffix, UNLIMITED } from './decimal-pattern.js';
import {
  type AnyNumber,
  decimalOf,
  type Digits,
  fractionDigits,
  group,
  integerDigits,
  isNegative,
  nearestDigits,
  round,
  type RoundingMode,
} from './decimal.js';
import { digitsFrom } from './digits.js';

interface ScaledDigits extends Digits {
  readonly exponent?: number;
}

const TO_NEAREST: ReadonlySet<RoundingMode> = new Set(['HALF_EVEN', 'HALF_UP', 'HALF_DOWN']);

export function writeNumber(
  value: AnyNumber,
  pattern: DecimalPattern,
  symbols: DecimalFormatSymbols,
  mode: RoundingMode,
): string {
  if (Number.isNaN(value)) return symbols.NaN;
  const scaled = times(value, pattern.multiplier);
  const digitsOf = pattern.exponentDigits ? scientificDigits : plainDigits;
  const finite = typeof scaled !== 'number' || Number.isFinite(scaled);
  const body = finite ? writeDigits(digitsOf(scaled, pattern, mode), pattern, symbols) : symbols.infinity;
  return isNegative(scaled)
    ? expandAffix(pattern.negativePrefix, symbols) + body + expandAffix(pattern.negativeSuffix, symbols)
    : expandAffix(pattern.positivePrefix, symbols) + body + expandAffix(pattern.positiveSuffix, symbols);
}

function times(value: AnyNumber, multiplier: number): AnyNumber {
  if (value instanceof BigDecimal) return value.multiply(multiplier);
  return typeof value === 'bigint' ? value * BigInt(multiplier) : value * multiplier;
}

function plainDigits(value: AnyNumber, pattern: DecimalPattern, mode: RoundingMode): Digits {
  const isUsual = typeof value === 'number' && pattern.minimumIntegerDigits === 1 && TO_NEAREST.has(mode);
  const near = isUsual && nearestDigits(Math.abs(value), pattern.minimumFractionDigits, pattern.maximumFractionDigits);
  if (near && near.integer.length <= pattern.maximumIntegerDigits) return near;
  const exact = decimalOf(value);
  const rounded = round(exact, exact.point + pattern.maximumFractionDigits, mode, value);
  const padded = integerDigits(rounded).padStart(pattern.minimumIntegerDigits, '0');
  const integer = padded.slice(Math.max(padded.length - pattern.maximumIntegerDigits, 0));
  const fraction = fractionDigits(rounded).padEnd(pattern.minimumFractionDigits, '0');
  return { integer: integer || fraction ? integer : '0', fraction };
}

function scientificDigits(value: AnyNumber, pattern: DecimalPattern, mode: RoundingMode): ScaledDigits {
  const { minimumIntegerDigits: least, maximumIntegerDigits: most, minimumFractionDigits } = pattern;
  const { digits, point } = round(decimalOf(value), most + pattern.maximumFractionDigits, mode, value);

  // "##0.#E0" asks for engineering notation, where the exponent is a multiple of the most integer digits.
  const engineering = most > 1 && most > least && most < UNLIMITED;
  const integerCount = engineering ? (digits ? point - Math.floor((point - 1) / most) * most : 1) : least;
  const shown = digits.padEnd(Math.max(least + minimumFractionDigits, integerCount), '0');
  return {
    integer: shown.slice(0, integerCount),
    fraction: shown.slice(integerCount),
    exponent: digits ? point - integerCount : 0,
  };
}

function writeDigits(digits: ScaledDigits, pattern: DecimalPattern, symbols: DecimalFormatSymbols): string {
  const { integer, fraction, exponent } = digits;
  const groupingSize = pattern.groupingUsed && exponent === undefined ? pattern.groupingSize : 0;
  let text = group(localize(integer, symbols), groupingSize, symbols.groupingSeparator);
  if (fraction || pattern.decimalSeparatorAlwaysShown) {
    text += decimalSeparatorOf(pattern, symbols) + localize(fraction, symbols);
  }
  if (exponent !== undefined) {
    text += symbols.exponentSeparator + (exponent < 0 ? symbols.minusSign : '');
    text += localize(String(Math.abs(exponent)).padStart(pattern.exponentDigits, '0'), symbols);
  }
  return text;
}

function localize(digits: string, { zeroDigit }: DecimalFormatSymbols): string {
  return digitsFrom(zeroDigit, digits);
}
