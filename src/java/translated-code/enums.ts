import { declareTypes, javaCompare } from '../index.js';
import { Classes } from './class-objects.js';
import type { Class } from './classes.js';
import { IllegalArgumentException } from './exceptions.js';

/** The base of a Java `enum`. Its constants are static fields, so they keep their identity in a session. */
export abstract class Enum {
  readonly name: string = '';
  readonly ordinal: number = 0;

  compareTo(other: Enum): number {
    return this.ordinal - other.ordinal;
  }

  toString(): string {
    return this.name;
  }
}
declareTypes(Enum, { ordinal: 'int' });

/** The `Enum` of Commons Lang, which applications extended before Java had its own. */
export abstract class NamedEnum {
  constructor(readonly name: string) {}

  compareTo(other: unknown): number {
    return javaCompare(this.name, (other as NamedEnum).name);
  }

  toString(): string {
    return `${this.constructor.name}[${this.name}]`;
  }
}

/** Gives a constant of an `enum` its name and its position. */
export function constant<T extends Enum>(value: T, name: string, ordinal: number): T {
  return Object.assign(value, { name, ordinal });
}

/** The constants of either kind of enum, in the order of their declaration. */
export function constantsOf<T>(type: Class<T>): T[] {
  return [
    ...new Set(
      Object.values(type).filter((value) => Object.prototype.isPrototypeOf.call(type.prototype, value as object)),
    ),
  ] as T[];
}

/** `getDeclaringClass()`: the enum, also for a constant that has a body and so a class of its own. */
export function declaringClassOf(value: Enum): Class {
  const parent = Object.getPrototypeOf(value.constructor) as Class;
  return parent === Enum ? value.constructor : parent;
}

/** Null if there is none. */
export function findConstant<T>(type: Class<T>, name: string): T {
  return constantsOf(type).find((value) => (value as Enum).name === name) ?? null!;
}

/** `valueOf(name)` of an `enum`. */
export function constantNamed<T>(type: Class<T>, name: string): T {
  const found = findConstant(type, name);
  if (!found) throw new IllegalArgumentException(`No enum constant ${Classes.getCanonicalName(type)}.${name}`);
  return found;
}
