const WHOLE = /^[+-]?\d+$/;
const FLOATING = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';
const FLOAT_DIGITS = 9;

export type WholeType = 'byte' | 'short' | 'int' | 'long';

export const BITS: Readonly<Record<WholeType, number>> = { byte: 8, short: 16, int: 32, long: 64 };

/** As `Integer.parseInt`, but bad text gives undefined. */
export function parseInteger(text: string): number | undefined {
  if (!WHOLE.test(text)) return undefined;
  const value = Number(text);
  return value === (value | 0) ? value | 0 : undefined;
}

/** As `Double.parseDouble`, but bad text gives undefined. */
export function parseDouble(text: string): number | undefined {
  const trimmed = text.trim();
  return FLOATING.test(trimmed) ? Number.parseFloat(trimmed) : undefined;
}

/** A whole number of any size; bad text gives undefined. */
export function parseWhole(text: string, radix = 10): bigint | undefined {
  if (radix === 10) return WHOLE.test(text) ? BigInt(text) : undefined;
  const digits = Array.from(text.replace(/^[+-]/, '').toLowerCase(), (digit) => DIGITS.indexOf(digit));
  if (!isRadix(radix) || digits.length === 0 || digits.some((digit) => digit < 0 || digit >= radix)) return undefined;
  const magnitude = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return text.startsWith('-') ? -magnitude : magnitude;
}

export function isRadix(radix: number): boolean {
  return radix >= 2 && radix <= DIGITS.length;
}

/** A long is a number as far as that is exact, and a bigint beyond. */
export function compact(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** Java's cast: a whole number wraps around, and a fraction is cut off and stops at the type's bounds. */
export function narrow(value: number | bigint, type: WholeType): number | bigint {
  if (type === 'int' && typeof value === 'number' && value === (value | 0)) return value | 0;
  const exact = typeof value === 'bigint' || Number.isSafeInteger(value);
  return compact(BigInt.asIntN(BITS[type], exact ? BigInt(value) : saturate(value, type === 'long' ? 64 : 32)));
}

function saturate(value: number, bits: number): bigint {
  const bound = 1n << BigInt(bits - 1);
  if (Number.isNaN(value)) return 0n;
  if (value >= bound) return bound - 1n;
  return value <= -bound ? -bound : BigInt(Math.trunc(value));
}

/** As `BigInteger.hashCode`. */
export function hashBigInteger(value: bigint): number {
  let [hash, factor] = [0, value < 0n ? -1 : 1];
  for (let rest = value < 0n ? -value : value; rest > 0n; rest >>= 32n) {
    hash = (hash + Math.imul(Number(BigInt.asIntN(32, rest)), factor)) | 0;
    factor = Math.imul(factor, 31);
  }
  return hash;
}

/** The float nearest to a number, held as the shortest decimal that names it, so that `0.1F` prints `0.1`. */
export function toFloat(value: number): number {
  const float = Math.fround(value);
  if (float === 0 || !Number.isFinite(float)) return float;
  for (let digits = 2; digits < FLOAT_DIGITS; digits++) {
    const candidate = Number(float.toPrecision(digits));
    if (Math.fround(candidate) === float) return evenOnTie(float, digits) ?? candidate;
  }
  return Number(float.toPrecision(FLOAT_DIGITS));
}

/** Where a float lies halfway between two decimals that both name it, Java takes the even one. */
function evenOnTie(float: number, digits: number): number | undefined {
  const longer = float.toExponential(digits);
  const even = Number(longer.replace(/(?<=[02468])5e/, 'e'));
  return Number(longer) === float && Math.fround(even) === float && even !== float ? even : undefined;
}

/** As `Double.toString` or `Float.toString`: always with a fraction, and with an exponent outside 0.001 to 10,000,000. */
export function doubleToString(number: number, type: 'double' | 'float' = 'double'): string {
  const value = type === 'float' ? toFloat(number) : number;
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7) return withFraction(String(value));
  const [digits, exponent] = digitsOf(magnitude, type);
  return `${value < 0 ? '-' : ''}${digits[0]}.${digits.slice(1) || '0'}E${exponent}`;
}

/** The shortest that name a number, except where JDK 17 shows more: of a large whole number, all that its bits decide. */
function digitsOf(magnitude: number, type: 'double' | 'float'): [digits: string, exponent: number] {
  if (magnitude === Number.MIN_VALUE) return ['49', -324];
  const [exact, bits] = type === 'float' ? [Math.fround(magnitude), 24] : [magnitude, 53];
  if (exact < 2 ** bits || exact >= 2 ** 63) {
    const [mantissa, exponent] = magnitude.toExponential().split('e');
    return [mantissa!.replace('.', ''), Number(exponent)];
  }
  const whole = BigInt(exact);
  const unit = 10n ** BigInt(String(2 ** Math.max(whole.toString(2).length - bits - 2, 0)).length - 1);
  const rounded = String(((whole + unit / 2n) / unit) * unit);
  return [rounded.replace(/0+$/, ''), rounded.length - 1];
}

function withFraction(digits: string): string {
  return digits.includes('.') ? digits : `${digits}.0`;
}
