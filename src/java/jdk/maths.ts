import { ArithmeticException } from '../values/exceptions.js';
import { compact, narrow } from '../values/numbers.js';
import { divisor, Double, type Whole } from './numbers.js';

/** The methods of `java.lang.Math` that JavaScript lacks, or has with another meaning. */
export const Maths = {
  round: (value: number): Whole => narrow(Math.round(value), 'long'),
  roundFloat: (value: number): number => Double.intValue(Math.round(value)),
  rint: (value: number): number => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value)),
  toRadians: (degrees: number): number => degrees * (Math.PI / 180),
  toDegrees: (radians: number): number => radians * (180 / Math.PI),

  floorMod: <T extends Whole>(value: T, other: Whole): T => compact(floorMod(value, other)) as T,
  floorDiv: <T extends Whole>(value: T, other: Whole): T =>
    compact((BigInt(value) - floorMod(value, other)) / divisor(other)) as T,

  toIntExact(value: Whole): number {
    if (narrow(value, 'int') != value) throw new ArithmeticException('integer overflow');
    return Number(value) | 0;
  },
};

export function floorMod(value: Whole, other: Whole): bigint {
  const modulus = divisor(other);
  return ((BigInt(value) % modulus) + modulus) % modulus;
}
