import 'reflect-metadata';
import type { Class } from '../model/index.js';

const LOAD = Symbol.for('nest-tapestry.load');

/**
 * Calls the method once in a request that uses the page: after guards and `pageValidate`, and before any rewind,
 * listener or render. It is given the cycle, and may return whatever a listener may.
 */
export function Load(): MethodDecorator {
  return ({ constructor: type }, name) =>
    Reflect.defineMetadata(LOAD, [...new Set([...loadMethodsOf(type as Class), name])], type);
}

/** In the order of their declaration, and those of a base class first. */
export function loadMethodsOf(type: Class): readonly (string | symbol)[] {
  return (Reflect.getMetadata(LOAD, type) as (string | symbol)[] | undefined) ?? [];
}
