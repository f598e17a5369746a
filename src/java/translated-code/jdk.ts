import { callMethod, type Collection, isNull, javaEquals, jdkClass, MapView, staticMethod, trim } from '../index.js';
import { fault } from './errors.js';

export { present } from '../index.js';

/** A long that the JDK gives. It fails where a number would lose digits. */
export function exactLong(value: number | bigint): number {
  if (typeof value === 'bigint') throw fault('java-long-inexact', undefined, Number(value));
  return value;
}

/** Calls a method of the JDK by its name, as an expression does. */
export function call<Result>(target: unknown, method: string, ...args: unknown[]): Result {
  const result = callMethod(target, method, args);
  // Callers freeze it, which a view does not allow.
  return (method === 'subList' ? [...(result as Collection)] : result) as Result;
}

/** Calls a static method of the JDK by its name, as an expression does. */
export function callStatic<Result>(className: string, method: string, ...args: unknown[]): Result {
  return staticMethod(jdkClass(className)!, className, method).evaluate(args, []) as Result;
}

/** The values of a map as a Set that removes from it. `Maps.values` gives them as a list. */
export function values<V>(map: Map<unknown, V>): Set<V> {
  const keysOf = (value: V): unknown[] => [...map.keys()].filter((key) => javaEquals(value, map.get(key)));
  return new MapView(map, () => [...map.values()], keysOf);
}

/** Whether it is null, or empty once it is trimmed. */
export function isBlank(source: string | null | undefined): boolean {
  return isNull(source) || trim(source) === '';
}
