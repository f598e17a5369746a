import { refuse } from '../errors.js';
import { SourceClass } from '../model/members.js';
import {
  BOOLEAN,
  classOf,
  INT,
  isPrimitive,
  isSubtype,
  type JavaType,
  OBJECT,
  primitiveOf,
  promoted,
  typeOf,
} from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { arrayCreation, arrayLiteral } from './arrays.js';
import { assignment, update } from './assignments.js';
import { call } from './calls.js';
import { type Code, operand } from './code.js';
import { convert, requireInstanceTest, spelling } from './conversions.js';
import { creation } from './creations.js';
import { literal } from './literals.js';
import { binary, unary } from './operators.js';
import { instanceOf, reference } from './references.js';
import type { Scope } from './scope.js';

export function expression(node: Syntax, scope: Scope, expected?: JavaType): Code {
  switch (node.kind) {
    case 'parenthesized_expression':
      return expression(node.first, scope, expected);
    case 'this':
      return instanceOf(scope.owner, scope);
    case 'identifier':
    case 'field_access':
      return reference(node, scope);
    case 'array_access':
      return element(node, scope);
    case 'method_invocation':
      return call(node, scope);
    case 'object_creation_expression':
    case 'enum_constant':
      return creation(node, scope, expected);
    case 'array_creation_expression':
      return arrayCreation(node, scope);
    case 'assignment_expression':
      return assignment(node, scope);
    case 'update_expression':
      return update(node, scope);
    case 'unary_expression':
      return unary(node.tokens[0]!, expression(node.first, scope), scope);
    case 'binary_expression':
      return operation(node, scope);
    case 'ternary_expression':
      return conditional(node, scope);
    case 'cast_expression': {
      const type = scope.resolve(node.get('type'));
      return { text: valueAs(node.get('value'), type, scope, true), type };
    }
    case 'instanceof_expression':
      return instanceCheck(node, scope);
    case 'class_literal':
      return classLiteral(node, scope);
    default:
      return literal(node, scope) ?? refuseSyntax(node);
  }
}

/** An expression or an array's initializer, as a value of a type. */
export function valueAs(node: Syntax, type: JavaType, scope: Scope, isCast = false): string {
  if (node.kind === 'array_initializer') return arrayLiteral(node, type, scope);
  const code = expression(node, scope, type);
  // Where a value goes says what an empty list is a list of.
  const isEmptyList = /^\[\] as [^=]*\[\]$/.test(code.text) && spelling(type, scope).endsWith('[]') && !isCast;
  return isEmptyList ? '[]' : convert(code, type, scope);
}

/** An expression whose value is not used. */
export function effect(node: Syntax, scope: Scope): string {
  const { statement, text } = expression(node, scope);
  return statement ?? text;
}

export function refuseSyntax({ kind }: Syntax): never {
  return refuse(
    `a ${kind.replace(/_(declaration|expression)$/, '').replaceAll('_', ' ')} inside a method is not translated`,
  );
}

/** A long sum leans to the left, so it is followed in a loop. */
function operation(node: Syntax, scope: Scope): Code {
  const chain: Syntax[] = [];
  let first = node;
  for (; first.kind === 'binary_expression'; first = first.get('left')) chain.push(first);
  return chain.reduceRight(
    (left, step) => binary(step.tokens[0]!, left, expression(step.get('right'), scope), scope),
    expression(first, scope),
  );
}

function element(node: Syntax, scope: Scope): Code {
  const array = expression(node.get('array'), scope);
  if (array.type.kind !== 'array') refuse('it indexes a value of an unknown type');
  return { text: `${operand(array.text)}[${valueAs(node.get('index'), INT, scope)}]`, type: array.type.element };
}

function conditional(node: Syntax, scope: Scope): Code {
  const [yes, no] = [expression(node.get('consequence'), scope), expression(node.get('alternative'), scope)];
  const type = commonType(yes, no, scope);
  const parts = [
    valueAs(node.get('condition'), BOOLEAN, scope),
    convert(yes, type, scope),
    convert(no, type, scope),
  ].map(operand);
  return { text: `${parts[0]} ? ${parts[1]} : ${parts[2]}`, type, wide: yes.wide || no.wide };
}

function commonType(yes: Code, no: Code, scope: Scope): JavaType {
  const [a, b] = [primitiveOf(yes.type), primitiveOf(no.type)];
  if (a && b && (a === b || (a !== 'boolean' && b !== 'boolean'))) {
    if (a === b) return isPrimitive(yes.type) ? yes.type : no.type;
    // A small int constant takes the narrower type of the other branch.
    const narrow = [yes, no].find(
      (side, index) => promoted(primitiveOf(side.type)!) === 'int' && isSmallInt([no, yes][index]!),
    );
    return narrow?.type ?? { kind: promoted(a, b) };
  }
  const [first, second] = [scope.classes.boxed(yes.type), scope.classes.boxed(no.type)];
  if (isSubtype(second, first)) return first;
  if (isSubtype(first, second)) return second;
  const shared = classOf(first)?.lineage.find((type) => type.name !== OBJECT && classOf(second)?.inherits(type.name));
  return shared ? typeOf(shared) : scope.classes.type(OBJECT);
}

function isSmallInt({ text, type }: Code): boolean {
  return type.kind === 'int' && /^\d{1,4}$/.test(text);
}

function instanceCheck(node: Syntax, scope: Scope): Code {
  if (node.children.length > 2) refuse('a pattern in instanceof is not translated');
  const value = expression(node.get('left'), scope);
  // Without the cast, TypeScript would narrow the variable, and in the other branch possibly to nothing.
  const tested = classOf(value.type)?.name === OBJECT ? value.text : `${operand(value.text)} as unknown`;
  return { text: requireInstanceTest(tested, scope.resolve(node.get('right')), scope), type: BOOLEAN };
}

/** One that has no value here can still be given to a rule of the API that leaves it out. */
function classLiteral(node: Syntax, scope: Scope): Code {
  const named = classOf(scope.resolve(node.first));
  return {
    type: scope.classes.type('java.lang.Class'),
    get text(): string {
      return named instanceof SourceClass && named.kind !== 'interface'
        ? scope.classText(named)
        : refuse(`${node.text} has no counterpart`);
    },
  };
}
