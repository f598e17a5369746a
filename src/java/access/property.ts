import { LRUCache } from 'lru-cache';
import { fault } from '../errors.js';
import { jdkClasses } from '../dispatch/classes.js';
import { familyOf, MAP_PROPERTIES } from '../dispatch/families.js';
import { invoke, resultTypeOf, takes } from '../dispatch/overloads.js';
import { convertTo } from '../values/conversion.js';
import { declaredType, fallbackOf, isStrict } from '../values/declarations.js';
import {
  assertAllowed,
  isAllowed,
  isObject,
  isWrittenFunction,
  type Method,
  methodOf,
  refusePromise,
} from '../values/guards.js';
import { describe, isNull, isPlainObject } from '../values/kinds.js';
import { putEntry } from '../values/maps.js';
import { type MaybeType, primitiveOf } from '../values/static-types.js';
import { type AccessContext, JDK_ONLY } from './context.js';
import { descriptorOf, memberNames } from './reflection.js';
import { isFunctionMachinery } from './statics.js';
import { classOf, isInstance } from './types.js';

/** The methods of hand-written collections and iterators that OGNL reads as properties. */
const PSEUDO_PROPERTIES: ReadonlySet<string> = new Set([
  ...MAP_PROPERTIES,
  'iterator',
  'next',
  'hasNext',
  'nextElement',
  'hasMoreElements',
]);

/** A ported application may well pass a plain object for its own class, a RegExp for a Pattern, or a stream of Node's. */
const UNENFORCED_TYPES = /^java\.(io|nio|util\.regex)\.|(Exception|Error|Optional|Tokenizer|ListIterator|Queue|Deque)$/;

/** Reads and writes the property of one name on any value, by the rules of JavaBeans and OGNL. */
export class Property {
  readonly getterName: string;
  readonly testerName: string;
  readonly setterName: string;

  constructor(
    readonly name: string,
    protected readonly context: AccessContext,
  ) {
    assertAllowed(name);
    const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
    this.getterName = `get${capitalized}`;
    this.testerName = `is${capitalized}`;
    this.setterName = `set${capitalized}`;
  }

  /** `getX()` or `isX()`, unless it takes a parameter. */
  getterOf(target: unknown): Method | undefined {
    return methodTaking(0, target, this.getterName) ?? methodTaking(0, target, this.testerName);
  }

  setterOf(target: unknown): Method | undefined {
    return methodTaking(1, target, this.setterName);
  }

  existsOn(target: unknown): boolean {
    if (isNull(target)) return false;
    if (target instanceof Map) return MAP_PROPERTIES.has(this.name) || target.has(this.name);
    const hasAccessor = (this.getterOf(target) ?? this.setterOf(target)) !== undefined;
    return (
      hasAccessor ||
      this.hasField(target) ||
      this.typeIn(target) !== undefined ||
      this.#isJdkPropertyOf(target) ||
      this.existsOn(fallbackOf(target))
    );
  }

  /** The property's Java type, where a declaration or the JDK tells it. */
  typeIn(target: unknown): string | undefined {
    const declared = declaredType(target, this.name);
    if (declared !== undefined || (isPlainObject(target) && this.name in target)) return declared;
    const overload = familyOf(target).properties.get(this.name);
    return overload && resultTypeOf([overload], []);
  }

  read(target: unknown, targetType?: MaybeType): unknown {
    if (isNull(target)) throw fault('target-null', undefined, `read the property "${this.name}"`);
    if (target instanceof Map && !MAP_PROPERTIES.has(this.name)) return target.get(this.name);
    const getter = this.getterOf(target);
    if (getter) return getter.call(target);
    if (!this.hasField(target)) return this.readAbsent(target, targetType);
    const value = (target as Record<string, unknown>)[this.name];
    return typeof value === 'function' ? this.readFunction(target, value) : value;
  }

  /** Ends a read that found a function under the name. A field may hold one, but a method is not a property. */
  readFunction(target: unknown, value: unknown): unknown {
    if (!this.hasField(target)) return this.readAbsent(target);
    if (!isWrittenFunction(value)) throw fault('member-forbidden', undefined, this.name);
    return PSEUDO_PROPERTIES.has(this.name) && value.length === 0 ? value.call(target) : value;
  }

