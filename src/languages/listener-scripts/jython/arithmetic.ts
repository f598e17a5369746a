import { compact } from '../../../java/index.js';
import { fault } from '../errors.js';
import { format } from './format.js';
import { Float, isFloat, isTrue, itemsOf, numberOf, Tuple, typeName } from './values.js';

export function unary(operator: string, operand: unknown): unknown {
  if (operator === 'not') return !isTrue(operand);
  if (numberOf(operand) === undefined)
    throw fault('listener-operands-invalid', undefined, `"${operator}"`, typeName(operand));
  return arithmetic('*', operator === '-' ? -1 : 1, operand);
}

export function arithmetic(operator: string, left: unknown, right: unknown): unknown {
  const [a, b] = [numberOf(left), numberOf(right)];
  if (a === undefined || b === undefined) return onSequences(operator, left, right);
  const dividesByZero = operator === '**' ? a === 0 && b < 0 : b === 0 && ['/', '//', '%'].includes(operator);
  if (dividesByZero) throw fault('listener-divisor-zero', undefined);
  if (isFloat(left) || isFloat(right) || (operator === '**' && b < 0)) return new Float(onFloats(operator, a, b));
  return compact(onIntegers(operator, BigInt(left as number), BigInt(right as number)));
}

function onFloats(operator: string, a: number, b: number): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '//':
      return Math.floor(a / b);
    case '%':
      return a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b;
    default:
      return a ** b;
  }
}

/** Division rounds down, and a remainder has the sign of the divisor. */
function onIntegers(operator: string, a: bigint, b: bigint): bigint {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '**':
      return a ** b;
    case '%':
      return ((a % b) + b) % b;
    default:
      return (a - onIntegers('%', a, b)) / b;
  }
}

function onSequences(operator: string, left: unknown, right: unknown): unknown {
  const [leftType, rightType] = [typeName(left), typeName(right)];
  const items = itemsOf(left);
  const likeLeft = (result: unknown[]): unknown => (left instanceof Tuple ? new Tuple(result) : result);
  if (operator === '%' && typeof left === 'string') return format(left, right);
  if (operator === '+' && leftType === rightType) {
    if (typeof left === 'string') return left + (right as string);
    if (items) return likeLeft([...items, ...itemsOf(right)!]);
  }
  if (operator === '*' && leftType === 'int') return onSequences(operator, right, left);
  if (operator === '*' && rightType === 'int') {
    const length = Math.max(0, Number(right));
    if (typeof left === 'string') return left.repeat(length);
    if (items) return likeLeft(Array.from({ length }, () => items).flat());
  }
  throw fault('listener-operands-invalid', undefined, `"${operator}"`, leftType, rightType);
}
