import { types } from 'node:util';
import {
  hasMethod,
  hasProperty,
  isPlainObject,
  isWrittenFunction,
  javaString,
  methodOf,
  readProperty,
  writeProperty,
} from '../../../java/index.js';

/** String methods that both languages have, and that differ when the pattern is text. */
const PATTERN_METHODS = new Set(['replace', 'replaceAll', 'split']);

export function readMember(target: NonNullable<unknown>, key: string | symbol): unknown {
  const object = Object(target) as object;
  if (typeof key === 'symbol' || isPlainObject(target)) return Reflect.get(object, key);
  const isNative = key in object && (!isBean(target) || types.isMap(target) || types.isSet(target));
  return !isNative && !isIndex(key) && hasProperty(target, key)
    ? (readProperty(target, key) ?? null)
    : Reflect.get(object, key);
}

export function writeMember(target: NonNullable<unknown>, key: string | symbol, value: unknown): void {
  if (typeof key === 'string' && isBean(target)) writeProperty(target, key, value);
  else Reflect.set(Object(target), key, value);
}

/** The JavaScript method that a call means, or undefined if it follows Java's rules. */
export function nativeMethod(target: NonNullable<unknown>, key: string | symbol, args: unknown[]): unknown {
  const method: unknown = Reflect.get(Object(target), key);
  if (typeof method !== 'function') return undefined;
  if (typeof key === 'symbol') return method;
  // The methods of a TreeMap or a StringBuffer count as built in, though their source shows.
  const isHidden = !isBuiltIn(method) && !isWrittenFunction(method);
  if (isHidden && typeof args[0] !== 'function' && hasMethod(target, key)) return undefined;
  const meansJava = isBuiltIn(method) ? prefersJava(target, key, args) : isBean(target) && methodOf(target, key);
  return meansJava ? undefined : method;
}

export function isBuiltIn(callee: object): boolean {
  // A bound function also shows native code, but has no name there.
  return /^function \w+\(\) \{ \[native code\] \}$/.test(Function.prototype.toString.call(callee));
}

/** The text of a value that is joined to a string. Numbers are the script's own, and keep JavaScript's form. */
export function textOf(value: unknown): string {
  return typeof value === 'number' ? String(value) : javaString(value);
}

function prefersJava(target: NonNullable<unknown>, name: string, args: unknown[]): boolean {
  if (typeof target === 'string') {
    return PATTERN_METHODS.has(name) && typeof args[0] === 'string' && typeof args[1] !== 'function';
  }
  if (name === 'toString') return typeof target === 'object';
  return (types.isMap(target) || types.isSet(target)) && typeof args[0] !== 'function' && hasMethod(target, name);
}

/** Whether the value is an instance whose properties may stand behind Java-style accessors. */
function isBean(value: unknown): boolean {
  return typeof value === 'object' && !Array.isArray(value) && !isPlainObject(value);
}

function isIndex(key: string): boolean {
  return /^-?\d+$/.test(key);
}
