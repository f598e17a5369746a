import { type AnyClass, declareApi } from './declarations.js';
import { hideFunction } from './guards.js';

/** Any object may have these, and they are looked for by name. */
const OBJECT_METHODS: ReadonlySet<string> = new Set(['constructor', 'toString', 'equals', 'hashCode', 'compareTo']);

/**
 * Makes a class of ours like one of JavaScript's own: expressions and scripts see its described Java members, and not
 * the methods behind them. A Map's `values()` means one thing in Java, and another in JavaScript.
 */
export function declareBuiltIn(type: AnyClass, javaName?: string): void {
  if (javaName) declareApi(type, javaName);
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(type.prototype))) {
    if (typeof value === 'function' && !OBJECT_METHODS.has(name)) hideFunction(value as object);
  }
}
