import { doubleToString } from './numbers.js';

/**
 * A number with its Java type, where the value alone would not tell it: the Double 2.0 as an Object, or the byte that
 * `%02x` is given. As a Number object it still computes and goes into JSON as its value does.
 */
export class TypedNumber extends Number {
  constructor(
    readonly value: number | bigint,
    readonly type: string,
  ) {
    super(value);
  }

  static fromStored([value, type]: [number, string]): TypedNumber {
    return new TypedNumber(value, type);
  }

  toStored(): [number | bigint, string] {
    return [this.value, this.type];
  }

  equals(other: unknown): boolean {
    return other instanceof TypedNumber && other.type === this.type && Object.is(other.value, this.value);
  }

  override toString(): string {
    const { value, type } = this;
    if (type !== 'float' && type !== 'double') return String(value);
    return doubleToString(Number(value), type);
  }
}

/** An argument that keeps its type, as in `String.format('%02x', aByte)`. Null stays null. */
export function typed(value: unknown, type: string): unknown {
  return value === null || value === undefined ? null : new TypedNumber(unbox(value) as number, type);
}

/** A double or a float that becomes an Object. It stays a plain number if that prints the same, as 2.5 does. */
export function box(value: number, type: 'double' | 'float' = 'double'): number {
  if (typeof value !== 'number' || (type === 'double' && doubleToString(value) === String(value))) return value;
  return new TypedNumber(value, type) as unknown as number;
}

/** The plain number in a box. Any other value stays as it is. */
export function unbox<T>(value: T): T {
  return value instanceof TypedNumber ? (value.value as T) : value;
}
