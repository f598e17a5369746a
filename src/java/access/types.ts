import { fault } from '../errors.js';
import { type ClassResolver, jdkClasses, JdkType, staticsOf } from '../dispatch/classes.js';
import { invoke, isRewritten, withCode } from '../dispatch/overloads.js';
import { declaredName, declareStrict } from '../values/declarations.js';
import { isObject, isWrittenFunction } from '../values/guards.js';
import { isArrayLike, isDate, isMap, isNull, isNumeric, isPlainObject } from '../values/kinds.js';
import { BIG_INTEGER, BOXES, componentType, type MaybeType, primitiveOf, STRING } from '../values/static-types.js';
import { TypedNumber } from '../values/typed-number.js';
import { findStatic } from './statics.js';

const TYPESCRIPT_TYPES: ReadonlyMap<string, string> = new Map([
  ['string', STRING],
  ['number', 'java.lang.Number'],
]);

/** Resolves a name. `Outer$Inner` may also be a static member of `Outer`. */
export function resolveClass(javaName: string, classes: ClassResolver): object | undefined {
  const type = classes.resolve(javaName);
  const cut = javaName.lastIndexOf('$');
  if (type || cut <= 0) return type;
  const outer = resolveClass(javaName.slice(0, cut), classes);
  const inner = outer && findStatic(outer, javaName.slice(cut + 1));
  return isObject(inner) ? inner : undefined;
}

/** Makes an instance of a resolved class: an array for `java.util.ArrayList`, a Map for `java.util.HashMap`. */
export function instantiate(type: object, args: readonly unknown[] = [], types: readonly MaybeType[] = []): unknown {
  const statics = staticsOf(type);
  const constructors = statics?.functions.get('new');
  if (constructors && (type === statics || isRewritten(constructors, args, types))) {
    return invoke(constructors, statics!.self, args, types);
  }
  if (typeof type === 'function' && type.prototype) {
    try {
      return Reflect.construct(type, args);
    } catch (error) {
      throw statics ? withCode(error, 'new') : error;
    }
  }
  const name = jdkClasses.nameOf(type) ?? (typeof type === 'function' ? type.name : 'An object of constants');
  throw fault('class-not-constructible', undefined, name);
}

/** Whether a value is of a Java type. Undefined if the name resolves to nothing that can be checked. */
export function isInstance(value: unknown, javaName: string, classes: ClassResolver): boolean | undefined {
  return instanceTest(javaName, classes)(value);
}

/** `isInstance`, with the name resolved once. */
export function instanceTest(javaName: string, classes: ClassResolver): (value: unknown) => boolean | undefined {
  if (componentType(javaName)) return isArrayLike;
  const primitive = primitiveOf(javaName);
  const name = primitive ? BOXES[primitive] : (TYPESCRIPT_TYPES.get(javaName) ?? javaName);
  const type = resolveClass(name, classes);
  return (value) => type && isInstanceOf(value, type);
}

/** `known`, the value's own type, tells an Integer from a Double and a Character from a String. */
export function isInstanceOf(value: unknown, type: object, known?: MaybeType): boolean | undefined {
  if (isNull(value)) return false;
  if (type instanceof JdkType) {
    const name = jdkClasses.nameOf(type);
    const decided = !isObject(value) && primitiveOf(known) !== undefined && (name === STRING || primitiveOf(name));
    return decided ? classNameOf(value, jdkClasses, known) === name : type.includes(value);
  }
  if (Symbol.hasInstance in type) return value instanceof (type as new () => unknown);
  // An enum lists its members, but another object of constants need not.
  return Object.values(type).includes(value) || undefined;
}

/** What `x.class` gives: a name to print and compare, and no way to the class itself. */
export class JavaClass {
  constructor(readonly name: string) {}

  get simpleName(): string {
    return this.name.split(/[.$]/).at(-1)!;
  }

  equals(other: unknown): boolean {
    return other instanceof JavaClass && other.name === this.name;
  }

  toString(): string {
    return `class ${this.name}`;
  }
}
declareStrict(JavaClass);

export function classOf(value: unknown, classes: ClassResolver, known?: MaybeType): JavaClass {
  return new JavaClass(classNameOf(value, classes, known));
}

export function classNameOf(value: unknown, classes: ClassResolver, known?: MaybeType): string {
  const primitive = primitiveOf(known);
  if (typeof value === 'string') return primitive === 'char' ? BOXES.char : STRING;
  if (typeof value === 'boolean') return BOXES.boolean;
  if (value instanceof TypedNumber) return BOXES[primitiveOf(value.type)!];
  if (isNumeric(value)) return primitive ? BOXES[primitive] : numberClassName(value);

  const type: unknown = isPlainObject(value) ? undefined : (value as object).constructor;
  if (isWrittenFunction(type))
    return declaredName(type) ?? classes.nameOf(type) ?? jdkClasses.nameOf(type) ?? type.name;
  if (Array.isArray(value)) return 'java.util.ArrayList';
  if (value instanceof Set) return 'java.util.HashSet';
  if (isMap(value)) return 'java.util.HashMap';
  if (isDate(value)) return 'java.util.Date';
  return typeof type === 'function' ? type.name : 'java.lang.Object';
}

function numberClassName(value: number | bigint): string {
  if (typeof value === 'bigint') return BIG_INTEGER;
  if (!Number.isSafeInteger(value)) return BOXES.double;
  return value === (value | 0) ? BOXES.int : BOXES.long;
}
