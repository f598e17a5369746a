import { TapestryError } from '../../support/diagnostics/index.js';
import * as java from './exceptions.js';
import { isError } from './kinds.js';
import { counterpartOf, Throwable } from './throwable.js';

/** What Java throws where the JDK subset throws an error of this code. */
const BY_CODE: Readonly<Record<string, typeof Throwable>> = {
  'argument-invalid': java.IllegalArgumentException,
  'calendar-date-invalid': java.IllegalArgumentException,
  'calendar-field-unknown': java.IllegalArgumentException,
  'charset-unknown': java.IllegalArgumentException,
  'collection-read-only': java.UnsupportedOperationException,
  'comparison-impossible': java.ClassCastException,
  'conversion-failed': java.NumberFormatException,
  'division-by-zero': java.ArithmeticException,
  'element-missing': java.NoSuchElementException,
  'format-argument-missing': java.IllegalFormatException,
  'format-choices-unpaired': java.IllegalArgumentException,
  'format-pattern-invalid': java.IllegalArgumentException,
  'format-rounding-needed': java.ArithmeticException,
  'format-style-unknown': java.IllegalArgumentException,
  'format-value-unsuitable': java.IllegalArgumentException,
  'index-out-of-range': java.IndexOutOfBoundsException,
  'regex-invalid': java.PatternSyntaxException,
  'rounding-needed': java.ArithmeticException,
  'size-out-of-range': java.IllegalArgumentException,
  'target-null': java.NullPointerException,
  'value-too-deep': java.StackOverflowError,
};

/** What Java throws where JavaScript throws an error that reads like this. Undefined if Java would have run on. */
const BY_MESSAGE: readonly (readonly [RegExp, typeof Throwable | undefined])[] = [
  [/^TypeError: Cannot (mix BigInt|convert a BigInt)/, undefined],
  [/^TypeError: .*(\bnull\b|\bundefined\b|is not iterable)/, java.NullPointerException],
  [/^TypeError: .*(not extensible|read only property|Cannot delete property)/, java.UnsupportedOperationException],
  [/^TypeError: .*is not a function/, java.ClassCastException],
  [/^RangeError: Maximum call stack/, java.StackOverflowError],
];

const CHECKED_NAMES = ['ParseException', 'ValidatorException'];

/** Whether `catch (type e)` takes what was thrown, also if JavaScript or the framework threw it. */
export function isException<T extends Error>(thrown: unknown, type: { readonly prototype: T }): thrown is T {
  const prototype = javaClassOf(thrown)?.prototype;
  return prototype !== undefined && (prototype === type.prototype || {}.isPrototypeOf.call(type.prototype, prototype));
}

/** The class that an error has for Java. Undefined for what no `catch` takes, such as a method that is not ported. */
export function javaClassOf(thrown: unknown): typeof Throwable | undefined {
  if (thrown instanceof Throwable) return thrown.constructor as typeof Throwable;
  if (!isError(thrown)) return undefined;
  const stated = counterpartOf(thrown)?.type;
  if (stated) return stated;
  if (CHECKED_NAMES.includes(thrown.name)) return java.Exception;
  if (thrown instanceof TapestryError) {
    return thrown.code.startsWith('java-') ? undefined : (BY_CODE[thrown.code] ?? java.RuntimeException);
  }
  const known = BY_MESSAGE.find(([pattern]) => pattern.test(`${thrown.name}: ${thrown.message}`));
  return known ? known[1] : java.RuntimeException;
}

/** The value, as the receiver of a call: null throws a NullPointerException. */
export function present<T>(value: T): NonNullable<T> {
  if (value === null || value === undefined) throw new java.NullPointerException();
  return value;
}
