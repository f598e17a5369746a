import { fault } from '../errors.js';
import { asciiDigits, type RoundingMode } from '../text/index.js';
import { BigDecimal, ROUNDING_MODES } from '../values/big-decimal.js';
import { present } from '../values/catching.js';
import { declareApi } from '../values/declarations.js';
import { ArithmeticException } from '../values/exceptions.js';
import { describe } from '../values/kinds.js';
import { BITS } from '../values/numbers.js';
import { BIG_DECIMAL } from '../values/static-types.js';
import { BigIntegers } from './big-integers.js';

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
  parse: (text: string): BigDecimal => new BigDecimal(asciiDigits(present(text))),

  /** All the binary digits of a double: 1.005 is 1.00499999999999989…. */
  exactly(value: number): BigDecimal {
    if (!Number.isFinite(present(value))) throw fault('conversion-failed', undefined, describe(value), BIG_DECIMAL);
    let [whole, places] = [value, 0];
    for (; !Number.isInteger(whole); places++) whole *= 2;
    return new BigDecimal(BigInt(whole) * 5n ** BigInt(places), places);
  },

  round(value: BigDecimal, context: MathContext): BigDecimal {
    const excess = value.precision() - context.precision;
    if (context.precision === 0 || excess <= 0) return value;
    // Rounding up from all nines gives a digit more.
    return BigDecimals.round(value.setScale(value.scale() - excess, context.roundingMode), context);
  },

  divide(value: BigDecimal, other: BigDecimal, context: MathContext): BigDecimal {
    if (context.precision === 0 || value.signum() === 0) return value.divide(other);
    const preferred = value.scale() - other.scale();
    const scale = preferred + context.precision + other.precision() - value.precision() + 1;
    const cut = value.divide(other, scale, 'DOWN');
    const isExact = cut.multiply(other).compareTo(value) === 0;
    // One more digit stands for all that was cut off.
    const quotient = isExact ? cut : cut.add(new BigDecimal(value.signum() * other.signum(), scale + 1));
    return towardScale(BigDecimals.round(quotient, context), preferred);
  },

  divideAndRemainder: (value: BigDecimal, other: BigDecimal): BigDecimal[] => [
    value.divideToIntegralValue(other),
    value.remainder(other),
  ],

  scaleByPowerOfTen: (value: BigDecimal, exponent: number): BigDecimal => new BigDecimal(value, -exponent),

  /** `intValueExact()` and `longValueExact()`. */
  exactWhole(value: BigDecimal, type: 'int' | 'long'): bigint {
    const whole = value.setScale(0).unscaledValue();
    if (BigInt.asIntN(BITS[type], whole) !== whole) throw new ArithmeticException('Overflow');
    return whole;
  },

  hashCode: (value: BigDecimal): number => (31 * BigIntegers.hashCode(value.unscaledValue()) + value.scale()) | 0,

  /** `RoundingMode.valueOf`, of a name or of one of BigDecimal's constants. */
  roundingMode(which: string | number): RoundingMode {
    const mode = ROUNDING_MODES.find((name, code) => which === name || which === code);
    if (!mode) throw fault('argument-invalid', undefined, 'a rounding mode', describe(which));
    return mode;
  },
};

/** Drops zeros from the end, down to a scale. */
function towardScale(value: BigDecimal, scale: number): BigDecimal {
  return value.scale() > scale ? value.setScale(Math.max(value.stripTrailingZeros().scale(), scale)) : value;
}
