import { callMethod, javaCompare, javaEquals, javaHashCode, jdkClass, staticMethod } from '../java/index.js';
import { NullPointerException } from './exceptions.js';

/** Calls a method of the JDK subset that has no helper of its own. */
export function call<Result>(target: unknown, method: string, ...args: unknown[]): Result {
  return callMethod(target, method, args) as Result;
}

/** Calls a static method of the JDK subset that has no helper of its own. */
export function callStatic<Result>(className: string, method: string, ...args: unknown[]): Result {
  return staticMethod(jdkClass(className)!, className, method).evaluate(args, []) as Result;
}

/** `left.equals(right)`. */
export function equals(left: unknown, right: unknown): boolean {
  return javaEquals(present(left), right);
}

/** `left.compareTo(right)`. */
export function compare(left: unknown, right: unknown): number {
  return javaCompare(present(left), present(right));
}

/** `value.hashCode()`. */
export function hashCode(value: unknown): number {
  return javaHashCode(present(value));
}

/** The value, as the receiver of a call: null throws a NullPointerException. */
export function present<T>(value: T): NonNullable<T> {
  if (value === null || value === undefined) throw new NullPointerException();
  return value;
}
