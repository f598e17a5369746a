import { ApiClass } from '../api/table.js';
import { refuse } from '../errors.js';
import { isOwnCollection, keepsAncestor } from '../model/ancestry.js';
import { SourceClass } from '../model/members.js';
import {
  classOf,
  erasure,
  isFraction,
  isPrimitive,
  isWhole,
  type JavaType,
  nameOf,
  type Primitive,
  primitiveOf,
  viewAs,
  widens,
} from '../model/types.js';
import { type Code, operand, quote } from './code.js';
import { asFunction, isCallable } from './lambdas.js';
import type { Scope } from './scope.js';

const NARROWINGS: Readonly<Partial<Record<Primitive, (value: string) => string>>> = {
  byte: (value) => `(${operand(value)} << 24) >> 24`,
  short: (value) => `(${operand(value)} << 16) >> 16`,
  int: (value) => `${operand(value)} | 0`,
  char: (value) => `String.fromCharCode(${value})`,
};

const BITS: Readonly<Partial<Record<Primitive, number>>> = { byte: 8, short: 16, int: 32, float: 24 };

/** A value as another type, by an assignment or by being an argument. As an Object, a double has a box. */
export function convert(given: Code, to: JavaType, scope: Scope): string {
  const code = given.toward?.(to) ?? given;
  const [from, target] = [primitiveOf(code.type), primitiveOf(to)];
  if (isFraction(from) && !target && !code.unboxed) {
    const text = `${scope.helper('box')}(${code.text}${from === 'float' ? ", 'float'" : ''})`;
    return retyped({ text, type: code.type }, to, scope);
  }
  const text = retyped(code, to, scope);
  return isFraction(target) && !from && code.type.kind !== 'null' ? `${scope.helper('unbox')}(${text})` : text;
}

function retyped(code: Code, to: JavaType, scope: Scope): string {
  const target = primitiveOf(to);
  if (target && primitiveOf(code.type))
    return isPrimitive(to) || isPrimitive(code.type) ? asPrimitive(code, target, scope) : code.text;
  // TypeScript narrows a variable of a union type to what it is assigned, which would be `never`.
  if (code.type.kind === 'null') return isUnion(to, scope) ? `null! as ${scope.typeText(to)}` : code.text;
  const source = classOf(code.type);
  if (source instanceof SourceClass && isCallable(to)) return asFunction(code, to, scope);
  if (isAssignable(code.type, to, scope)) return code.text;
  // An empty list takes the element type of its target.
  if (/^\[\] as [^=]*\[\]$/.test(code.text) && spelling(to, scope).endsWith('[]')) return `[] as ${scope.typeText(to)}`;
  if (source instanceof SourceClass && isForeignCollection(source, to)) {
    refuse(`it uses ${source.simpleName} as a ${nameOf(to)}, which only JavaScript's own collections can be`);
  }
  return `${operand(code.text)} as ${overlaps(code.type, to, scope) ? '' : 'unknown as '}${scope.typeText(to)}`;
}

/** A primitive or its box as a primitive. Unboxing null throws. */
export function asPrimitive(code: Code, to: Primitive, scope: Scope): string {
  const from = primitiveOf(code.type) ?? refuse('it computes with a value of an unknown type');
  const { constant } = code;
  if (constant !== undefined && to === 'char' && constant >= 0) return quote(String.fromCharCode(constant));
  if (constant !== undefined && fits(constant, to)) return code.text;
  return convertPrimitive(notNull(code, scope), from, to, scope);
}

/** The value where Java throws a NullPointerException for null, and JavaScript would go on. */
export function notNull({ text, type, present }: Code, scope: Scope): string {
  return present || isPrimitive(type) || text === 'this' ? text : `${scope.helper('present')}(${text})`;
}

/** Whether a type holds a whole number exactly. */
export function fits(value: number, kind: Primitive): boolean {
  if (kind === 'char') return value >= 0 && value <= 0xffff;
  const limit = 2 ** ((BITS[kind] ?? 54) - 1);
  return value >= -limit && value < limit;
}

function convertPrimitive(text: string, from: Primitive, to: Primitive, scope: Scope): string {
  if (from === to) return text;
  if (from === 'char') return convertPrimitive(`${operand(text)}.charCodeAt(0)`, 'int', to, scope);
  if (to === 'float') return `Math.fround(${text})`;
  if (widens(from, to)) return text;
  if (isWhole(from)) return NARROWINGS[to]!(text);
  const whole = to === 'long' ? 'long' : 'int';
  return convertPrimitive(`${scope.helper(to === 'long' ? 'toLong' : 'toInt')}(${text})`, whole, to, scope);
}

/** Whether TypeScript accepts the one for the other without a cast. */
export function isAssignable(from: JavaType, to: JavaType, scope: Scope): boolean {
  if (from.kind === 'null' || isUntyped(to, scope) || spelling(from, scope) === spelling(to, scope)) return true;
  if (from.kind === 'array' && to.kind === 'array') return isAssignable(from.element, to.element, scope);
  const [source, target] = [classOf(scope.classes.boxed(from)), classOf(to)];
  if (!source || !target || !keepsAncestor(source, target) || isCallable(to)) return false;
  if (to.kind !== 'class' || !(target instanceof ApiClass)) return true;
  const given = isOwnCollection(source) ? [] : (viewAs(scope.classes.boxed(from), target)?.args ?? []);
  return to.args.every(
    (arg, index) => isUntyped(arg, scope) || (!!given[index] && isAssignable(given[index], arg, scope)),
  );
}

/** Whether TypeScript accepts a single `as` between them. */
function overlaps(from: JavaType, to: JavaType, scope: Scope): boolean {
  if (isUntyped(from, scope) || isAssignable(to, from, scope)) return true;
  if (from.kind === 'array' && to.kind === 'array') return overlaps(from.element, to.element, scope);
  // A raw type goes with any arguments.
  const isRaw = (type: JavaType): boolean => type.kind === 'class' && type.args.every((arg) => isUntyped(arg, scope));
  const [source, target] = [classOf(from), classOf(to)];
  const related = !!source && !!target && (keepsAncestor(source, target) || keepsAncestor(target, source));
  return related && (isRaw(from) || isRaw(to));
}

/** Whether a class is a collection in Java without extending one that is an array, a Set or a Map here. */
function isForeignCollection(source: SourceClass, to: JavaType): boolean {
  const target = classOf(to);
  const isCollection = ['java.util.Collection', 'java.util.Map'].some((name) => target?.inherits(name));
  return (
    isCollection &&
    target instanceof ApiClass &&
    !source.superclasses.some((one) => one instanceof ApiClass && one.inherits(target.name))
  );
}

function isUnion(type: JavaType, scope: Scope): boolean {
  return /^java\.(Collection|Numeric)\b(?!.*\]$)|^[^<(]*\|/.test(spelling(type, scope));
}

export function isUntyped(type: JavaType, scope: Scope): boolean {
  return spelling(erasure(type), scope) === 'unknown';
}

/** The TypeScript type, without importing it. */
export function spelling(type: JavaType, scope: Scope): string {
  return scope.aside().typeText(type);
}
