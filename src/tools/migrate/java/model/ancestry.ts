import { ApiClass } from '../api/table.js';
import { LibraryClass } from './library-class.js';
import { type JavaClass, type Method, SourceClass } from './members.js';
import { OBJECT } from './types.js';

export function isComponent(type: JavaClass): boolean {
  return type.inherits('org.apache.tapestry.AbstractComponent');
}

export function isInterface(type: JavaClass): boolean {
  return 'kind' in type && type.kind === 'interface';
}

/** Whether it is a method of one of the application's interfaces that has a body for the instances. */
export function isDefault(method: Method): boolean {
  return !!method.syntax && !method.abstract && !method.static && isInterface(method.owner);
}

/** Whether it is one of the JDK's collections by extending a class of ours, which holds `unknown` to TypeScript. */
export function isOwnCollection(type: JavaClass): boolean {
  return (
    !(type instanceof ApiClass) &&
    type.superclasses.some(({ name }) => /^java\.util\.Abstract(List|Map|Set)$/.test(name))
  );
}

/** The supertypes that the TypeScript declaration names. */
export function keptSupertypes(type: JavaClass): JavaClass[] {
  if (type instanceof ApiClass && type.entry.detached) return [];
  return type.supertypes
    .map((parent) => parent.class)
    .filter((parent) => parent.name !== OBJECT && keeps(type, parent));
}

function keeps(type: JavaClass, parent: JavaClass): boolean {
  // What is inferred of an interface need not agree with the classes that implement it.
  if (parent instanceof LibraryClass) {
    const isEmpty = [...parent.fields, ...parent.methods].every((member) => member.static);
    return parent.described || parent.kind === 'class' || isEmpty;
  }
  if (!(parent instanceof ApiClass) || type instanceof ApiClass) return true;
  return !!parent.entry.open && !(type instanceof LibraryClass && isInterface(parent));
}

/** The class that the TypeScript class extends. */
export function keptSuperclass(type: JavaClass): JavaClass | undefined {
  return keptSupertypes(type).find((parent) => parent === type.superclass);
}

/** The nearest class of the API that the TypeScript class extends. */
export function frameworkBaseOf(type: JavaClass): ApiClass | undefined {
  const base = keptSuperclass(type);
  return base instanceof ApiClass ? base : base && frameworkBaseOf(base);
}

/** Whether TypeScript also knows the one to be a subtype of the other. */
export function keepsAncestor(type: JavaClass, ancestor: JavaClass): boolean {
  return type === ancestor || keptSupertypes(type).some((parent) => keepsAncestor(parent, ancestor));
}

/** The superclass, however far up, whose behaviour cannot be inherited. */
export function lostSuperclass(type: JavaClass): JavaClass | undefined {
  const last = type.superclasses.findLast((one) => one instanceof SourceClass);
  return last && last.superclass!.name !== OBJECT && !keptSuperclass(last) ? last.superclass : undefined;
}
