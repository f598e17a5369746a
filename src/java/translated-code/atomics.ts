import { declareName } from '../index.js';

/** `AtomicInteger`, `AtomicLong`, `AtomicBoolean` and `AtomicReference`. Translated code has one thread. */
export class Atomic<T = unknown> {
  constructor(public value: T) {}

  static getAndAdd(counter: Atomic<number>, amount: number): number {
    return counter.swap(counter.value + amount);
  }

  /** Gives the value that it had. */
  swap(value: T): T {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  compareAndSet(expected: T, value: T): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }

  toString(): string {
    return String(this.value);
  }
}
declareName(Atomic, 'java.util.concurrent.atomic.AtomicReference');
