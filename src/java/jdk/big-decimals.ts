import { fault } from '../errors.js';
import type { RoundingMode } from '../text/index.js';
import { BigDecimal } from '../values/big-decimal.js';
import { present } from '../values/catching.js';
import { declareApi } from '../values/declarations.js';
import { ArithmeticException } from '../values/exceptions.js';
import { describe } from '../values/kinds.js';
import { BITS } from '../values/numbers.js';
import { roundingMode } from '../values/rounding.js';
import { BIG_DECIMAL } from '../values/static-types.js';

/** `java.math.MathContext`. A precision of 0 keeps all digits. */
export class MathContext {
  static readonly UNLIMITED = new MathContext(0);
  static readonly DECIMAL32 = new MathContext(7, 'HALF_EVEN');
  static readonly DECIMAL64 = new MathContext(16, 'HALF_EVEN');
  static readonly DECIMAL128 = new MathContext(34, 'HALF_EVEN');

  constructor(
    readonly precision: number,
    readonly roundingMode: RoundingMode = 'HALF_UP',
  ) {
    if (precision < 0) throw fault('argument-invalid', undefined, 'a precision', describe(precision));
  }
}
declareApi(MathContext, 'java.math.MathContext');

/** The rarer methods of `java.math.BigDecimal`. */
export const BigDecimals = {
  /** All the binary digits of a double: 1.005 is 1.00499999999999989…. */
  exactly(value: number): BigDecimal {
    if (!Number.isFinite(present(value))) throw fault('conversion-failed', undefined, describe(value), BIG_DECIMAL);
    let [whole, places] = [value, 0];
    for (; !Number.isInteger(whole); places++) whole *= 2;
    return new BigDecimal(BigInt(whole) * 5n ** BigInt(places), places);
  },

  divideAndRemainder: (value: BigDecimal, other: BigDecimal): BigDecimal[] => [
    value.divideToIntegralValue(other),
    value.remainder(other),
  ],

  /** `pow(exponent, context)`, which rounds each product to a few more digits than the result has. */
  pow(value: BigDecimal, exponent: number, context: MathContext): BigDecimal {
    if (context.precision === 0) return value.pow(exponent);
    const digits = String(Math.abs(exponent)).length;
    if (digits > context.precision) throw new ArithmeticException('Invalid operation');
    const working = new MathContext(context.precision + digits + 1, context.roundingMode);
    let power = BigDecimal.ONE;
    for (const bit of Math.abs(exponent).toString(2)) {
      power = power.multiply(power, working);
      if (bit === '1') power = power.multiply(value, working);
    }
    return (exponent < 0 ? BigDecimal.ONE.divide(power, working) : power).round(context);
  },

  scaleByPowerOfTen: (value: BigDecimal, exponent: number): BigDecimal => new BigDecimal(value, -exponent),

  /** `intValueExact()` and `longValueExact()`. */
  exactWhole(value: BigDecimal, type: 'int' | 'long'): bigint {
    const whole = value.setScale(0).unscaledValue();
    if (BigInt.asIntN(BITS[type], whole) !== whole) throw new ArithmeticException('Overflow');
    return whole;
  },

  roundingMode,
};
