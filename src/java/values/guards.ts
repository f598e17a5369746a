import { isPromise } from '../../support/flow/index.js';
import { fault } from '../errors.js';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

const FORBIDDEN_NAMES: ReadonlySet<string> = new Set([
  'constructor',
  'prototype',
  '__proto__',
  '__defineGetter__',
  '__defineSetter__',
  '__lookupGetter__',
  '__lookupSetter__',
]);
const LARGEST_SIZE = 10_000_000;
const DEEPEST_VALUE = 200;

/** Reading a function's source is slow, and its verdict never changes. */
const verdicts = new WeakMap<object, boolean>();

export function isAllowed(name: string): boolean {
  return !FORBIDDEN_NAMES.has(name);
}

export function assertAllowed(name: string): void {
  if (!isAllowed(name)) throw fault('member-forbidden', undefined, name);
}

/**
 * Whether a value is a function that somebody wrote. The engine's own, from `call` and `push` to `eval`, are never
 * called or handed out. They are told by their source, which also holds for those of another realm.
 */
export function isWrittenFunction(value: unknown): value is Method {
  if (typeof value !== 'function') return false;
  let written = verdicts.get(value);
  if (written === undefined) {
    const native = /^function [^(]*\(\) \{ \[native code\] \}$/.test(Function.prototype.toString.call(value));
    written = !native || String(value.name).startsWith('bound ');
    verdicts.set(value, written);
  }
  return written;
}

/** Makes a function count as one of the engine's own, which expressions never call. */
export function hideFunction<F extends object>(value: F): F {
  verdicts.set(value, false);
  return value;
}

/** The method of that name, also where a data property hides it. */
export function methodOf(target: unknown, name: string): Method | undefined {
  if (!isObject(target) || !(name in target)) return undefined;
  for (let level: object | null = target; level; level = Object.getPrototypeOf(level) as object | null) {
    const value: unknown = Object.getOwnPropertyDescriptor(level, name)?.value;
    if (isWrittenFunction(value)) return value;
  }
  return undefined;
}

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

export function refusePromise(value: unknown): void {
  if (!isPromise(value)) return;
  // Nobody will await it now, and its rejection must not end the process.
  if (value instanceof Promise) value.catch(() => undefined);
  throw fault('value-promised', undefined);
}

export function checkedSize(size: number, limit = LARGEST_SIZE): number {
  if (!(size >= 0 && size <= limit)) throw fault('size-out-of-range', undefined, size, limit);
  return size;
}

export function changeable<T extends object>(collection: T): T {
  if (!Object.isExtensible(collection)) throw fault('collection-read-only', undefined);
  return collection;
}

/** The depth of a collection's elements, for walks that a cycle would never let end. */
export function deeper(depth: number): number {
  if (depth >= DEEPEST_VALUE) throw fault('value-too-deep', undefined, DEEPEST_VALUE);
  return depth + 1;
}
