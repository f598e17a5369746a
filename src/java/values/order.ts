import { fault } from '../errors.js';
import { NullPointerException } from './exceptions.js';
import { isWrittenFunction, methodOf } from './guards.js';
import { describe, isDate, isNull, isNumeric } from './kinds.js';
import { inJava } from './throwable.js';
import { TypedNumber, unbox } from './typed-number.js';

/** `java.util.Comparator`. */
export interface Comparator<T = unknown> {
  compare(left: T, right: T): number;
}

export type Order = (left: unknown, right: unknown) => number;

/** As `Comparable.compareTo`. NaN comes last. */
export function javaCompare(left: unknown, right: unknown): number {
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right);
  if (isNumeric(left) && isNumeric(right)) {
    return left < right ? -1 : Number(left > right) || Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  }
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  if (left instanceof TypedNumber || right instanceof TypedNumber) return javaCompare(unbox(left), unbox(right));
  const compareTo = methodOf(left, 'compareTo');
  if (compareTo && !isNull(right)) return Number(compareTo.call(left, right));
  if (isDate(left) && isDate(right)) return Math.sign(left.getTime() - right.getTime());
  const error = fault('comparison-impossible', undefined, describe(left), describe(right));
  throw isNull(left) || isNull(right) ? inJava(error, { type: NullPointerException }) : error;
}

function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const difference = left.charCodeAt(i) - right.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

/** Unlike `<`, it puts -0.0 before 0.0. */
export function naturalOrder(left: unknown, right: unknown): number {
  return javaCompare(left, right) || Number(Object.is(right, -0)) - Number(Object.is(left, -0));
}

/** The order that a Comparator or a function stands for; the natural one for null. */
export function orderOf(comparator: unknown): Order {
  if (isNull(comparator)) return naturalOrder;
  const compare = methodOf(comparator, 'compare') ?? (isWrittenFunction(comparator) ? comparator : undefined);
  if (!compare) throw fault('argument-invalid', undefined, 'a Comparator', describe(comparator));
  return (left, right) => Number(compare.call(comparator, left, right));
}

/** The reverse of a comparator, or of the natural order. It is a class so that a session can hold it. */
export class ReverseOrder<T = unknown> implements Comparator<T> {
  constructor(private readonly comparator: unknown = null) {}

  compare(left: T, right: T): number {
    return orderOf(this.comparator)(right, left);
  }
}
