import { IllegalFormatException } from '../values/exceptions.js';
import { isNumeric } from '../values/kinds.js';
import { BITS, type WholeType } from '../values/numbers.js';
import { javaString } from '../values/printing.js';
import { inJava } from '../values/throwable.js';
import { TypedNumber } from '../values/typed-number.js';
import { Calendar } from './calendar.js';
import { SimpleDateFormat } from './date-format.js';
import {
  type AnyNumber,
  type Decimal,
  decimalOf,
  fractionDigits,
  group,
  integerDigits,
  isAnyNumber,
  isNegative,
  round,
} from './decimal.js';
import { fault } from './errors.js';
import { Locale } from './locale.js';
import { memoize } from './memoize.js';
import { numberSignsOf } from './number-data.js';

interface Specifier {
  readonly source: string;
  /** The index of the argument. */
  readonly argument: number;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case; `t` for all dates and times. */
  readonly conversion: string;
  readonly upperCase: boolean;
  readonly dateSuffix: string;
}

const SPECIFIER = /%(?:([1-9]\d*)\$)?([-#+ 0,(<]{0,8})([1-9]\d{0,3})?(?:\.(\d{1,4}))?([tT].|.)?/gs;

/** The `SimpleDateFormat` pattern for each letter that may follow `%t`. */
const DATE_PATTERNS: Partial<Record<string, string>> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  N: "SSS'000000'",
  p: 'a',
  z: 'Z',
  Z: 'z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  Y: 'yyyy',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
  R: 'HH:mm',
  T: 'HH:mm:ss',
  r: 'hh:mm:ss a',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
  c: 'EEE MMM dd HH:mm:ss z yyyy',
};

/** Java's `String.format`, with the conversions `s b c d o x e f g t n` and `%`. */
export function formatString(pattern: string, args: readonly unknown[], locale = Locale.getDefault()): string {
  let text = '';
  for (const part of compile(pattern)) {
    if (typeof part === 'string') {
      text += part;
      continue;
    }
    if (part.argument < 0 || part.argument >= args.length) {
      throw fault('format-argument-missing', undefined, pattern, part.source);
    }
    const converted = convert(args[part.argument] ?? null, part, locale);
    text += justify(part.upperCase ? converted.toUpperCase() : converted, part.flags, part.width);
  }
  return text;
}

const compile = memoize((pattern: string): readonly (Specifier | string)[] => {
  const parts: (Specifier | string)[] = [];
  let end = 0;
  let next = 0;
  let argument = -1;
  for (const match of pattern.matchAll(SPECIFIER)) {
    const [source, position, flags = '', width = '0', precision, letters = ''] = match;
    parts.push(pattern.slice(end, match.index));
    end = match.index + source.length;
    if (letters === '%' || letters === 'n') {
      parts.push(letters === 'n' ? '\n' : justify('%', flags, Number(width)));
      continue;
    }

    const [letter = '', dateSuffix = ''] = letters;
    const known = dateSuffix ? dateSuffix in DATE_PATTERNS : /^[sSbBcCdoxXeEfgG]$/.test(letter);
    if (!known) {
      throw inJava(fault('format-pattern-invalid', undefined, pattern, 'conversion', source), {
        type: IllegalFormatException,
      });
    }
    if (!flags.includes('<')) argument = position ? Number(position) - 1 : next++;
    const conversion = letter.toLowerCase();
    parts.push({
      source,
      argument,
      flags,
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      conversion,
      upperCase: letter !== conversion,
      dateSuffix,
    });
  }
  return [...parts, pattern.slice(end)];
});

function justify(text: string, flags: string, width: number): string {
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

function convert(argument: unknown, specifier: Specifier, locale: Locale): string {
  const { conversion, precision } = specifier;
  const { value, type } = argument instanceof TypedNumber ? argument : { value: argument, type: undefined };
  if (conversion === 'b') return String(value !== null && value !== false).slice(0, precision);
  if (conversion === 's' || value === null) return javaString(argument).slice(0, precision);
  if (conversion === 'c') return convertCharacter(type === 'float' || type === 'double' ? argument : value);
  if (conversion === 't') return convertDate(value, specifier, locale);
  if (!isAnyNumber(value)) throw unsuitable(value, 'a number');
  const bits = BITS[type as WholeType] as number | undefined;
  if ('efg'.includes(conversion)) {
    if (bits) throw unsuitable(value, 'a floating-point number');
    return convertFloating(type === 'float' ? Math.fround(value as number) : value, specifier, locale);
  }
  if (!isNumeric(value) || (type && !bits) || (typeof value === 'number' && !Number.isInteger(value))) {
    throw unsuitable(value, 'a whole number');
  }
  const whole = BigInt(value);
  if (conversion === 'd') return signed(whole, plain(decimalOf(whole), 0, specifier.flags, locale), specifier);
  // A BigInteger keeps its sign. Any other negative number shows its two's complement, as an int if it may be one.
  if (typeof argument === 'bigint')
    return signed(
      whole,
      inRadix(whole < 0n ? -whole : whole, { ...specifier, flags: specifier.flags.replace('0', '') }),
      specifier,
    );
  return inRadix(BigInt.asUintN(bits ?? (whole >= -(2 ** 31) && whole < 0 ? 32 : 64), whole), specifier);
}

function unsuitable(value: unknown, expected: string): Error {
  return inJava(fault('format-value-unsuitable', undefined, value, expected), { type: IllegalFormatException });
}

function convertCharacter(value: unknown): string {
  if (typeof value === 'string' && [...value].length === 1) return value;
  if (typeof value === 'number' && value === value >>> 0 && value <= 0x10ffff) return String.fromCodePoint(value);
  throw unsuitable(value, 'a character');
}

function convertDate(value: unknown, { dateSuffix }: Specifier, locale: Locale): string {
  const format = new SimpleDateFormat(DATE_PATTERNS[dateSuffix], locale);
  if (value instanceof Calendar) format.timeZone = value.timeZone;
  const text = format.format(value instanceof Calendar ? value.time : value);
  return dateSuffix === 'p' ? text.toLowerCase() : text;
}

function inRadix(bits: bigint, { conversion, flags, width }: Specifier): string {
  const [radix, marker] = conversion === 'x' ? [16, '0x'] : [8, '0'];
  const prefix = flags.includes('#') ? marker : '';
  return prefix + bits.toString(radix).padStart(flags.includes('0') ? width - prefix.length : 0, '0');
}

function convertFloating(value: AnyNumber, specifier: Specifier, locale: Locale): string {
  const { conversion, flags, precision = 6 } = specifier;
  if (Number.isNaN(value)) return 'NaN';
  if (value === Infinity || value === -Infinity) return signed(value, 'Infinity', { flags, width: 0 });

  const exact = decimalOf(value);
  if (conversion === 'f') {
    return signed(value, plain(round(exact, exact.point + precision, 'HALF_UP'), precision, flags, locale), specifier);
  }
  const significant = conversion === 'e' ? precision + 1 : Math.max(precision, 1);
  const rounded = round(exact, significant, 'HALF_UP');
  const exponent = rounded.digits ? rounded.point - 1 : 0;
  if (conversion === 'g' && exponent >= -4 && exponent < significant) {
    return signed(value, plain(rounded, significant - exponent - 1, flags, locale), specifier);
  }
  const mantissa = plain({ digits: rounded.digits, point: 1 }, significant - 1, flags, locale);
  const power = (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(2, '0');
  return signed(value, `${mantissa}e${power}`, specifier);
}

function plain(decimal: Decimal, fractionCount: number, flags: string, locale: Locale): string {
  const signs = numberSignsOf(locale.toLanguageTag());
  const integer = group(integerDigits(decimal) || '0', flags.includes(',') ? 3 : 0, signs.group);
  if (fractionCount === 0 && !flags.includes('#')) return integer;
  return integer + signs.decimal + fractionDigits(decimal).padEnd(fractionCount, '0');
}

function signed(value: AnyNumber, magnitude: string, { flags, width }: Pick<Specifier, 'flags' | 'width'>): string {
  let [before, after] = [/[+ ]/.exec(flags)?.[0] ?? '', ''];
  if (isNegative(value)) [before, after] = flags.includes('(') ? ['(', ')'] : ['-', ''];
  return before + (magnitude + after).padStart(flags.includes('0') ? width - before.length : 0, '0');
}
