import { javaString, type Primitive } from '../../java/index.js';
import { fault } from '../errors.js';

interface WholeKind {
  readonly prefix: string;
  readonly bits: number;
}

export const WHOLE_KINDS = {
  byte: { prefix: 'b', bits: 8 },
  short: { prefix: 's', bits: 16 },
  int: { prefix: '', bits: 32 },
  long: { prefix: 'l', bits: 64 },
} as const satisfies Record<string, WholeKind>;

const WHOLE = /^[+-]?\d{1,32}$/;
const FLOATING = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)$/;

/** Writes a number as its declared Java type if it fits that, else as the first of int, long and double that holds it. */
export function squeezeNumber(value: number, primitive: Primitive | undefined): string {
  if (primitive === 'float') return `f${javaString(value, 'float')}`;
  if (primitive === 'double' || !Number.isSafeInteger(value)) return `d${javaString(value, 'double')}`;
  if (primitive === 'byte' || primitive === 'short' || primitive === 'long') {
    const { prefix, bits } = WHOLE_KINDS[primitive];
    if (fits(BigInt(value), bits)) return prefix + value;
  }
  return (value | 0) === value ? String(value) : `l${value}`;
}

/** A long comes back as a number when that is exact, so a small bigint is written as one only if declared so. */
export function squeezeBigInt(value: bigint, primitive: Primitive | undefined): string | undefined {
  const isLong = fits(value, WHOLE_KINDS.long.bits) && (primitive === 'long' || !Number.isSafeInteger(Number(value)));
  return isLong ? `l${value}` : undefined;
}

export function unsqueezeWhole(text: string, { prefix, bits }: WholeKind): number | bigint {
  const digits = text.slice(prefix.length);
  if (WHOLE.test(digits)) {
    // Adding zero turns -0, which no whole Java type has, into 0.
    const value = Number(digits) + 0;
    if (!Number.isSafeInteger(value)) {
      if (fits(BigInt(digits), bits)) return BigInt(digits);
    } else if (value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1)) {
      return value;
    }
  }
  throw fault('sp-malformed', undefined, text);
}

export function unsqueezeFloating(text: string): number {
  const digits = text.slice(1);
  if (!FLOATING.test(digits)) throw fault('sp-malformed', undefined, text);
  return Number(digits);
}

function fits(value: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, value) === value;
}
