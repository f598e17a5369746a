import { fault } from '../errors.js';
import { ArithmeticException } from './exceptions.js';
import { describe } from './kinds.js';
import { inJava } from './throwable.js';

/** In the order of BigDecimal's `ROUND_` constants. */
export const ROUNDING_MODES = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;

type Mode = (typeof ROUNDING_MODES)[number];
export type Rounding = Mode | number;

/** How many digits a result keeps, as a `MathContext` says. 0 keeps all. */
export interface Precision {
  readonly precision: number;
  readonly roundingMode: Mode;
}

/** `RoundingMode.valueOf`, of a name or of one of BigDecimal's constants. */
export function roundingMode(which: string | number): Mode {
  const mode = typeof which === 'number' ? ROUNDING_MODES[which] : ROUNDING_MODES.find((name) => name === which);
  if (!mode) throw fault('argument-invalid', undefined, 'a rounding mode', describe(which));
  return mode;
}

export function quotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const mode = roundingMode(rounding);
  if (divisor === 0n)
    throw inJava(fault('division-by-zero', undefined), { type: ArithmeticException, message: '/ by zero' });
  const [truncated, rest] = [dividend / divisor, dividend % divisor];
  if (rest === 0n) return truncated;
  const negative = dividend < 0n !== divisor < 0n;
  const pastHalf = Math.sign(Number(4n * rest * rest - divisor * divisor));
  return roundsAway(mode, negative, pastHalf, truncated % 2n !== 0n) ? truncated + (negative ? -1n : 1n) : truncated;
}

function roundsAway(mode: Mode, negative: boolean, pastHalf: number, odd: boolean): boolean {
  switch (mode) {
    case 'UP':
      return true;
    case 'DOWN':
      return false;
    case 'CEILING':
      return !negative;
    case 'FLOOR':
      return negative;
    case 'HALF_UP':
      return pastHalf >= 0;
    case 'HALF_DOWN':
      return pastHalf > 0;
    case 'HALF_EVEN':
      return pastHalf > 0 || (pastHalf === 0 && odd);
    case 'UNNECESSARY':
      throw inJava(fault('rounding-needed', undefined), { type: ArithmeticException, message: 'Rounding necessary' });
  }
}
