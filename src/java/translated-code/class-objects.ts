import {
  BOXES,
  classNameOf,
  classWithName,
  declaredName,
  declareName,
  instantiate,
  InstantiationException,
  isError,
  isInstance,
  isNull,
  isWrittenFunction,
  javaClassOf,
  jdkClasses,
  present,
  TypedNumber,
} from '../index.js';
import { type Class, hasInterface } from './classes.js';
import { notPorted } from './unported.js';

const standIns = new Map<string, Class>();

/** The `Class` of a type that no JavaScript class stands for, such as `java.lang.String` or `int`. */
export function classNamed<T = unknown>(javaName: string): Class<T> {
  const known = classWithName(javaName) ?? jdkClasses.resolve(javaName);
  if (typeof known === 'function') return known as Class<T>;
  if (!standIns.has(javaName)) {
    const standIn = Object.freeze({
      name: simpleNameIn(javaName),
      prototype: undefined,
      toString: () => (Object.hasOwn(BOXES, javaName) ? javaName : `class ${javaName}`),
    });
    declareName(standIn, javaName);
    standIns.set(javaName, standIn);
  }
  return standIns.get(javaName) as Class<T>;
}

/** The methods of `java.lang.Class`. */
export const Classes = {
  /** `value.getClass()`. */
  of(value: unknown): Class {
    if (value instanceof TypedNumber) return classNamed(classNameOf(value, jdkClasses));
    const type = counterpartClass(present(value));
    return declaredName(type) || !isJavaScripts(type) ? type : classNamed(classNameOf(value, jdkClasses));
  },

  /** `value instanceof Class`. */
  isClass: (value: unknown): boolean =>
    typeof value === 'function' ? Object.hasOwn(value, 'prototype') : [...standIns.values()].includes(value as Class),

  /** An unknown class may be in a jar, so it counts as not ported, and throws no ClassNotFoundException. */
  forName(name: string): Class {
    const isKnown = present(name).includes('.')
      ? (classWithName(name) ?? jdkClasses.resolve(name))
      : classWithName(name);
    return isKnown ? classNamed(name) : notPorted(`Class.forName("${name}")`, 'no translated class has that name');
  },

  getName: (type: Class): string => declaredName(type) ?? jdkClasses.nameOf(type) ?? type.name,

  getSimpleName: (type: Class): string => simpleNameIn(Classes.getName(type)),

  getCanonicalName: (type: Class): string => Classes.getName(type).replaceAll('$', '.'),

  getPackageName: (type: Class): string => Classes.getName(type).replace(/\.?[^.]*$/, ''),

  toString: (type: Class): string => (typeof type === 'function' ? `class ${Classes.getName(type)}` : String(type)),

  /** Null for Object. */
  getSuperclass(type: Class): Class {
    const [parent, object] = [Object.getPrototypeOf(type) as Class, classNamed('java.lang.Object')];
    if (type === object) return null!;
    return typeof type === 'function' && !isJavaScripts(parent) ? parent : object;
  },

  isInstance(type: Class, value: unknown): boolean {
    if (isNull(value)) return false;
    const name = Classes.getName(type);
    return (
      isInstance(value, name, jdkClasses) ??
      ((typeof type === 'function' && value instanceof type) || hasInterface(value, name))
    );
  },

  isAssignableFrom: (type: Class, other: Class): boolean =>
    type === other ||
    Classes.getName(type) === 'java.lang.Object' ||
    (!!other.prototype && Classes.isInstance(type, Object.create(other.prototype))),

  newInstance<T>(type: Class<T>): T {
    const known = jdkClasses.resolve(Classes.getName(type)) ?? type;
    if (typeof known !== 'function' && known === type) throw new InstantiationException(Classes.getName(type));
    return instantiate(known) as T;
  },
};

/** Of one of our errors, the class of Java's exception. */
function counterpartClass(value: NonNullable<unknown>): Class {
  const isForeign = isError(value) && !declaredName(value.constructor);
  return (isForeign && javaClassOf(value)) || (value.constructor ?? Object);
}

function isJavaScripts(type: object): boolean {
  return !isWrittenFunction(type);
}

function simpleNameIn(javaName: string): string {
  return javaName.replace(/^.*[.$]\d*/, '');
}
