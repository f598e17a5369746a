import type { Class } from '../../declarations/model/index.js';
import { AbstractComponent, type ComponentState } from '../../runtime/index.js';

const firing = new WeakMap<Class, boolean>();

/** Whether a specification or a decorator makes the property persistent. */
export function isDeclared({ plan }: ComponentState, property: string): boolean {
  return plan.type.persistent.some(({ name }) => name === property);
}

/** Whether it is a field, or has a setter in either language's style. */
export function isAssignable(component: object, property: string): boolean {
  if (typeof Reflect.get(component, `set${property.charAt(0).toUpperCase()}${property.slice(1)}`) === 'function')
    return true;
  for (let level: object | null = component; level; level = Reflect.getPrototypeOf(level)) {
    const descriptor = Object.getOwnPropertyDescriptor(level, property);
    if (!descriptor) continue;
    return descriptor.set !== undefined || (descriptor.writable === true && (level === component || !descriptor.value));
  }
  return false;
}

/** Older sessions do not mark what `fireObservedChange` has stored, so for them the class's code has to tell. */
export function firesChanges(type: Class): boolean {
  if (type === AbstractComponent) return false;
  if (!firing.has(type))
    firing.set(type, String(type).includes('fireObservedChange') || firesChanges(Object.getPrototypeOf(type) as Class));
  return firing.get(type)!;
}
