import { fault } from '../errors.js';
import { asciiDigits } from '../text/digits.js';
import { declareApi, declareStrict } from './declarations.js';
import { checkedSize } from './guards.js';
import { describe, isNull, isNumeric } from './kinds.js';
import { ArithmeticException, NullPointerException } from './exceptions.js';
import { hashBigInteger, narrow } from './numbers.js';
import { type Precision, quotient, type Rounding } from './rounding.js';
import { BIG_DECIMAL } from './static-types.js';
import { inJava } from './throwable.js';

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const LARGEST_SCALE = 10_000;
const ENDLESS = 'Non-terminating decimal expansion; no exact representable decimal result.';

type Decimal = BigDecimal | string | number | bigint;

/** An exact decimal number, as `java.math.BigDecimal`. */
export class BigDecimal {
  static readonly ZERO = new BigDecimal(0);
  static readonly ONE = new BigDecimal(1);
  static readonly TEN = new BigDecimal(10);
  static readonly ROUND_UP = 0;
  static readonly ROUND_DOWN = 1;
  static readonly ROUND_CEILING = 2;
  static readonly ROUND_FLOOR = 3;
  static readonly ROUND_HALF_UP = 4;
  static readonly ROUND_HALF_DOWN = 5;
  static readonly ROUND_HALF_EVEN = 6;
  static readonly ROUND_UNNECESSARY = 7;

  private readonly digits: bigint;
  private readonly places: number;

  /** The value moved `scale` places to the right of the point. A number counts as the decimal that it prints as. */
  constructor(value: Decimal, scale = 0) {
    const [digits, places] = typeof value === 'bigint' ? [value, 0] : parse(value);
    this.digits = digits;
    this.places = places + checkedScale(scale);
    checkedScale(this.places);
  }

  static valueOf(value: Decimal, scale = 0): BigDecimal {
    return value instanceof BigDecimal && scale === 0 ? value : new BigDecimal(value, scale);
  }

  add(other: Decimal, context?: Precision): BigDecimal {
    const [left, right, scale] = this.alignedWith(other);
    return new BigDecimal(left + right, scale).round(context);
  }

  subtract(other: Decimal, context?: Precision): BigDecimal {
    return this.add(BigDecimal.valueOf(other).negate(), context);
  }

  multiply(other: Decimal, context?: Precision): BigDecimal {
    const { digits, places } = BigDecimal.valueOf(other);
    return new BigDecimal(this.digits * digits, this.places + places).round(context);
  }

  /** Takes a scale and a rounding mode, a rounding mode alone, a context, or nothing for an exact quotient. */
  divide(other: Decimal, ...how: [] | [Rounding | Precision] | [number, Rounding]): BigDecimal {
    const divisor = BigDecimal.valueOf(other);
    if (how.length === 0) return this.exactQuotient(divisor);
    const [scale, rounding] = how.length === 1 ? [this.places, how[0]] : how;
    if (typeof rounding === 'object') return this.roundedQuotient(divisor, rounding);
    const shift = checkedScale(scale) - this.places + divisor.places;
    return new BigDecimal(quotient(this.digits * tenTo(shift), divisor.digits * tenTo(-shift), rounding), scale);
  }

  remainder(other: Decimal): BigDecimal {
    return this.subtract(this.divideToIntegralValue(other).multiply(other));
  }

  divideToIntegralValue(other: Decimal): BigDecimal {
    const preferred = this.places - BigDecimal.valueOf(other).places;
    return this.divide(other, 0, 'DOWN').setScale(Math.max(preferred, 0)).strippedTo(preferred);
  }

  pow(exponent: number): BigDecimal {
    if (exponent < 0) throw new ArithmeticException('Invalid operation');
    const times = Math.trunc(checkedSize(Number(exponent), LARGEST_SCALE));
    return new BigDecimal(this.digits ** BigInt(times), this.places * times);
  }

  negate(): BigDecimal {
    return new BigDecimal(-this.digits, this.places);
  }

  abs(): BigDecimal {
    return this.digits < 0n ? this.negate() : this;
  }

  min(other: Decimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : BigDecimal.valueOf(other);
  }

  max(other: Decimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : BigDecimal.valueOf(other);
  }

  setScale(scale: number, rounding: Rounding = 'UNNECESSARY'): BigDecimal {
    return this.divide(BigDecimal.ONE, scale, rounding);
  }

  round(context?: Precision): BigDecimal {
    const excess = context?.precision ? this.precision() - context.precision : 0;
    // Rounding up from all nines gives a digit more.
    return excess > 0 ? this.setScale(this.places - excess, context!.roundingMode).round(context) : this;
  }

  movePointLeft(places: number): BigDecimal {
    const moved = new BigDecimal(this, places);
    return moved.places < 0 ? moved.setScale(0) : moved;
  }

