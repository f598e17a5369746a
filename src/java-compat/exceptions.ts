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

// The exceptions of the JDK that have these names.
export class IOException extends Exception {}
export class RemoteException extends IOException {}
export class SQLException extends Exception {}
export class RuntimeException extends Exception {}
export class ArithmeticException extends RuntimeException {}
export class IllegalArgumentException extends RuntimeException {}
export class IllegalStateException extends RuntimeException {}
export class IndexOutOfBoundsException extends RuntimeException {}
export class MissingResourceException extends RuntimeException {}
export class NoSuchElementException extends RuntimeException {}
export class NullPointerException extends RuntimeException {}
export class NumberFormatException extends IllegalArgumentException {}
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
