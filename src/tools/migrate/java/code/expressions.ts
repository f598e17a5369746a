import { ApiClass } from '../api/table.js';
import { refuse } from '../errors.js';
import { isInterface } from '../model/ancestry.js';
import type { JavaClass } from '../model/members.js';
import { classOf, INT, type JavaType, nameOf, typeOf, VOID } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { arrayCreation, arrayLiteral, element } from './arrays.js';
import { assignment, update } from './assignments.js';
import { isUnshared, withBoxedElements } from './boxing.js';
import { call } from './calls.js';
import { cast } from './casts.js';
import { type Code, quote } from './code.js';
import { conditional } from './conditional.js';
import { convert } from './conversions.js';
import { creation } from './creations.js';
import { warnOfDifferences } from './differences.js';
import { instanceCheck } from './instance-tests.js';
import { asFunction, functional, isCallable } from './lambdas.js';
import { literal } from './literals.js';
import { withKnownContent } from './locals.js';
import { binary, unary } from './operators.js';
import { instanceOf, reference } from './references.js';
import type { Scope } from './scope.js';
import { spellingOf } from './variables.js';

/** `expected` is the type of the place where the value goes, from which a lambda or a diamond takes its own. */
export function expression(node: Syntax, scope: Scope, expected?: JavaType): Code {
  warnOfDifferences(node, scope);
  switch (node.kind) {
    case 'parenthesized_expression':
      return expression(node.first, scope, expected);
    case 'this':
      return instanceOf(scope.owner, scope);
    case 'identifier':
    case 'field_access':
      return withKnownContent(reference(node, scope), node, scope);
    case 'array_access':
      return element(node, scope);
    case 'method_invocation':
      return call(node, scope, expected);
    case 'object_creation_expression':
    case 'enum_constant':
      return instantiation(node, scope, expected);
    case 'array_creation_expression':
      return arrayCreation(node, scope);
    case 'array_initializer':
      return arrayLiteral(node, expected, scope);
    case 'assignment_expression':
      return assignment(node, scope);
    case 'update_expression':
      return update(node, scope);
    case 'unary_expression':
      return unary(node.tokens[0]!, expression(node.first, scope), scope);
    case 'binary_expression':
      return operation(node, scope);
    case 'ternary_expression':
      return conditional(node, scope, expected);
    case 'cast_expression':
      return hashOfLong(node, scope) ?? cast(node, scope);
    case 'instanceof_expression':
      return instanceCheck(node, scope);
    case 'lambda_expression':
    case 'method_reference':
      return functional(node, scope, expected);
    case 'class_literal':
      return classLiteral(node, scope);
    default:
      return literal(node, scope) ?? refuseSyntax(node);
  }
}

/** An expression or an array's initializer, as a value of a type. */
export function valueAs(node: Syntax, type: JavaType, scope: Scope): string {
  const code = expression(node, scope, type);
  const text = convert(
    withBoxedElements(code, type, node, () => isUnshared(node, code, scope), scope),
    type,
    scope,
  );
  // An array literal needs no `as` where its target has the same type.
  const [, array, written] = /^(\(?\[.*\]\)?) as (\S+\[\])$/s.exec(text) ?? [];
  return array && written === scope.typeText(type) && !array.includes('] as ') && node.kind !== 'cast_expression'
    ? array
    : text;
}

/** An expression whose value is not used. */
export function effect(node: Syntax, scope: Scope): string {
  const { statement, text } = expression(node, scope, VOID);
  return statement ?? text;
}

export function refuseSyntax({ kind }: Syntax): never {
  return refuse(
    `a ${kind.replace(/_(declaration|expression)$/, '').replaceAll('_', ' ')} inside a method is not translated`,
  );
}

/** An anonymous class may implement an interface whose values are plain functions. */
function instantiation(node: Syntax, scope: Scope, expected: JavaType | undefined): Code {
  const code = creation(node, scope, expected);
  const anonymous = isCallable(code.type) ? scope.classes.declaredAt(node) : undefined;
  return anonymous ? { ...code, text: asFunction({ ...code, type: typeOf(anonymous) }, code.type, scope) } : code;
}

/** A long chain such as `a + b + c` nests to the left. A loop walks it, since recursion would overflow the stack. */
function operation(node: Syntax, scope: Scope): Code {
  const chain: Syntax[] = [];
  let first = node;
  for (; first.kind === 'binary_expression'; first = first.get('left')) chain.push(first);
  for (const step of chain.slice(1)) warnOfDifferences(step, scope);
  return chain.reduceRight(
    (left, step) => binary(step.tokens[0]!, left, expression(step.get('right'), scope), scope),
    expression(first, scope),
  );
}

/** `(int) (x ^ (x >>> 32))`, which editors write into `hashCode`, and whose middle needs all 64 bits. */
function hashOfLong(node: Syntax, scope: Scope): Code | undefined {
  const mix = node.get('value').bare;
  if (node.get('type').text !== 'int' || mix.tokens[0] !== '^') return undefined;
  const subject = mix.get('left');
  if (spellingOf(mix.get('right')).replace(/^\(?this\./, '') !== `${spellingOf(subject)}>>>32`) return undefined;
  const { text, type } = expression(subject, scope);
  return type.kind === 'long' ? { text: `${scope.helper('hashLong')}(${text})`, type: INT, wide: true } : undefined;
}

/** The text is made when it is asked for, as a rule of the API may leave the argument out. */
function classLiteral(node: Syntax, scope: Scope): Code {
  const type = scope.resolve(node.first);
  const named = classOf(type);
  return {
    type: typeOf(scope.classes.type('java.lang.Class').class, scope.classes.boxed(type)),
    present: true,
    get text(): string {
      return named && hasValue(named)
        ? scope.classText(named)
        : `${scope.helper('classNamed')}(${quote(nameOf(type))})`;
    },
  };
}

/** Of the API's classes, only one that can be made is sure to be more than a type here. */
function hasValue(type: JavaClass): boolean {
  if (!(type instanceof ApiClass)) return !isInterface(type);
  return type.ts === type.simpleName && type.constructors.some(({ rule }) => rule!.template?.startsWith('new $0('));
}