  movePointRight(places: number): BigDecimal {
    return this.movePointLeft(-places);
  }

  stripTrailingZeros(): BigDecimal {
    return this.digits === 0n ? BigDecimal.ZERO : this.strippedTo(-Infinity);
  }

  scale(): number {
    return this.places;
  }

  precision(): number {
    return String(this.abs().digits).length;
  }

  signum(): number {
    return Math.sign(Number(this.digits));
  }

  unscaledValue(): bigint {
    return this.digits;
  }

  toBigInteger(): bigint {
    return this.setScale(0, 'DOWN').digits;
  }

  intValue(): number {
    return Number(narrow(this.toBigInteger(), 'int'));
  }

  longValue(): number | bigint {
    return narrow(this.toBigInteger(), 'long');
  }

  doubleValue(): number {
    return Number(this.toString());
  }

  compareTo(other: Decimal): number {
    const [left, right] = this.alignedWith(other);
    return Math.sign(Number(left - right));
  }

  /** As in Java, 2.0 does not equal 2.00. */
  equals(other: unknown): boolean {
    return other instanceof BigDecimal && other.digits === this.digits && other.places === this.places;
  }

  hashCode(): number {
    return (31 * hashBigInteger(this.digits) + this.places) | 0;
  }

  toPlainString(): string {
    if (this.places <= 0) return String(this.digits * tenTo(-this.places));
    const digits = String(this.abs().digits).padStart(this.places + 1, '0');
    return `${this.digits < 0n ? '-' : ''}${digits.slice(0, -this.places)}.${digits.slice(-this.places)}`;
  }

  toString(): string {
    const exponent = this.precision() - 1 - this.places;
    if (this.places >= 0 && exponent >= -6) return this.toPlainString();
    const mantissa = new BigDecimal(this.digits, this.precision() - 1);
    return `${mantissa.toPlainString()}E${exponent > 0 ? '+' : ''}${exponent}`;
  }

  private exactQuotient(divisor: BigDecimal): BigDecimal {
    if (divisor.digits === 0n) {
      throw inJava(fault('division-by-zero', undefined), {
        type: ArithmeticException,
        message: this.digits ? 'Division by zero' : 'Division undefined',
      });
    }
    // A quotient that ends has at most one more place for each factor of 2 or 5 in the divisor.
    const preferred = this.places - divisor.places;
    const cut = this.divide(divisor, preferred + 4 * divisor.precision(), 'DOWN');
    if (cut.multiply(divisor).compareTo(this) === 0) return cut.strippedTo(preferred);
    throw inJava(fault('rounding-needed', undefined), { type: ArithmeticException, message: ENDLESS });
  }

  private roundedQuotient(divisor: BigDecimal, context: Precision): BigDecimal {
    if (context.precision === 0 || this.digits === 0n) return this.exactQuotient(divisor);
    const preferred = this.places - divisor.places;
    const scale = preferred + context.precision + divisor.precision() - this.precision() + 1;
    const cut = this.divide(divisor, scale, 'DOWN');
    if (cut.multiply(divisor).compareTo(this) === 0) return cut.round(context).strippedTo(preferred);
    // One more digit stands for all that was cut off.
    return cut.add(new BigDecimal(this.signum() * divisor.signum(), scale + 1)).round(context);
  }

  private alignedWith(other: Decimal): [left: bigint, right: bigint, scale: number] {
    const { digits, places } = BigDecimal.valueOf(other);
    const scale = Math.max(this.places, places);
    return [this.digits * tenTo(scale - this.places), digits * tenTo(scale - places), scale];
  }

  private strippedTo(leastScale: number): BigDecimal {
    let { digits, places } = this as BigDecimal;
    for (; places > leastScale && digits % 10n === 0n; places--) digits /= 10n;
    return new BigDecimal(digits, places);
  }
}
declareStrict(BigDecimal);
declareApi(BigDecimal, BIG_DECIMAL);

function parse(value: unknown): [digits: bigint, places: number] {
  const readable = typeof value === 'string' || isNumeric(value) || value instanceof BigDecimal;
  const match = readable ? DECIMAL.exec(asciiDigits(String(value))) : null;
  if (!match) {
    const error = fault('conversion-failed', undefined, describe(value), BIG_DECIMAL);
    throw isNull(value) ? inJava(error, { type: NullPointerException }) : error;
  }
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  return [BigInt(`${sign}${whole}${fraction}`), fraction.length - Number(exponent)];
}

function checkedScale(scale: number): number {
  if (Number.isInteger(scale) && Math.abs(scale) <= LARGEST_SCALE) return scale;
  throw fault('argument-invalid', undefined, `a scale of at most ${LARGEST_SCALE} places`, describe(scale));
}

/** 1 for an exponent below zero, so that only one side of a fraction is scaled. */
function tenTo(exponent: number): bigint {
  return 10n ** BigInt(Math.max(0, exponent));
}
