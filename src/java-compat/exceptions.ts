import { TapestryError } from '../diagnostics/index.js';
import { javaString } from '../java/index.js';
import { isNotPorted } from './unported.js';

/** `java.lang.Exception`, which takes a message, a cause, or both. */
export class Exception extends Error {
  constructor(messageOrCause?: string | Error | null, cause?: Error | null) {
    const wraps = typeof messageOrCause === 'object' && messageOrCause !== null;
    const reason = wraps ? messageOrCause : cause;
    super(wraps ? javaString(messageOrCause) : (messageOrCause ?? undefined), reason ? { cause: reason } : undefined);
    this.name = new.target.name;
  }
}

/** `java.io.IOException`. */
export class IOException extends Exception {}
/** `java.rmi.RemoteException`. */
export class RemoteException extends IOException {}
/** `java.sql.SQLException`. */
export class SQLException extends Exception {}
/** `java.lang.RuntimeException`. */
export class RuntimeException extends Exception {}
/** `java.lang.ArithmeticException`. */
export class ArithmeticException extends RuntimeException {}
/** `java.lang.IllegalArgumentException`. */
export class IllegalArgumentException extends RuntimeException {}
/** `java.lang.IllegalStateException`. */
export class IllegalStateException extends RuntimeException {}
/** `java.lang.IndexOutOfBoundsException`. */
export class IndexOutOfBoundsException extends RuntimeException {}
/** `java.util.MissingResourceException`. */
export class MissingResourceException extends RuntimeException {}
/** `java.util.NoSuchElementException`. */
export class NoSuchElementException extends RuntimeException {}
/** `java.lang.NullPointerException`. */
export class NullPointerException extends RuntimeException {}
/** `java.lang.NumberFormatException`. */
export class NumberFormatException extends IllegalArgumentException {}
/** `java.lang.UnsupportedOperationException`. */
export class UnsupportedOperationException extends RuntimeException {}

/** What Java throws where the JDK subset throws an error of this code. */
const BY_CODE: Readonly<Record<string, typeof Exception>> = {
  'argument-invalid': IllegalArgumentException,
  'collection-read-only': UnsupportedOperationException,
  'conversion-failed': NumberFormatException,
  'division-by-zero': ArithmeticException,
  'element-missing': NoSuchElementException,
  'index-out-of-range': IndexOutOfBoundsException,
  'regex-invalid': IllegalArgumentException,
  'rounding-needed': ArithmeticException,
  'target-null': NullPointerException,
};

const CHECKED_NAMES = ['ParseException', 'ValidatorException'];

/** Whether `catch (type e)` takes what was thrown, also if JavaScript or the framework threw it. */
export function isException(thrown: unknown, type: typeof Exception): boolean {
  if (thrown instanceof Exception) return thrown instanceof type;
  if (typeof thrown !== 'object' || thrown === null || !('stack' in thrown) || isNotPorted(thrown)) return false;
  const counterpart = counterpartOf(thrown as Error);
  return counterpart === type || counterpart.prototype instanceof type;
}

function counterpartOf(error: Error): typeof Exception {
  if (CHECKED_NAMES.includes(error.name)) return Exception;
  if (error.name === 'TypeError' && /\b(null|undefined)\b/.test(error.message)) return NullPointerException;
  return (error instanceof TapestryError && BY_CODE[error.code]) || RuntimeException;
}

/** `getMessage()`, which is null if none was given. */
export function messageOf(error: Error): string {
  return Object.hasOwn(error, 'message') ? error.message : null!;
}
