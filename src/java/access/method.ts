import { fault } from '../errors.js';
import { familyOf } from '../dispatch/families.js';
import { invoke, type Overload, resultTypeOf, takes } from '../dispatch/overloads.js';
import { declaredApi, declaredType, fallbackOf, isStrict } from '../values/declarations.js';
import { assertAllowed, isAllowed, isWrittenFunction, methodOf, refusePromise } from '../values/guards.js';
import { describe, isNull, isPlainObject } from '../values/kinds.js';
import { javaString } from '../values/printing.js';
import type { MaybeType } from '../values/static-types.js';
import { type AccessContext, JDK_ONLY } from './context.js';
import { Property } from './property.js';
import { GETTER_PREFIX, memberNames, propertiesBehind, SETTER_PREFIX } from './reflection.js';
import { classOf } from './types.js';

/**
 * Calls the method of one name and number of arguments on any value: the value's own method, else the JDK's, else
 * the property that a getter or setter of that name would stand for.
 */
export class MethodCall {
  readonly #properties: readonly Property[];

  constructor(
    readonly name: string,
    readonly count: number,
    protected readonly context: AccessContext,
  ) {
    assertAllowed(name);
    const names = count > 1 ? [] : propertiesBehind(name, count === 0 ? GETTER_PREFIX : SETTER_PREFIX);
    this.#properties = names.filter(isAllowed).map((property) => new Property(property, context));
  }

  call(target: unknown, args: readonly unknown[], types: readonly MaybeType[], targetType?: MaybeType): unknown {
    const { name, count } = this;
    if (isNull(target)) throw fault('target-null', undefined, `call the method "${name}"`);
    const method = methodOf(target, name);
    if (method) {
      const property = count === 1 ? this.propertyOf(target) : undefined;
      return method.apply(target, property ? [property.converted(target, args[0], types[0])] : [...args]);
    }

    refusePromise(target);
    if (count === 0 && name === 'toString') return javaString(target, targetType);
    if (count === 0 && name === 'getClass') return classOf(target, this.context.classes, targetType);
    const overloads = this.overloadsOn(target);
    const optional = isOpen(target) && !(name in (target as object)) ? this.#properties[0] : undefined;
    const property = this.propertyOf(target) ?? optional;
    if (overloads && (!property || overloads.some((overload) => takes(overload, count)))) {
      return invoke(overloads, target, args, types);
    }
    const fallback = this.propertyOf(target) || name in Object(target) ? undefined : fallbackOf(target);
    if (fallback && hasMethod(fallback, name)) return this.call(fallback, args, types);
    if (!property) return this.#callField(target, args);
    return count === 0 ? property.read(target) : property.write(target, args[0], types[0]);
  }

  /** The Java type of the call's result, where a declaration or the JDK tells it. */
  resultType(target: unknown, types: readonly MaybeType[]): string | undefined {
    const declared = declaredType(target, this.name) ?? (this.count === 0 ? this.#declaredProperty(target) : undefined);
    return declared ?? resultTypeOf(familyOf(target).methods.get(this.name), types);
  }

  /** The existing property that this call would get or set. */
  propertyOf(target: unknown): Property | undefined {
    return target instanceof Map ? undefined : this.#properties.find((property) => property.existsOn(target));
  }

  /** The described methods of this name that have a template to run. */
  protected overloadsOn(target: unknown): readonly Overload[] | undefined {
    // A field of the application's own subclass wins over the described getter of that name.
    if (this.count === 0 && declaredApi(target) && this.propertyOf(target)?.hasField(target)) return undefined;
    const overloads = familyOf(target)
      .methods.get(this.name)
      ?.filter(({ isOwn }) => !isOwn);
    return overloads?.length ? overloads : undefined;
  }

  #declaredProperty(target: unknown): string | undefined {
    const [property] = this.#properties;
    return property && declaredType(target, property.name);
  }

  /** A getter may give a function, and Java's `isOpen()` may have become a field `isOpen`. */
  #callField(target: unknown, args: readonly unknown[]): unknown {
    const field = new Property(this.name, this.context);
    if (field.existsOn(target) && !(target instanceof Map)) {
      const value = field.read(target);
      if (isWrittenFunction(value)) return value.apply(target, [...args]);
      if (args.length === 0) return value;
    }
    throw fault('method-unknown', undefined, this.name, describe(target), memberNames(target).methods);
  }
}

/** Whether a value is the application's own data, whose optional fields may be absent. */
function isOpen(target: unknown): boolean {
  if (isPlainObject(target)) return true;
  return typeof target === 'object' && !(target instanceof Map) && !isStrict(target) && !familyOf(target).strict;
}

/** Calls `target.name(...args)` as an expression does. */
export function callMethod(target: unknown, name: string, args: readonly unknown[] = []): unknown {
  return new MethodCall(name, args.length, JDK_ONLY).call(target, args, []);
}

/** Whether the value has such a method: its own, the JDK's, or the getter or setter of one of its properties. */
export function hasMethod(target: unknown, name: string): boolean {
  if (isNull(target) || !isAllowed(name)) return false;
  if (methodOf(target, name) || familyOf(target).methods.has(name) || name === 'getClass') return true;
  return [0, 1].some((count) => new MethodCall(name, count, JDK_ONLY).propertyOf(target));
}