  /** Ends a read that found no field. */
  readAbsent(target: unknown, targetType?: MaybeType): unknown {
    const { name, context } = this;
    const family = familyOf(target);
    const method = this.getterOf(target) ?? (PSEUDO_PROPERTIES.has(name) ? methodTaking(0, target, name) : undefined);
    if (method) return method.call(target);
    const overload = family.properties.get(name);
    if (overload) return overload.body(target) ?? null;
    const fallback = fallbackOf(target);
    if (fallback && this.existsOn(fallback)) return this.read(fallback);

    refusePromise(target);
    if (name === 'class' && !isPlainObject(target)) return classOf(target, context.classes, targetType);
    if (declaredType(target, name) !== undefined) return null;
    if (family.strict || isStrict(target)) throw this.#unknown(target);
    context.warn?.(fault('property-absent', undefined, name, describe(target), memberNames(target).properties));
    return null;
  }

  write(target: unknown, value: unknown, valueType?: MaybeType): void {
    if (isNull(target)) throw fault('target-null', undefined, `set the property "${this.name}"`);
    if (target instanceof Map) return void putEntry(target, this.name, value);
    const setter = this.setterOf(target);
    if (setter) return void setter.call(target, this.converted(target, value, valueType));
    if (!this.hasField(target)) {
      refusePromise(target);
      if (this.#setAsDescribed(target, value, valueType)) return;
      this.#assertAddable(target);
    }
    if (Reflect.set(target as object, this.name, this.converted(target, value, valueType))) return;
    if (!this.#setAsDescribed(target, value, valueType)) {
      throw fault('property-read-only', undefined, this.name, describe(target));
    }
  }

  /** Tells whether the description has a setter for it. */
  #setAsDescribed(target: unknown, value: unknown, valueType: MaybeType): boolean {
    const overloads = isPlainObject(target) ? undefined : familyOf(target).methods.get(this.setterName);
    const setters = overloads?.filter((overload) => !overload.isOwn && takes(overload, 1)) ?? [];
    if (setters.length > 0) invoke(setters, target, [value], [valueType]);
    return setters.length > 0;
  }

  /** The value as the property's declared type wants it. */
  converted(target: unknown, value: unknown, valueType: MaybeType): unknown {
    const type = declaredType(target, this.name);
    return type === undefined ? value : convertForStore(target, this.name, value, valueType, type, this.context);
  }

  hasField(target: unknown): boolean {
    if (!isObject(target) || isFunctionMachinery(target, this.name)) return false;
    if (Object.hasOwn(target, this.name)) return true;
    const descriptor = descriptorOf(target, this.name);
    return descriptor !== undefined && typeof descriptor.value !== 'function';
  }

  #isJdkPropertyOf(target: unknown): boolean {
    return familyOf(target).properties.has(this.name);
  }

  /** The application's own data takes new fields, since an optional one may not have been assigned yet. */
  #assertAddable(target: unknown): void {
    if (isPlainObject(target) || declaredType(target, this.name) !== undefined) return;
    if (this.getterOf(target) || this.#isJdkPropertyOf(target)) {
      throw fault('property-read-only', undefined, this.name, describe(target));
    }
    const closed = typeof target !== 'object' || familyOf(target).strict || isStrict(target);
    if (closed || this.name in target!) throw this.#unknown(target);
  }

  #unknown(target: unknown): Error {
    const { properties, methods } = memberNames(target);
    return fault('property-unknown', undefined, this.name, describe(target), properties, methods);
  }
}

export function methodTaking(count: number, target: unknown, name: string): Method | undefined {
  const method = methodOf(target, name);
  return method?.length === count ? method : undefined;
}

/** Converts a value for a property or an array element of a declared type. */
export function convertForStore(
  target: unknown,
  name: string,
  value: unknown,
  valueType: MaybeType,
  type: string,
  { classes, converter }: AccessContext,
): unknown {
  if (converter) {
    const fits = isNull(value) ? primitiveOf(type) !== type : isInstance(value, type, classes);
    if (!fits) return converter.convertValue(target, name, value, type);
  }
  const converted = convertTo(value, type, valueType);
  if (converted !== null && !UNENFORCED_TYPES.test(type) && isInstance(converted, type, jdkClasses) === false) {
    throw fault('conversion-failed', undefined, describe(value), type);
  }
  return converted;
}

/** Making the names of a property's accessors takes longer than reading it. A name may come from a visitor. */
const properties = new LRUCache<string, Property>({ max: 500 });

function propertyNamed(name: string): Property {
  let property = properties.get(name);
  if (!property) {
    property = new Property(name, JDK_ONLY);
    properties.set(name, property);
  }
  return property;
}

/** Reads `target.name` as an expression does. */
export function readProperty(target: unknown, name: string): unknown {
  return propertyNamed(name).read(target);
}

/** Assigns `target.name` as an expression does, converting to the declared type. */
export function writeProperty(target: unknown, name: string, value: unknown): void {
  propertyNamed(name).write(target, value);
}

export function hasProperty(target: unknown, name: string): boolean {
  return isAllowed(name) && new Property(name, JDK_ONLY).existsOn(target);
}
