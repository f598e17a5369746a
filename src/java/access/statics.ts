import { fault } from '../errors.js';
import { JdkType } from '../jdk/classes.js';
import { invoke, resultTypeOf } from '../jdk/method-table.js';
import { assertAllowed, isWrittenFunction, methodOf } from '../values/guards.js';
import type { MaybeType } from '../values/static-types.js';
import { descriptorOf, GETTER_PREFIX, memberNames, propertiesBehind } from './reflection.js';

/** What every function has without declaring it. */
const FUNCTION_MACHINERY: ReadonlySet<string> = new Set(['arguments', 'caller']);

export function isFunctionMachinery(target: unknown, name: string): boolean {
  return typeof target === 'function' && FUNCTION_MACHINERY.has(name);
}

/** The value of a static field, which is null rather than undefined if the field exists. */
export function findStatic(type: object, name: string): unknown {
  assertAllowed(name);
  const holder = type instanceof JdkType ? type.fields : type;
  if (isFunctionMachinery(holder, name) || !descriptorOf(holder, name)) return undefined;
  const value = (holder as Record<string, unknown>)[name] ?? null;
  return typeof value !== 'function' || isWrittenFunction(value) ? value : undefined;
}

/** A static member of a class, found once and then read or called any number of times. */
interface StaticMember {
  evaluate(args: readonly unknown[], types: readonly MaybeType[]): unknown;
  resultType(types: readonly MaybeType[]): string | undefined;
}

export function staticField(type: object, className: string, name: string): StaticMember {
  const holder = (type instanceof JdkType ? type.fields : type) as Record<string, unknown>;
  if (findStatic(type, name) === undefined) {
    throw fault('static-unknown', undefined, name, className, Object.keys(holder));
  }
  return { evaluate: () => holder[name], resultType: () => (type instanceof JdkType ? type.fieldType : undefined) };
}

export function staticMethod(type: object, className: string, name: string): StaticMember {
  assertAllowed(name);
  if (type instanceof JdkType) {
    const overloads = type.functions.get(name);
    if (!overloads) throw fault('static-unknown', undefined, name, className, [...type.functions.keys()]);
    return {
      evaluate: (args, types) => invoke(overloads, undefined, args, types),
      resultType: (types) => resultTypeOf(overloads, types),
    };
  }
  const method = methodOf(type, name);
  if (method) return { evaluate: (args) => method.apply(type, args as unknown[]), resultType: () => undefined };
  const field = propertiesBehind(name, GETTER_PREFIX).find((one) => findStatic(type, one) !== undefined);
  if (field === undefined) throw fault('static-unknown', undefined, name, className, memberNames(type).methods);
  return staticField(type, className, field);
}
