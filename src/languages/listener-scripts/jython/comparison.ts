import { types } from 'node:util';
import { javaCompare, javaEquals } from '../../../java/index.js';
import { fault } from '../errors.js';
import { entriesOf, exported, itemsOf, numberOf, typeName } from './values.js';

export function compare(operator: string, left: unknown, right: unknown): boolean {
  switch (operator) {
    case '==':
      return equals(left, right);
    case '!=':
    case '<>':
      return !equals(left, right);
    case 'is':
      return (left ?? null) === (right ?? null);
    case 'is not':
      return !compare('is', left, right);
    case 'in':
      return contains(right, left);
    case 'not in':
      return !contains(right, left);
    case '<':
      return order(left, right) < 0;
    case '<=':
      return order(left, right) <= 0;
    case '>':
      return order(left, right) > 0;
    default:
      return order(left, right) >= 0;
  }
}

function equals(left: unknown, right: unknown): boolean {
  if (numberOf(left) !== undefined && numberOf(right) !== undefined) return order(left, right) === 0;
  const [a, b] = [itemsOf(left), itemsOf(right)];
  if (!a || !b) return javaEquals(left, right);
  return typeName(left) === typeName(right) && a.length === b.length && a.every((item, i) => equals(item, b[i]));
}

function contains(container: unknown, value: unknown): boolean {
  if (typeof container === 'string' && typeof value === 'string') return container.includes(value);
  const members = types.isSet(container) ? container : (itemsOf(container) ?? entriesOf(container)?.keys());
  if (!members) throw fault('listener-operands-invalid', undefined, '"in"', typeName(value), typeName(container));
  return [...members].some((member) => equals(member, value));
}

/** Python 2 orders any two values: None first, then numbers, then the rest by the name of their type. */
function order(left: unknown, right: unknown): number {
  const [leftRank, rightRank] = [rank(left), rank(right)];
  if (leftRank !== rightRank) return leftRank < rightRank ? -1 : 1;
  if (left == null) return 0;
  if (numberOf(left) !== undefined) {
    const [a, b] = [exported(left) as number, exported(right) as number];
    // The operators compare a bigint exactly. NaN is neither below, above nor equal.
    return a <= b || a >= b ? Number(a > b) - Number(a < b) : NaN;
  }
  const [a, b] = [itemsOf(left), itemsOf(right)];
  if (!a || !b) return javaCompare(left, right);
  const differing = a.findIndex((item, index) => index < b.length && !equals(item, b[index]));
  return differing < 0 ? a.length - b.length : order(a[differing], b[differing]);
}

function rank(value: unknown): string {
  if (value == null) return '0';
  return numberOf(value) === undefined ? typeName(value) : '1';
}
