import { doubleToString } from './numbers.js';

/** A number with its Java type, for the few methods that ask which box an argument is in. It equals no plain value. */
export class TypedNumber {
  constructor(
    readonly value: number | bigint,
    readonly type: string,
  ) {}

  toString(): string {
    const { value, type } = this;
    if (type !== 'float' && type !== 'double') return String(value);
    return doubleToString(Number(value), type);
  }
}

/** An argument that keeps its type, as in `String.format('%02x', aByte)`. Null stays null. */
export function typed(value: unknown, type: string): unknown {
  return value === null || value === undefined ? null : new TypedNumber(value as number, type);
}
