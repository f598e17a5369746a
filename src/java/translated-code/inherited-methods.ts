// What Object and Throwable do themselves, for the `super.x()` of a class that overrides it.

import { declaredName } from '../index.js';
import { type Class, hasInterface } from './classes.js';
import { CloneNotSupportedException, localizedMessageOf } from './exceptions.js';
import { identityHashCode, present } from './library.js';

/** `value.clone()`. */
export function clone(value: unknown): unknown {
  const own = (present(value) as { clone?: unknown }).clone;
  return typeof own === 'function' ? own.call(value) : shallowCopy(value as object);
}

/** `super.clone()`: an instance of the same class with the same fields, for which no constructor runs. */
export function shallowCopy(value: object): unknown {
  if (!hasInterface(value, 'java.lang.Cloneable')) throw new CloneNotSupportedException(classNameOf(value));
  return Object.create(Object.getPrototypeOf(value) as object, Object.getOwnPropertyDescriptors(value));
}

/** `super.toString()`. */
export function inheritedText(value: object): string {
  if (value instanceof Error) return exceptionText(value);
  const { hashCode } = value as { hashCode?: () => number };
  return `${classNameOf(value)}@${((hashCode?.call(value) ?? identityHashCode(value)) >>> 0).toString(16)}`;
}

function exceptionText(error: Error): string {
  const message = localizedMessageOf(error);
  return message === null ? classNameOf(error) : `${classNameOf(error)}: ${message}`;
}

/** Shows what an overridden `getMessage()` gives to logs and error pages, where the constructor was given no message. */
export function declareMessage(type: Class<{ getMessage(): string }>): void {
  Object.defineProperty(type.prototype, 'message', {
    configurable: true,
    get(this: { getMessage(): string }) {
      try {
        return this.getMessage() ?? '';
      } catch {
        // JavaScript reads it as the error is made, before its fields have values.
        return '';
      }
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'message', { value, writable: true, configurable: true });
    },
  });
}

function classNameOf({ constructor }: object): string {
  return declaredName(constructor) ?? constructor.name;
}
