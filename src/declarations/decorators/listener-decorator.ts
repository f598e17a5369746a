import 'reflect-metadata';

const LISTENER = Symbol.for('nest-tapestry.listener');

/**
 * Makes a listener method take the parameters of its link as arguments. An argument typed `RequestCycle` gets the
 * cycle, wherever it stands. Without this decorator a listener takes `(cycle)` or `(component, cycle)`.
 */
export function Listener(): MethodDecorator {
  return (prototype, name) => Reflect.defineMetadata(LISTENER, true, prototype, name);
}

/** The recorded types of a `@Listener()` method's arguments; undefined for any other method. */
export function listenerArgumentTypes(prototype: object, name: string): readonly unknown[] | undefined {
  if (!Reflect.getMetadata(LISTENER, prototype, name)) return undefined;
  return (Reflect.getMetadata('design:paramtypes', prototype, name) as unknown[] | undefined) ?? [];
}
