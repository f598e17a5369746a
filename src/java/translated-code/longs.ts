import { fault } from './errors.js';
import { callStatic } from './jdk.js';

/** `(long)` of a float, a double or a bigint. It fails where it would lose digits. */
export function toLong(value: number | bigint): number {
  return exact(typeof value === 'bigint' ? value : Math.trunc(value) || 0);
}

/** `Long.parseLong`. It fails where it would lose digits. */
export function parseLong(text: string): number {
  return exact(callStatic<number | bigint>('Long', 'parseLong', text ?? 'null'));
}

/** `+` of longs. It fails where it would lose digits. */
export function addLong(left: number, right: number): number {
  return exact(left + right);
}

/** `*` of longs. It fails where it would lose digits. */
export function multiplyLong(left: number, right: number): number {
  return exact(left * right + 0);
}

/** `&` of longs. Like those that follow, it works with 64 bits, and fails where the result needs more than 53. */
export function andLong(left: number, right: number): number {
  return fromBits(BigInt(left) & BigInt(right));
}

/** `|` of longs. */
export function orLong(left: number, right: number): number {
  return fromBits(BigInt(left) | BigInt(right));
}

/** `^` of longs. */
export function xorLong(left: number, right: number): number {
  return fromBits(BigInt(left) ^ BigInt(right));
}

/** `<<` of a long. */
export function shiftLeftLong(value: number, distance: number): number {
  return fromBits(BigInt(value) << BigInt(distance & 63));
}

/** `>>` of a long. */
export function shiftRightLong(value: number, distance: number): number {
  return fromBits(BigInt(value) >> BigInt(distance & 63));
}

/** `>>>` of a long. */
export function unsignedShiftLong(value: number, distance: number): number {
  return fromBits(BigInt.asUintN(64, BigInt(value)) >> BigInt(distance & 63));
}

/** `(int) (value ^ (value >>> 32))`. */
export function hashLong(value: number | bigint): number {
  const bits = BigInt(value);
  return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
}

function fromBits(bits: bigint): number {
  return exact(BigInt.asIntN(64, bits));
}

function exact(value: number | bigint): number {
  if (!Number.isSafeInteger(Number(value))) throw fault('java-long-inexact', undefined, value as number);
  return Number(value);
}
