import { familyOf } from '../dispatch/families.js';
import { isAllowed, isObject, isWrittenFunction } from '../values/guards.js';

/** The first definition of a name along the chain of prototypes. */
export function descriptorOf(target: object, name: string): PropertyDescriptor | undefined {
  for (let level: object | null = target; level; level = Object.getPrototypeOf(level) as object | null) {
    const descriptor = Object.getOwnPropertyDescriptor(level, name);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** The property names that `getURL` or `setName` may stand for; none for any other method. */
export function propertiesBehind(method: string, prefix: RegExp): string[] {
  const rest = method.replace(prefix, '');
  if (rest === method) return [];
  const decapitalized = rest.charAt(0).toLowerCase() + rest.slice(1);
  return /^.[A-Z]/.test(rest) ? [rest, decapitalized, rest.toLowerCase()] : [decapitalized];
}

export const GETTER_PREFIX = /^(?:get|is)(?=[A-Z])/;
export const SETTER_PREFIX = /^set(?=[A-Z])/;

/** The names that an error can suggest. */
export function memberNames(target: unknown): { properties: string[]; methods: string[] } {
  const family = familyOf(target);
  const [properties, methods] = [[...family.properties.keys()], [...family.methods.keys()]];
  let level = isObject(target) && !family.strict ? target : null;
  for (; level && level !== Function.prototype; level = Object.getPrototypeOf(level) as object | null) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (!isAllowed(name)) continue;
      if (typeof value !== 'function') properties.push(name);
      if (!isWrittenFunction(value)) continue;
      methods.push(name);
      if (value.length === 0) properties.push(...propertiesBehind(name, GETTER_PREFIX).slice(0, 1));
    }
  }
  return { properties, methods };
}
