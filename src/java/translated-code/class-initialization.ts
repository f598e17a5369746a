import { fault } from './errors.js';
import { isNotPorted } from './unported.js';

/** What is still to be done for a class, or what reports that it has failed. */
const PENDING = Symbol('static initializer');

interface Initializable {
  readonly name: string;
  [PENDING]?: (() => void) | undefined;
}

/**
 * Runs a class's static initializers when Java would: as one of these fields or a static method is first used, and
 * after those of its superclasses. By then all modules have loaded, whichever way they import each other.
 */
export function onFirstUse(type: Initializable, fields: readonly string[], run: () => void): void {
  const members = Object.entries(Object.getOwnPropertyDescriptors(type)).filter(
    ([name, { value, writable }]) => fields.includes(name) || (writable && typeof value === 'function'),
  );
  const watch = (pending: () => void): void => {
    Object.defineProperty(type, PENDING, { value: pending, writable: true, configurable: true });
    for (const [name, { enumerable }] of members) Object.defineProperty(type, name, trigger(type, name, enumerable));
  };
  watch(() => {
    type[PENDING] = undefined;
    for (const [name, descriptor] of members) Object.defineProperty(type, name, descriptor);
    try {
      initialize(Object.getPrototypeOf(type) as Initializable);
      run();
    } catch (cause) {
      const error = isNotPorted(cause) ? cause : fault('java-initializer-failed', undefined, type.name, cause);
      watch(() => {
        throw error;
      });
      throw error;
    }
  });
}

/** Runs what `onFirstUse` has put off for a class, unless that has begun. */
export function initialize(type: Initializable): void {
  type[PENDING]?.();
}

function trigger(type: Initializable, name: string, enumerable = false): PropertyDescriptor {
  return {
    configurable: true,
    enumerable,
    get(): unknown {
      initialize(type);
      return Reflect.get(type, name);
    },
    set(value: unknown): void {
      initialize(type);
      Reflect.set(type, name, value);
    },
  };
}
