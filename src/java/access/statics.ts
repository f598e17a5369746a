import { fault } from '../errors.js';
import { JdkType, staticsOf } from '../dispatch/classes.js';
import { invoke, isRewritten, resultTypeOf } from '../dispatch/overloads.js';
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
  const fieldType = staticsOf(type)?.typeOfField(name);
  return { evaluate: () => holder[name], resultType: () => fieldType };
}

export function staticMethod(type: object, className: string, name: string): StaticMember {
  assertAllowed(name);
  const statics = staticsOf(type);
  const [overloads, method] = [statics?.functions.get(name), type === statics ? undefined : methodOf(type, name)];
  if (overloads ?? method) {
    return {
      evaluate: (args, types) =>
        method && !isRewritten(overloads, args, types)
          ? method.apply(type, args as unknown[])
          : invoke(overloads!, statics!.self, args, types),
      resultType: (types) => resultTypeOf(overloads, types),
    };
  }
  if (type === statics) throw fault('static-unknown', undefined, name, className, [...statics.functions.keys()]);
  const field = propertiesBehind(name, GETTER_PREFIX).find((one) => findStatic(type, one) !== undefined);
  if (field === undefined) throw fault('static-unknown', undefined, name, className, memberNames(type).methods);
  return staticField(type, className, field);
}
