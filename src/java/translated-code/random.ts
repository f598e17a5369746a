import { randomInt } from 'node:crypto';
import { compact, IllegalArgumentException } from '../index.js';

// The constants of the generator that the JDK's documentation specifies.
const MULTIPLIER = 0x5deece66dn;
const INCREMENT = 0xbn;
const BITS = 48;

/** `java.util.Random`: the same seed gives the same numbers as in Java. It is as unfit for secrets. */
export class Random {
  private state: number;

  constructor(seed: number = randomInt(2 ** 47)) {
    this.state = Number(BigInt.asUintN(BITS, BigInt(seed) ^ MULTIPLIER));
  }

  nextInt(bound?: number): number {
    if (bound === undefined) return this.next(32) | 0;
    if (bound <= 0) throw new IllegalArgumentException('bound must be positive');
    if ((bound & -bound) === bound) return Math.floor(this.next(31) / (2 ** 31 / bound));
    for (;;) {
      const bits = this.next(31);
      const value = bits % bound;
      // The last, incomplete run of values would make the low ones likelier.
      if (bits - value + bound <= 2 ** 31) return value;
    }
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  nextFloat(): number {
    return this.next(24) / 2 ** 24;
  }

  nextLong(): number | bigint {
    return compact(BigInt.asIntN(64, (BigInt(this.nextInt()) << 32n) + BigInt(this.nextInt())));
  }

  nextBytes(bytes: number[]): void {
    for (let start = 0; start < bytes.length; start += 4) {
      const word = this.nextInt();
      for (let index = start; index < Math.min(start + 4, bytes.length); index++)
        bytes[index] = (word << (24 - 8 * (index - start))) >> 24;
    }
  }

  protected next(bits: number): number {
    this.state = Number(BigInt.asUintN(BITS, BigInt(this.state) * MULTIPLIER + INCREMENT));
    return Math.floor(this.state / 2 ** (BITS - bits));
  }
}

/** `java.security.SecureRandom`. */
export class SecureRandom extends Random {
  protected override next(bits: number): number {
    return randomInt(2 ** bits);
  }
}

/** `Collections.shuffle`. A seeded generator gives the order that it gives in Java. */
export function shuffle(list: unknown[], random = new Random()): void {
  for (let count = list.length; count > 1; count--) {
    const other = random.nextInt(count);
    [list[count - 1], list[other]] = [list[other], list[count - 1]];
  }
}
