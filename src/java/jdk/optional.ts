import { present } from '../values/catching.js';
import { declareApi } from '../values/declarations.js';
import { javaEquals, javaHashCode } from '../values/equality.js';
import { NoSuchElementException } from '../values/exceptions.js';
import { isNull } from '../values/kinds.js';
import { javaString } from '../values/printing.js';

/** `java.util.Optional`. */
export class Optional<T = unknown> {
  private constructor(private readonly value: T) {}

  static empty<T>(): Optional<T> {
    return new Optional<T>(null!);
  }

  static of<T>(value: T): Optional<T> {
    return new Optional<T>(present(value));
  }

  static ofNullable<T>(value: T): Optional<T> {
    return new Optional(value);
  }

  get present(): boolean {
    return !isNull(this.value);
  }

  get empty(): boolean {
    return !this.present;
  }

  get(): T {
    return this.orElseThrow();
  }

  orElse(other: T): T {
    return this.value ?? other;
  }

  orElseGet(make: () => T): T {
    return this.value ?? make();
  }

  orElseThrow(make: () => unknown = () => new NoSuchElementException('No value present')): T {
    if (this.empty) throw make();
    return this.value;
  }

  ifPresent(use: (value: T) => void): void {
    if (this.present) use(this.value);
  }

  filter(test: (value: T) => boolean): Optional<T> {
    return this.present && test(this.value) ? this : Optional.empty();
  }

  map<U>(change: (value: T) => U): Optional<U> {
    return this.present ? new Optional(change(this.value)) : Optional.empty();
  }

  flatMap<U>(change: (value: T) => Optional<U>): Optional<U> {
    return this.present ? present(change(this.value)) : Optional.empty();
  }

  equals(other: unknown): boolean {
    return other instanceof Optional && javaEquals(this.value, other.value);
  }

  hashCode(): number {
    return javaHashCode(this.value);
  }

  toString(): string {
    return this.present ? `Optional[${javaString(this.value)}]` : 'Optional.empty';
  }
}
declareApi(Optional, 'java.util.Optional');
