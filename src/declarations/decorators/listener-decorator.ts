import 'reflect-metadata';

const LISTENER = Symbol.for('nest-tapestry.listener');

/**
 * Makes a listener method take the parameters of its link as arguments. An argument typed `RequestCycle` gets the
 * cycle, wherever it stands. Without this decorator a listener takes `(cycle)` or `(component, cycle)`.
 */
export function Listener(): MethodDecorator {
  return (prototype, name) => Reflect.defineMetadata(LISTENER, true, prototype, name);
}

/** Reading metadata goes up the whole chain of classes, for each listener that is called. */
const typesByClass = new WeakMap<object, Map<string, readonly unknown[] | undefined>>();

/** The recorded types of a `@Listener()` method's arguments; undefined for any other method. */
export function listenerArgumentTypes(owner: object, name: string): readonly unknown[] | undefined {
  const known = typesByClass.get(owner.constructor) ?? new Map<string, readonly unknown[] | undefined>();
  if (!known.has(name)) typesByClass.set(owner.constructor, known.set(name, recordedTypesOf(owner, name)));
  return known.get(name);
}

function recordedTypesOf(owner: object, name: string): readonly unknown[] | undefined {
  if (!Reflect.getMetadata(LISTENER, owner, name)) return undefined;
  return (Reflect.getMetadata('design:paramtypes', owner, name) as unknown[] | undefined) ?? [];
}
