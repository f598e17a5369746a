import { describe } from '../index.js';
import { fault } from './errors.js';
import { present } from './jdk.js';

/** `java.lang.Class`. */
export interface Class<T = unknown> {
  readonly name: string;
  readonly prototype: T;
}

/** What an overload takes in one position. */
export type ArgumentTest = 'any' | 'boolean' | 'char' | 'number' | 'whole' | ((value: unknown) => boolean);

/** The tests of each overload's arguments, by the name of its method. */
export type Overloads = Readonly<Record<string, readonly ArgumentTest[]>>;

/** A method, and the arguments for it. */
export interface Call {
  readonly method: string;
  readonly args: readonly unknown[];
}

type Passed = unknown[] & { [DELEGATES]?: readonly Call[] };

const DELEGATES = Symbol('constructors');
const OVERLOAD = Symbol('overload');
const INTERFACES = Symbol('Java interfaces');

const TESTS = {
  any: () => true,
  boolean: (value: unknown) => typeof value === 'boolean',
  char: (value: unknown) => typeof value === 'string' && value.length === 1,
  number: (value: unknown) => typeof value === 'number',
  whole: Number.isInteger,
};

/** The name of a constructor, as an argument. */
export interface Overload<Name extends string> {
  readonly [OVERLOAD]: Name;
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
export function overload<Name extends string>(method: Name): Overload<Name> {
  return { [OVERLOAD]: method };
}

/** The first overload that the arguments fit. Null fits any object. */
export function select(args: readonly unknown[], overloads: Overloads): Call {
  const [first, ...rest] = args;
  const named = (first as Partial<Overload<string>> | null | undefined)?.[OVERLOAD];
  if (named) return { method: named, args: rest };
  const method = firstFitting(args, overloads);
  if (!method) throw fault('java-overload-unknown', undefined, args.map(describe), Object.keys(overloads));
  return { method, args };
}

/** Calls the overload that the arguments fit if the object has that, and otherwise the method that it inherits. */
export function dispatch(
  target: object,
  args: unknown[],
  overloads: Overloads,
  inherited?: (...args: never) => unknown,
): unknown {
  const method = firstFitting(args, overloads);
  if (inherited && !(method && method in target)) return Reflect.apply(inherited, target, args);
  return invoke(target, select(args, overloads));
}

function firstFitting(args: readonly unknown[], overloads: Overloads): string | undefined {
  const fits = (test: ArgumentTest, index: number): boolean => {
    const value = args[index];
    return typeof test === 'string' ? TESTS[test](value) : value === null || value === undefined || test(value);
  };
  return Object.keys(overloads).find((name) => overloads[name]!.length === args.length && overloads[name]!.every(fits));
}

/** Makes the call that `select` has chosen. */
export function invoke(target: object, { method, args }: Call): unknown {
  return (target as Record<string, (...values: unknown[]) => unknown>)[method]!(...args);
}

/** `this(…)` in a constructor: it gives the arguments for the superclass, which remember the calls that led to them. */
export function delegate(type: object, method: string, args: readonly unknown[]): unknown[] {
  const passed = invoke(type, { method, args }) as Passed;
  return Object.assign(passed, { [DELEGATES]: [...(passed[DELEGATES] ?? []), { method, args }] });
}

/** Runs the bodies of the constructors that `delegate` has gone through. */
export function runDelegates(instance: object, passed: unknown): void {
  for (const call of (passed as Passed)[DELEGATES] ?? []) invoke(instance, call);
}

/** Gives fields the values that they have in Java while a superclass's constructor runs. */
export function declareDefaults(type: Class<object>, values: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(type.prototype, name, { value, writable: true, configurable: true });
}

/** Lets a method be the listener of a name that its page has given to a property. */
export function declareListener(type: Class<object>, name: string, method: string): void {
  function listener(this: object, cycle: unknown): unknown {
    return invoke(this, { method, args: [cycle] });
  }
  Object.defineProperty(type.prototype, name, { value: listener, writable: true, configurable: true });
}

/** Where classes enter themselves for those that cannot import them. */
export function lateClasses<Classes extends object>(): Classes {
  const missing: ProxyHandler<object> = {
    get(_, name) {
      throw fault('java-class-not-loaded', undefined, String(name));
    },
  };
  return Object.create(new Proxy({}, missing)) as Classes;
}

/** What an exception takes, out of the arguments of a stub's constructor. */
export function messageAndCause(args: readonly unknown[]): unknown[] {
  const found = [args.find((value) => typeof value === 'string'), args.find((value) => value instanceof Error)];
  return found.filter((value) => value !== undefined);
}
