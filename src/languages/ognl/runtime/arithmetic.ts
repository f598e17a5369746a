import {
  BIG_DECIMAL,
  BIG_INTEGER,
  BigDecimal,
  convertTo,
  describe,
  divisor,
  isNull,
  isNumeric,
  isStringType,
  javaString,
  type MaybeType,
  narrow,
  type NumberKind,
  numberKindOf,
  primitiveOf,
  toDouble,
  toFloat,
  TypedNumber,
  widen,
} from '../../../java/index.js';
import { fault } from '../errors.js';
import type { ArithmeticOperator, BitOperator } from '../syntax/ast.js';

type Operations<Operator extends string, T> = Readonly<Record<Operator, (left: T, right: T) => T>>;

const ON_NUMBERS: Operations<ArithmeticOperator, number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
};

const ON_BIGINTS: Operations<ArithmeticOperator | BitOperator, bigint> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / divisor(right),
  '%': (left, right) => left % divisor(right),
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >> right,
};

const ON_DECIMALS: Operations<ArithmeticOperator, BigDecimal> = {
  '+': (left, right) => left.add(right),
  '-': (left, right) => left.subtract(right),
  '*': (left, right) => left.multiply(right),
  '/': (left, right) => left.divide(right, 'HALF_EVEN'),
  '%': (left, right) => left.remainder(right),
};

const LONGEST_SHIFT = 0xffffn;

/** The kind of number that a value counts as. Text counts as a double, as in OGNL. */
export function kindOf(value: unknown, type: MaybeType): NumberKind {
  const kind = numberKindOf(type);
  if (typeof value === 'number') {
    const misdeclared = (kind === 'int' || kind === 'long') && !Number.isInteger(value);
    return kind === undefined || misdeclared ? 'number' : kind;
  }
  if (typeof value === 'bigint') return kind === 'long' ? kind : BIG_INTEGER;
  if (typeof value === 'boolean' || primitiveOf(type) === 'char') return 'int';
  if (isNull(value)) return kind ?? 'number';
  if (value instanceof TypedNumber && value.type === 'float') return 'float';
  return value instanceof BigDecimal ? BIG_DECIMAL : 'double';
}

export function resultKind(left: unknown, leftType: MaybeType, right: unknown, rightType: MaybeType): NumberKind {
  const [one, other] = [kindOf(left, leftType), kindOf(right, rightType)];
  const kind = widen(one, other);
  // A fraction of unknown type must not be cut down to a BigInteger.
  return kind === BIG_INTEGER && (isFraction(left) || isFraction(right)) ? BIG_DECIMAL : kind;
}

/** `+`, which joins as soon as one side is not a number. */
export function add(left: unknown, leftType: MaybeType, right: unknown, rightType: MaybeType): unknown {
  if (isAddend(left, leftType) && isAddend(right, rightType)) return calculate('+', left, leftType, right, rightType);
  return javaString(left, leftType) + javaString(right, rightType);
}

export function calculate(
  operator: ArithmeticOperator,
  left: unknown,
  leftType: MaybeType,
  right: unknown,
  rightType: MaybeType,
): unknown {
  const kind = resultKind(left, leftType, right, rightType);
  const one = operandOf(operator, left, leftType);
  const other = operandOf(operator, right, rightType);
  if (kind === BIG_DECIMAL) return ON_DECIMALS[operator](BigDecimal.valueOf(one), BigDecimal.valueOf(other));
  if (kind === BIG_INTEGER) return ON_BIGINTS[operator](toBigInt(one), toBigInt(other));

  const result = ON_NUMBERS[operator](Number(one), Number(other));
  if (kind !== 'int' && kind !== 'long') return kind === 'float' ? toFloat(result) : result;
  const exact = typeof one === 'number' && typeof other === 'number' && Number.isSafeInteger(Math.trunc(result));
  return narrow(exact ? Math.trunc(result) : ON_BIGINTS[operator](toBigInt(one), toBigInt(other)), kind);
}

export function negate(value: unknown, type: MaybeType): unknown {
  const [kind, operand] = [kindOf(value, type), operandOf('-', value, type)];
  if (operand instanceof BigDecimal) return operand.negate();
  return kind === 'int' || kind === 'long' ? narrow(-operand, kind) : -operand;
}

/** The kind of whole number in which a value's bits are taken. */
function bitKindOf(value: unknown, type: MaybeType): 'int' | 'long' | typeof BIG_INTEGER {
  const kind = kindOf(value, type);
  if (kind === BIG_INTEGER || kind === BIG_DECIMAL) return BIG_INTEGER;
  return kind === 'int' || (kind === 'number' && value === ((value as number) | 0)) ? 'int' : 'long';
}

export function bitResultKind(
  operator: BitOperator,
  left: unknown,
  leftType: MaybeType,
  right: unknown,
  rightType: MaybeType,
): NumberKind {
  const kind = bitKindOf(left, leftType);
  return isShift(operator) ? kind : widen(kind, bitKindOf(right, rightType));
}

export function combineBits(
  operator: BitOperator,
  left: unknown,
  leftType: MaybeType,
  right: unknown,
  rightType: MaybeType,
): unknown {
  const kind = bitResultKind(operator, left, leftType, right, rightType);
  const one = toBigInt(operandOf(operator, left, leftType));
  const other = toBigInt(operandOf(operator, right, rightType));
  if (kind !== 'int' && kind !== 'long') {
    return ON_BIGINTS[operator](one, isShift(operator) ? other & LONGEST_SHIFT : other);
  }
  const bits = kind === 'int' ? 32 : 64;
  const shifted = operator === '>>>' ? BigInt.asUintN(bits, one) : one;
  return narrow(ON_BIGINTS[operator](shifted, isShift(operator) ? other & BigInt(bits - 1) : other), kind);
}

export function isShift(operator: BitOperator): boolean {
  return operator === '<<' || operator === '>>' || operator === '>>>';
}

/** The number that a value stands for, if any. Null is zero. */
export function numberOf(value: unknown, type: MaybeType): number | bigint | BigDecimal | undefined {
  if (isNumeric(value) || value instanceof BigDecimal) return value;
  return isNull(value) ? 0 : toDouble(value, type);
}

function operandOf(operator: string, value: unknown, type: MaybeType): number | bigint | BigDecimal {
  const number = numberOf(value, type);
  if (number === undefined) throw fault('operand-invalid', undefined, operator, describe(value));
  return number;
}

/** Whether OGNL computes with it as it is, which it also does with a boolean. */
export function isNumber(value: unknown): boolean {
  return isNumeric(value) || typeof value === 'boolean' || value instanceof BigDecimal || value instanceof TypedNumber;
}

function isAddend(value: unknown, type: MaybeType): boolean {
  return isNull(value) ? !isStringType(type) : isNumber(value);
}

function isFraction(value: unknown): boolean {
  return typeof value === 'number' && !Number.isInteger(value);
}

function toBigInt(value: number | bigint | BigDecimal): bigint {
  return convertTo(value, BIG_INTEGER) as bigint;
}
