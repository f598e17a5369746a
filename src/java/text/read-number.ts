import type { DecimalFormatSymbols } from './decimal-format-symbols.js';
import { type DecimalPattern, decimalSeparatorOf, expandAffix } from './decimal-pattern.js';
import { type Decimal, integerDigits, normalize } from './decimal.js';
import { asciiDigits } from './digits.js';
import { ParsePosition } from './format.js';
import { scan, skip } from './scanning.js';

interface NumberSyntax {
  readonly pattern: DecimalPattern;
  readonly symbols: DecimalFormatSymbols;
  readonly integerOnly: boolean;
}

const LONG_DIGITS = 19;
/** Any exponent beyond this gives infinity or zero. */
const LARGEST_EXPONENT = 1e9;
const DIGITS = /\p{Nd}+/uy;

export function readNumber(text: string, cursor: ParsePosition, syntax: NumberSyntax): number | bigint | undefined {
  const { pattern, symbols } = syntax;
  if (skip(text, cursor, symbols.NaN)) return NaN;

  const signs = [
    { negative: false, prefix: pattern.positivePrefix, suffix: pattern.positiveSuffix },
    { negative: true, prefix: pattern.negativePrefix, suffix: pattern.negativeSuffix },
  ];
  const prefixed = skipLongest(text, cursor, signs, (sign) => expandAffix(sign.prefix, symbols));
  if (prefixed.length === 0) return undefined;
  const magnitude = skip(text, cursor, symbols.infinity) ? Infinity : readMagnitude(text, cursor, syntax);
  if (magnitude === undefined) return undefined;
  const [sign, rival] = skipLongest(text, cursor, prefixed, (sign) => expandAffix(sign.suffix, symbols));
  if (!sign || rival) return undefined;

  if (typeof magnitude === 'number') return (sign.negative ? -magnitude : magnitude) / pattern.multiplier;
  return valueOf(magnitude, sign.negative ? '-' : '', pattern.multiplier);
}

/** Moves past the longest affix that stands at the cursor, and gives the candidates that have it. */
function skipLongest<T>(text: string, cursor: ParsePosition, candidates: T[], affixOf: (candidate: T) => string): T[] {
  const present = candidates.filter((candidate) => text.startsWith(affixOf(candidate), cursor.index));
  const length = Math.max(0, ...present.map((candidate) => affixOf(candidate).length));
  cursor.index += length;
  return present.filter((candidate) => affixOf(candidate).length === length);
}

function readMagnitude(text: string, cursor: ParsePosition, syntax: NumberSyntax): Decimal | undefined {
  const { pattern, symbols, integerOnly } = syntax;
  let integer = readDigits(text, cursor, symbols);
  const ahead = new ParsePosition(cursor.index);
  while (pattern.groupingUsed && symbols.groupingSeparator && skip(text, ahead, symbols.groupingSeparator)) {
    const digits = readDigits(text, ahead, symbols);
    integer += digits;
    if (digits) cursor.index = ahead.index;
  }

  const hasPoint = !integerOnly && skip(text, ahead, decimalSeparatorOf(pattern, symbols));
  const fraction = hasPoint ? readDigits(text, ahead, symbols) : '';
  if (!integer && !fraction) return undefined;
  if (fraction || (hasPoint && ahead.index === cursor.index + 1)) cursor.index = ahead.index;
  return normalize(integer + fraction, integer.length + readExponent(text, cursor, symbols));
}

function readExponent(text: string, cursor: ParsePosition, symbols: DecimalFormatSymbols): number {
  const ahead = new ParsePosition(cursor.index);
  if (!skip(text, ahead, symbols.exponentSeparator)) return 0;
  const sign = skip(text, ahead, symbols.minusSign) ? -1 : 1;
  const digits = readDigits(text, ahead, symbols);
  if (digits) cursor.index = ahead.index;
  return sign * Math.min(Number(digits), LARGEST_EXPONENT);
}

/** Takes the digits of any script, and those of the symbols, which need not be digits to Unicode. */
function readDigits(text: string, cursor: ParsePosition, { zeroDigit }: DecimalFormatSymbols): string {
  for (let digits = ''; ;) {
    const own = text.charCodeAt(cursor.index) - zeroDigit.charCodeAt(0);
    if (own >= 0 && own <= 9) {
      digits += own;
      cursor.index++;
      continue;
    }
    const other = scan(text, cursor, DIGITS);
    if (!other) return digits;
    digits += asciiDigits(other[0]);
  }
}

/** A whole number that a Java long holds, and a double would not hold exactly, becomes a bigint. */
function valueOf(magnitude: Decimal, sign: string, multiplier: number): number | bigint {
  const { digits, point } = magnitude;
  const value = Number(`${sign}0.${digits}e${point}`) / multiplier;
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER || multiplier !== 1 || point < digits.length || point > LONG_DIGITS) {
    return value;
  }
  const whole = BigInt(sign + integerDigits(magnitude));
  return BigInt.asIntN(64, whole) === whole ? whole : value;
}
