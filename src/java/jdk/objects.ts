import { present } from '../values/catching.js';
import { declareName } from '../values/declarations.js';
import { strictlyEquals, javaHashCode } from '../values/equality.js';
import { NullPointerException } from '../values/exceptions.js';
import { isObject, methodOf } from '../values/guards.js';
import { isDate, isNull } from '../values/kinds.js';
import { type Comparator, javaCompare, orderOf, ReverseOrder } from '../values/order.js';
import { javaString } from '../values/printing.js';
import { unbox } from '../values/typed-number.js';
import { Double, Long } from './numbers.js';

/** What `new Object()` makes. A plain object would count as a map, and equal any other empty one. */
export class JavaObject {}
declareName(JavaObject, 'java.lang.Object');

/** `left.equals(right)`. */
export function equals(left: unknown, right: unknown): boolean {
  return strictlyEquals(present(left), right);
}

/** `left.compareTo(right)`. */
export function compare(left: unknown, right: unknown): number {
  return javaCompare(present(left), present(right));
}

/** `value.hashCode()`. */
export function hashCode(value: unknown): number {
  return Objects.hashCode(present(value));
}

const HASHES: Readonly<Record<string, (value: number) => number>> = {
  long: Long.hashCode,
  double: Double.hashCode,
  float: Double.floatToIntBits,
};

/** The static methods of `java.util.Objects`. */
export const Objects = {
  equals: (left: unknown, right: unknown): boolean => Object.is(left, right) || strictlyEquals(left, right),

  hashCode: (value: unknown): number => javaHashCode(value),

  /** `type` is that of all the values, where they are the numbers of an array. */
  hash: (values: readonly unknown[], type = ''): number =>
    isNull(values) ? 0 : javaHashCode((values as number[]).map(HASHES[type] ?? Objects.hashCode)),

  toString: (value: unknown, fallback: string): string => (isNull(value) ? fallback : javaString(value)),

  /** `instanceof Comparable`. */
  isComparable: (value: unknown): boolean =>
    !isNull(value) && (!isObject(unbox(value)) || isDate(value) || methodOf(value, 'compareTo') !== undefined),

  requireNonNull<T>(value: T, message?: string): T {
    if (isNull(value)) throw new NullPointerException(message);
    return value;
  },
};

/** The static and default methods of `java.util.Comparator`. */
export const Comparators = {
  naturalOrder: <T>(): Comparator<T> => new ReverseOrder(new ReverseOrder()),

  reversed: <T>(comparator?: Comparator<T>): Comparator<T> => new ReverseOrder(comparator),

  comparing<T, Key>(keyOf: (value: T) => Key, comparator?: unknown): Comparator<T> {
    const order = orderOf(comparator);
    return { compare: (left, right) => order(keyOf(left), keyOf(right)) };
  },

  thenComparing<T>(first: Comparator<T>, second: unknown): Comparator<T> {
    const [one, other] = [orderOf(first), orderOf(second)];
    return { compare: (left, right) => one(left, right) || other(left, right) };
  },

  thenComparingBy: <T, Key>(first: Comparator<T>, keyOf: (value: T) => Key, comparator?: unknown): Comparator<T> =>
    Comparators.thenComparing(first, Comparators.comparing(keyOf, comparator)),

  nullsFirst: <T>(comparator: Comparator<T>): Comparator<T> => placingNulls(-1, comparator),
  nullsLast: <T>(comparator: Comparator<T>): Comparator<T> => placingNulls(1, comparator),

  /** `Map.Entry.comparingByKey` and `comparingByValue`. */
  comparingEntries: <T>(part: 'key' | 'value', comparator?: unknown): Comparator<T> =>
    Comparators.comparing((entry) => (entry as Record<string, unknown>)[part], comparator),
};

function placingNulls<T>(side: number, comparator: Comparator<T>): Comparator<T> {
  const order = isNull(comparator) ? () => 0 : orderOf(comparator);
  return {
    compare: (left, right) =>
      isNull(left) || isNull(right)
        ? side * Number(isNull(left)) - side * Number(isNull(right)) || 0
        : order(left, right),
  };
}
