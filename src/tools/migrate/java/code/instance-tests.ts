import { ApiClass } from '../api/table.js';
import { refuse } from '../errors.js';
import { isInterface, lostSuperclass } from '../model/ancestry.js';
import type { JavaClass } from '../model/members.js';
import { BOOLEAN, classOf, isClass, isSubtype, type JavaType, nameOf, OBJECT } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, operand, quote } from './code.js';
import { isUntyped, spelling } from './conversions.js';
import { expression } from './expressions.js';
import type { Scope } from './scope.js';
import { hasEffects } from './variables.js';

/** The operator `instanceof`. */
export function instanceCheck(node: Syntax, scope: Scope): Code {
  if (node.children.length > 2) refuse('a pattern in instanceof is not translated');
  const [value, type] = [expression(node.get('left'), scope), scope.resolve(node.get('right'))];
  if (isSubtype(value.type, type)) return { text: `${operand(value.text)} != null`, type: BOOLEAN };
  const test = requireInstanceTest(value.text, type, scope);
  if (hasEffects(node.get('left')) && test.split(value.text).length > 2)
    return { text: `((value: unknown) => ${requireInstanceTest('value', type, scope)})(${value.text})`, type: BOOLEAN };
  // A type guard goes by structure, and could leave TypeScript with nothing for the other branch.
  const isHarmless = test.startsWith('java.hasInterface(') || isPlainInstanceOf(test, value, scope);
  if (isHarmless || isUntyped(value.type, scope)) return { text: test, type: BOOLEAN };
  return { text: requireInstanceTest(`${operand(value.text)} as unknown`, type, scope), type: BOOLEAN };
}

/** `value instanceof type`, or undefined if a running JavaScript program cannot tell. */
export function instanceTest(value: string, type: JavaClass, scope: Scope): string | undefined {
  if (!(type instanceof ApiClass) && isInterface(type))
    return `${scope.helper('hasInterface')}(${value}, ${quote(type.name)})`;
  if (!(type instanceof ApiClass)) return `${operand(value)} instanceof ${scope.classText(type)}`;
  const { test, from } = type.entry;
  if (test)
    return scope.expand(test).replace(/\$[01]/g, (place) => (place === '$0' ? scope.classText(type) : operand(value)));
  return test === undefined && from && !isInterface(type)
    ? `${operand(value)} instanceof ${scope.classText(type)}`
    : undefined;
}

/** A class that has lost its superclass is no Error, whatever it is in Java. */
export function isThrowable(type: JavaClass): boolean {
  return type.inherits('java.lang.Throwable') && !lostSuperclass(type);
}

function requireInstanceTest(value: string, type: JavaType, scope: Scope): string {
  if (type.kind === 'array') return arrayTest(value, type.element, scope);
  const target = classOf(type);
  return (
    (target && instanceTest(value, target, scope)) ??
    refuse(`it cannot be told at run time whether a value is a ${nameOf(type)}`)
  );
}

/** An array does not know its type, so its elements are asked. */
function arrayTest(value: string, element: JavaType, scope: Scope): string {
  if (isClass(element, OBJECT)) return `Array.isArray(${value})`;
  const test =
    element.kind === 'byte' ? 'Number.isInteger' : `(element) => ${requireInstanceTest('element', element, scope)}`;
  return `${scope.helper('isArrayOf')}(${value}, ${test})`;
}

function isPlainInstanceOf(test: string, value: Code, scope: Scope): boolean {
  const [subject, named] = test.split(/ instanceof (?=[\w.$]+$)/);
  const declared = spelling(value.type, scope);
  return subject === operand(value.text) && /^(java\.)?[A-Z]/.test(declared) && !declared.startsWith(named!);
}
