import {
  BigDecimal,
  elementsOf,
  elementType,
  isNull,
  javaCompare,
  javaEquals,
  type MaybeType,
} from '../../../java/index.js';
import { isNumber, numberOf } from './arithmetic.js';

/** `==`: a number equals whatever stands for the same number, and anything else goes by `equals`. */
export function areEqual(left: unknown, leftType: MaybeType, right: unknown, rightType: MaybeType): boolean {
  if (isNull(left) || isNull(right) || !(isNumber(left) || isNumber(right))) return javaEquals(left, right);
  // A boolean is only ever equal to a number, not to text that spells one.
  if (typeof left === 'string' || typeof right === 'string') {
    if (typeof left === 'boolean' || typeof right === 'boolean' || left === '' || right === '') return false;
  }
  return compareNumbers(left, leftType, right, rightType) === 0;
}

/** The order for `<` and its kin. NaN makes all of them false. */
export function compare(left: unknown, leftType: MaybeType, right: unknown, rightType: MaybeType): number {
  if (isNull(left) && isNull(right)) return 0;
  const order = isNumber(left) || isNumber(right) ? compareNumbers(left, leftType, right, rightType) : undefined;
  return order ?? javaCompare(left, right);
}

/** `in` */
export function isAmong(value: unknown, type: MaybeType, source: unknown, sourceType: MaybeType): boolean {
  if (isNull(source)) return false;
  if (source instanceof Set && source.has(value)) return true;
  const elements = Array.isArray(source) ? source : elementsOf(source);
  for (let index = 0; index < elements.length; index++) {
    if (areEqual(value, type, elements[index], elementType(sourceType, index))) return true;
  }
  return false;
}

function compareNumbers(left: unknown, leftType: MaybeType, right: unknown, rightType: MaybeType): number | undefined {
  const one = numberOf(left, leftType);
  const other = numberOf(right, rightType);
  if (one === undefined || other === undefined) return undefined;
  if (one instanceof BigDecimal || other instanceof BigDecimal) return BigDecimal.valueOf(one).compareTo(other);
  return Number.isNaN(one) || Number.isNaN(other) ? NaN : javaCompare(one, other);
}

/** JavaScript's `===`, but that undefined is null, and that a long is the same as a number or as a bigint. */
export function areIdentical(left: unknown, right: unknown): boolean {
  const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
  return (left ?? null) === (right ?? null) || (isNumber(left) && isNumber(right) && left == right);
}
