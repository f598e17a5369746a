import { ApiClass } from '../api/table.js';
import { type JavaClass, SourceClass } from './members.js';
import { OBJECT } from './types.js';

export function isComponent(type: JavaClass): boolean {
  return type.inherits('org.apache.tapestry.AbstractComponent');
}

export function isInterface(type: JavaClass): boolean {
  return (type instanceof SourceClass || type instanceof ApiClass) && type.kind === 'interface';
}

/** The supertypes that the TypeScript declaration names. */
export function keptSupertypes(type: JavaClass): JavaClass[] {
  if (type instanceof ApiClass && type.entry.detached) return [];
  const kept = (parent: JavaClass): boolean =>
    parent instanceof SourceClass || (parent instanceof ApiClass && (type instanceof ApiClass || !!parent.entry.open));
  return type.supertypes.map((parent) => parent.class).filter((parent) => parent.name !== OBJECT && kept(parent));
}

/** The class that the TypeScript class extends. */
export function keptSuperclass(type: JavaClass): JavaClass | undefined {
  return keptSupertypes(type).find((parent) => parent === type.superclass);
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
