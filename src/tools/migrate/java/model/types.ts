import { BOXES, type Primitive, STRING } from '../../../../java/index.js';
import type { JavaClass } from './members.js';

export { BOXES, type Primitive, STRING };

export type JavaType =
  | { readonly kind: Primitive | 'void' | 'null' }
  | { readonly kind: 'array'; readonly element: JavaType }
  | VariableType
  | ClassType;

export interface VariableType {
  readonly kind: 'variable';
  readonly name: string;
  readonly bound: JavaType;
  /** Present for an argument whose type is not known: it is told the type of the parameter that takes it. */
  readonly decide?: (type: JavaType) => void;
}

export interface ClassType {
  readonly kind: 'class';
  readonly class: JavaClass;
  /** Empty for a raw type. */
  readonly args: readonly JavaType[];
}

export const BOOLEAN: JavaType = { kind: 'boolean' };
export const CHAR: JavaType = { kind: 'char' };
export const INT: JavaType = { kind: 'int' };
export const VOID: JavaType = { kind: 'void' };

export const OBJECT = 'java.lang.Object';

/** Each widens to those after it. */
const NUMBERS: readonly Primitive[] = ['byte', 'short', 'int', 'long', 'float', 'double'];

export function typeOf(type: JavaClass, ...args: JavaType[]): ClassType {
  return { kind: 'class', class: type, args };
}

export function arrayOf(element: JavaType, dimensions = 1): JavaType {
  return dimensions === 0 ? element : { kind: 'array', element: arrayOf(element, dimensions - 1) };
}

export function isPrimitive(type: JavaType): type is { kind: Primitive } {
  return Object.hasOwn(BOXES, type.kind);
}

export function erasure(type: JavaType): JavaType {
  if (type.kind === 'array') return arrayOf(erasure(type.element));
  if (type.kind === 'variable') return erasure(type.bound);
  return type.kind === 'class' ? typeOf(type.class) : type;
}

export function classOf(type: JavaType): JavaClass | undefined {
  const erased = erasure(type);
  return erased.kind === 'class' ? erased.class : undefined;
}

export function isClass(type: JavaType, name: string): boolean {
  return classOf(type)?.name === name;
}

/** The primitive that it is or boxes. */
export function primitiveOf(type: JavaType): Primitive | undefined {
  if (isPrimitive(type)) return type.kind;
  return (Object.keys(BOXES) as Primitive[]).find((primitive) => isClass(type, BOXES[primitive]));
}

export function isWhole(kind: Primitive | undefined): boolean {
  return kind !== undefined && !['boolean', 'float', 'double'].includes(kind);
}

export function isFraction(kind: Primitive | undefined): kind is 'float' | 'double' {
  return kind === 'float' || kind === 'double';
}

export function widens(from: Primitive, to: Primitive): boolean {
  if (from === to) return true;
  if (from === 'boolean') return false;
  return NUMBERS.indexOf(to) > NUMBERS.indexOf(from === 'char' ? 'short' : from);
}

/** The type in which Java computes with these operands. */
export function promoted(...kinds: Primitive[]): Primitive {
  return (['double', 'float', 'long'] as const).find((wide) => kinds.includes(wide)) ?? 'int';
}

/** The erased type as Java writes it, with its package. */
export function nameOf(type: JavaType): string {
  if (type.kind === 'array') return `${nameOf(type.element)}[]`;
  return classOf(type)?.name ?? type.kind;
}

export function simpleNameOf(type: JavaType): string {
  return nameOf(type).replace(/^.*[.$](?=.)/, '');
}

/** The names of the type variables that it mentions. */
export function variablesIn(type: JavaType): string[] {
  if (type.kind === 'variable') return [type.name];
  if (type.kind === 'array') return variablesIn(type.element);
  return type.kind === 'class' ? type.args.flatMap(variablesIn) : [];
}

export type Bindings = ReadonlyMap<string, JavaType>;

export function substitute(type: JavaType, bindings: Bindings): JavaType {
  if (type.kind === 'variable') return bindings.get(type.name) ?? type.bound;
  if (type.kind === 'array') return arrayOf(substitute(type.element, bindings));
  return type.kind === 'class' ? typeOf(type.class, ...type.args.map((arg) => substitute(arg, bindings))) : type;
}

export function bindingsOf({ class: type, args }: ClassType): Map<string, JavaType> {
  const names = [...type.variables.keys()];
  return new Map(args.slice(0, names.length).map((arg, index) => [names[index]!, arg]));
}

/** The type seen as one of its supertypes, with the arguments which that then has. */
export function viewAs(type: JavaType, ancestor: JavaClass): ClassType | undefined {
  if (type.kind === 'variable') return viewAs(type.bound, ancestor);
  if (type.kind !== 'class' || !type.class.inherits(ancestor.name)) return undefined;
  if (type.class === ancestor) return type;
  const parent = type.class.supertypes.find((one) => one.class.inherits(ancestor.name));
  return parent && viewAs(substitute(parent, bindingsOf(type)), ancestor);
}

/** Whether a value converts without boxing. A class that is not described is taken to extend only Object. */
export function isSubtype(from: JavaType, to: JavaType): boolean {
  if (isPrimitive(from) || isPrimitive(to)) return isPrimitive(from) && isPrimitive(to) && widens(from.kind, to.kind);
  if (from.kind === 'null' || isClass(to, OBJECT)) return from.kind !== 'void';
  if (from.kind !== 'array') return classOf(from)?.inherits(nameOf(to)) ?? false;
  if (to.kind !== 'array') return isClass(to, 'java.io.Serializable');
  return isPrimitive(from.element) ? from.element.kind === to.element.kind : isSubtype(from.element, to.element);
}
