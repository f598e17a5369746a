import { TapestryError } from '../../support/diagnostics/index.js';
import { fault } from './errors.js';

/** A Java type that has no counterpart. Its values can be kept and passed on, but not used. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the name is there for the reader
export type Unported<JavaName extends string> = unknown;

/** Throws the error `java-not-ported`, which no translated `catch` takes. A stub's member gives no reason. */
export function notPorted(member: string, reason?: string): never {
  throw fault('java-not-ported', undefined, member, reason);
}

export function isNotPorted(error: unknown): boolean {
  return error instanceof TapestryError && error.code === 'java-not-ported';
}

/** Runs a static initializer. If it meets what is not ported, reading these fields fails, and the others still work. */
export function initializeStatics(type: object, fields: readonly string[], initialize: () => void): void {
  try {
    initialize();
  } catch (error) {
    if (!isNotPorted(error)) throw error;
    for (const name of fields) {
      unportedField(type, name, () => {
        throw error;
      });
    }
  }
}

/** Makes reading a field fail until it is assigned. */
export function unportedField(holder: object, name: string, fail: () => never): void {
  Object.defineProperty(holder, name, {
    configurable: true,
    enumerable: false,
    get: fail,
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, configurable: true, enumerable: true, writable: true });
    },
  });
}
