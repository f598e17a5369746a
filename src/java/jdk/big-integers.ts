import { type Bytes, bytesOf, signedBytes } from '../io/bytes.js';
import { present } from '../values/catching.js';
import { ArithmeticException, NumberFormatException } from '../values/exceptions.js';
import { checkedSize } from '../values/guards.js';
import { hashBigInteger } from '../values/numbers.js';
import { BIG_INTEGER } from '../values/static-types.js';
import { floorMod } from './maths.js';
import { divisor, parseBig } from './numbers.js';

const LARGEST_EXPONENT = 10_000;

/** The methods of `java.math.BigInteger` for which a bigint has no operator. */
export const BigIntegers = {
  parse: (text: string, radix?: number): bigint => parseBig(present(text), BIG_INTEGER, radix),

  /** From a two's complement, or with a sign from a magnitude. */
  fromBytes(bytes: Bytes, sign?: number): bigint {
    const magnitude = BigInt(`0x0${bytesOf(bytes).toString('hex')}`);
    if (Math.abs(sign ?? 1) > 1 || (sign === 0 && magnitude > 0n))
      throw new NumberFormatException('Invalid signum value');
    return sign === undefined ? BigInt.asIntN(bytes.length * 8, magnitude) : BigInt(sign) * magnitude;
  },

  toByteArray(value: bigint): number[] {
    const count = (BigIntegers.bitLength(value) >> 3) + 1;
    return signedBytes(
      Buffer.from(
        BigInt.asUintN(count * 8, value)
          .toString(16)
          .padStart(count * 2, '0'),
        'hex',
      ),
    );
  },

  divide: (value: bigint, other: bigint): bigint => value / divisor(other),
  remainder: (value: bigint, other: bigint): bigint => value % divisor(other),
  mod: (value: bigint, modulus: bigint): bigint => floorMod(value, positive(modulus)),
  abs: (value: bigint): bigint => (value < 0n ? -value : value),
  min: (value: bigint, other: bigint): bigint => (value < other ? value : other),
  max: (value: bigint, other: bigint): bigint => (value > other ? value : other),
  shiftLeft: (value: bigint, count: number): bigint => value << BigInt(count),
  bitLength: (value: bigint): number => (value < 0n ? ~value : value).toString(2).replace(/^0/, '').length,

  testBit(value: bigint, index: number): boolean {
    if (index < 0) throw new ArithmeticException('Negative bit address');
    return ((value >> BigInt(index)) & 1n) === 1n;
  },

  pow(value: bigint, exponent: number): bigint {
    if (exponent < 0) throw new ArithmeticException('Negative exponent');
    return value ** BigInt(checkedSize(exponent, LARGEST_EXPONENT));
  },

  gcd(value: bigint, other: bigint): bigint {
    let [left, right] = [value, other];
    while (right !== 0n) [left, right] = [right, left % right];
    return BigIntegers.abs(left);
  },

  hashCode: hashBigInteger,
};

function positive(modulus: bigint): bigint {
  if (modulus <= 0n) throw new ArithmeticException('BigInteger: modulus not positive');
  return modulus;
}
