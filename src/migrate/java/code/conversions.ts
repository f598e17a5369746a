import { ApiClass } from '../api/table.js';
import { refuse } from '../errors.js';
import { isInterface, keepsAncestor, lostSuperclass } from '../model/ancestry.js';
import { type JavaClass, SourceClass } from '../model/members.js';
import {
  classOf,
  erasure,
  isClass,
  isPrimitive,
  isWhole,
  type JavaType,
  nameOf,
  type Primitive,
  primitiveOf,
  STRING,
  viewAs,
  widens,
} from '../model/types.js';
import { type Code, operand, quote } from './code.js';
import type { Scope } from './scope.js';
import { Uses } from './uses.js';

const NARROWINGS: Readonly<Partial<Record<Primitive, (value: string) => string>>> = {
  byte: (value) => `(${operand(value)} << 24) >> 24`,
  short: (value) => `(${operand(value)} << 16) >> 16`,
  int: (value) => `${operand(value)} | 0`,
  char: (value) => `String.fromCharCode(${value})`,
};

/** A value as another type: by an assignment, by being an argument, or by a cast. */
export function convert(code: Code, to: JavaType, scope: Scope): string {
  const [from, target] = [primitiveOf(code.type), primitiveOf(to)];
  if (from && target) return convertPrimitive(code.text, from, target, scope);
  if (isAssignable(code.type, to, scope)) return code.text;
  const source = classOf(code.type);
  const wantsCollection = ['java.lang.Iterable', 'java.util.Map'].some((name) => classOf(to)?.inherits(name));
  if (source instanceof SourceClass && wantsCollection && !(classOf(to) instanceof SourceClass)) {
    refuse(`it uses ${source.simpleName} as a ${nameOf(to)}, which only JavaScript's own collections can be`);
  }
  const overlaps = isUntyped(code.type, scope) || isAssignable(to, code.type, scope);
  return `${operand(code.text)} as ${overlaps ? '' : 'unknown as '}${scope.typeText(to)}`;
}

export function convertPrimitive(text: string, from: Primitive, to: Primitive, scope: Scope): string {
  if (from === to) return text;
  if (from === 'char')
    return convertPrimitive(`${operand(text)}.charCodeAt(0)`, to === 'short' || to === 'byte' ? 'int' : to, to, scope);
  if (to === 'float') return /^\d{1,7}$/.test(text) ? text : `Math.fround(${text})`;
  if (widens(from, to)) return text;
  if (!isWhole(from)) {
    const whole = to === 'long' ? 'long' : 'int';
    return convertPrimitive(`${scope.helper(to === 'long' ? 'toLong' : 'toInt')}(${text})`, whole, to, scope);
  }
  if (/^\d\d?$/.test(text)) return to === 'char' ? quote(String.fromCharCode(Number(text))) : text;
  return NARROWINGS[to]!(text);
}

/** The value as `String.valueOf` gives it. */
export function asText({ text, type }: Code, scope: Scope): string {
  const kind = primitiveOf(type);
  if (kind === 'double' || kind === 'float') return `${scope.helper(`${kind}Text`)}(${text})`;
  return type.kind === 'char' ? text : `${isPrimitive(type) ? 'String' : scope.helper('text')}(${text})`;
}

/** Whether JavaScript's own `+` gives the text that Java's would. */
export function joinsNatively(type: JavaType): boolean {
  const kind = primitiveOf(type);
  return isClass(type, STRING) || kind === 'boolean' || isWhole(kind);
}

/** `value instanceof type`, or undefined if a running JavaScript program cannot tell. */
export function instanceTest(value: string, type: JavaClass, scope: Scope): string | undefined {
  if (type instanceof SourceClass && isInterface(type))
    return `${scope.helper('hasInterface')}(${value}, ${quote(type.name)})`;
  if (type instanceof SourceClass) return `${operand(value)} instanceof ${scope.classText(type)}`;
  if (!(type instanceof ApiClass)) return undefined;
  const { test, from } = type.entry;
  if (test)
    return scope.expand(test).replace(/\$[01]/g, (place) => (place === '$0' ? scope.classText(type) : operand(value)));
  return test === undefined && from && !isInterface(type)
    ? `${operand(value)} instanceof ${scope.classText(type)}`
    : undefined;
}

export function requireInstanceTest(value: string, type: JavaType, scope: Scope): string {
  const target = classOf(type);
  return (
    (target && instanceTest(value, target, scope)) ??
    refuse(`it cannot be told at run time whether a value is a ${nameOf(type)}`)
  );
}

/** A class that has lost its superclass is no Error, whatever it is in Java. */
export function isThrowable(type: JavaClass): boolean {
  return type.inherits('java.lang.Throwable') && !lostSuperclass(type);
}

/** Whether TypeScript accepts the one for the other without a cast. */
function isAssignable(from: JavaType, to: JavaType, scope: Scope): boolean {
  if (from.kind === 'null' || isUntyped(to, scope) || spelling(from, scope) === spelling(to, scope)) return true;
  if (from.kind === 'array' && to.kind === 'array') return isAssignable(from.element, to.element, scope);
  const [source, target] = [classOf(scope.classes.boxed(from)), classOf(to)];
  if (!source || !target || !keepsAncestor(source, target)) return false;
  if (to.kind !== 'class' || target instanceof SourceClass) return true;
  const given = viewAs(scope.classes.boxed(from), target)?.args ?? [];
  return to.args.every(
    (arg, index) => isUntyped(arg, scope) || (!!given[index] && isAssignable(given[index], arg, scope)),
  );
}

export function isUntyped(type: JavaType, scope: Scope): boolean {
  return /^(unknown|java\.Unported<[^>]*>)$/.test(spelling(erasure(type), scope));
}

/** The TypeScript type, without importing it. */
export function spelling(type: JavaType, scope: Scope): string {
  return scope.nested({ uses: new Uses() }).typeText(type);
}
