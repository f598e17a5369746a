import { describe } from '../java/index.js';
import { fault } from './errors.js';
import { present } from './jdk.js';

/** `java.lang.Class`. */
export interface Class<T = unknown> {
  readonly name: string;
  readonly prototype: T;
}

/** What an overload takes in one position. */
export type ArgumentTest = 'any' | 'boolean' | 'char' | 'number' | 'whole' | ((value: unknown) => boolean);

/** A method, and the arguments for it. */
export interface Call {
  readonly method: string;
  readonly args: readonly unknown[];
}

const INTERFACES = Symbol('Java interfaces');

const TESTS = {
  any: () => true,
  boolean: (value: unknown) => typeof value === 'boolean',
  char: (value: unknown) => typeof value === 'string' && value.length === 1,
  number: (value: unknown) => typeof value === 'number',
  whole: Number.isInteger,
};

class Overload {
  constructor(readonly method: string) {}
}

/** `value.getClass()`. */
export function classOf(value: unknown): Class {
  return present(value).constructor;
}

/** Records the interfaces of a class by their Java names, since JavaScript keeps no trace of them. */
export function declareInterfaces(type: Class<object>, names: readonly string[]): void {
  Object.defineProperty(type.prototype, INTERFACES, { value: names });
}

/** `value instanceof` an interface of the application. */
export function hasInterface(value: unknown, name: string): boolean {
  return (value as { [INTERFACES]?: string[] } | null | undefined)?.[INTERFACES]?.includes(name) ?? false;
}

/** `value instanceof` an interface of the API, which whatever has these members passes for. */
export function hasMembers(value: unknown, ...members: string[]): boolean {
  return typeof value === 'object' && value !== null && members.every((member) => member in value);
}

/** As the first argument of a constructor, it names the overload where the values could not. */
export function overload(method: string): unknown {
  return new Overload(method);
}

/** The first overload that the arguments fit. Null fits any object. */
export function select(args: readonly unknown[], overloads: Readonly<Record<string, readonly ArgumentTest[]>>): Call {
  const [first, ...rest] = args;
  if (first instanceof Overload) return { method: first.method, args: rest };
  const fits = (test: ArgumentTest, index: number): boolean => {
    const value = args[index];
    return typeof test === 'string' ? TESTS[test](value) : value === null || value === undefined || test(value);
  };
  const [method] =
    Object.entries(overloads).find(([, tests]) => tests.length === args.length && tests.every(fits)) ?? [];
  if (!method) throw fault('java-overload-unknown', undefined, args.map(describe), Object.keys(overloads));
  return { method, args };
}

/** Makes the call that `select` has chosen. */
export function invoke(target: object, { method, args }: Call): unknown {
  return (target as Record<string, (...values: unknown[]) => unknown>)[method]!(...args);
}
