import { narrow } from '../index.js';
import { ArithmeticException } from './exceptions.js';
import { callStatic } from './jdk.js';

/** `/` of whole numbers. */
export function divide(dividend: number, divisor: number): number {
  return (dividend - remainder(dividend, divisor)) / divisor + 0;
}

/** `%` of whole numbers. Adding zero turns JavaScript's negative zero into Java's only one. */
export function remainder(dividend: number, divisor: number): number {
  if (divisor === 0) throw new ArithmeticException('/ by zero');
  return (dividend % divisor) + 0;
}

/** `(int)` of a float or a double. */
export function toInt(value: number): number {
  return narrow(Math.min(Math.max(value, -(2 ** 31)), 2 ** 31 - 1), 'int') as number;
}

/** `Integer.parseInt`. */
export function parseInt(text: string): number {
  return callStatic('Integer', 'parseInt', text ?? 'null');
}

/** `Double.parseDouble`. */
export function parseDouble(text: string): number {
  return callStatic('Double', 'parseDouble', text);
}

/** `&` of booleans, which works out both sides. */
export function both(left: boolean, right: boolean): boolean {
  return left && right;
}

/** `|` of booleans, which works out both sides. */
export function either(left: boolean, right: boolean): boolean {
  return left || right;
}
