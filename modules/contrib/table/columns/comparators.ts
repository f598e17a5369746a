import { javaCompare } from 'nest-tapestry';
import type { Comparator } from '../contracts.js';
import { fault } from '../errors.js';

interface ValueColumn {
  readonly columnName: string;
  getColumnValue(row: unknown): unknown;
}

/** Values of different kinds sort in this order. Those that have no order of their own rank with null. */
const Kind = { unordered: 0, text: 1, boolean: 2, number: 3, date: 4, comparable: 5 } as const;

/** Orders rows by their values in a column: with a comparator of values, or else as Java would. */
export class ColumnComparator {
  constructor(
    private readonly column: ValueColumn,
    private readonly comparator: Comparator | null = null,
  ) {}

  compare(left: unknown, right: unknown): number {
    return orderOf(this.comparator ?? compareNaturally)(this.valueIn(left), this.valueIn(right));
  }

  private valueIn(row: unknown): unknown {
    const value = this.column.getColumnValue(row);
    if (!(value instanceof Promise)) return value;
    value.catch(() => undefined);
    throw fault('table-sort-promised', undefined, this.column.columnName);
  }
}

/** The opposite of an order. */
export class ReverseComparator {
  constructor(private readonly comparator: Comparator) {}

  compare(left: unknown, right: unknown): number {
    return orderOf(this.comparator)(right, left);
  }
}

export function orderOf(comparator: Comparator): (left: unknown, right: unknown) => number {
  return typeof comparator === 'function' ? comparator : (left, right) => comparator.compare(left, right);
}

function compareNaturally(left: unknown, right: unknown): number {
  const kind = kindOf(left);
  return kind - kindOf(right) || (kind === Kind.unordered ? 0 : javaCompare(left, right));
}

function kindOf(value: unknown): number {
  if (typeof value === 'string') return Kind.text;
  if (typeof value === 'boolean') return Kind.boolean;
  if (typeof value === 'number' || typeof value === 'bigint') return Number.isNaN(value) ? Kind.unordered : Kind.number;
  if (value instanceof Number) return Kind.number;
  if (value instanceof Date) return Kind.date;
  return typeof value === 'object' && value !== null && 'compareTo' in value ? Kind.comparable : Kind.unordered;
}
