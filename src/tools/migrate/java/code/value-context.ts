import {
  arrayOf,
  BOOLEAN,
  INT,
  isClass,
  isWhole,
  type JavaType,
  OBJECT,
  primitiveOf,
  promoted,
  STRING,
  typeOf,
} from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { expression } from './expressions.js';
import type { Scope } from './scope.js';

/** What the code around an expression says of its type. */
export type Context =
  | { readonly kind: 'discarded' | 'any' | 'argument' }
  /** Java takes nothing else there. */
  | { readonly kind: 'typed'; readonly type: JavaType }
  /** Other types would also do, but this one is likely and serves as well. */
  | { readonly kind: 'likely'; readonly type: JavaType }
  /** One of its members is used, by which none of the JDK's classes is recognized. */
  | { readonly kind: 'holder' }
  /** The outcome depends on whether it is whole. */
  | { readonly kind: 'number' };

export const ANY: Context = { kind: 'any' };
const DOUBLE: JavaType = { kind: 'double' };

/** The classes that the names of their methods give away. */
const TELLTALES: readonly (readonly [methods: RegExp, type: string])[] = [
  [/^(trim|length|charAt|substring|(starts|ends)With|to(Upper|Lower)Case|equalsIgnoreCase|replaceAll)$/, STRING],
  [/^(size|iterator|toArray|subList)$/, 'java.util.List'],
  [/^(keySet|entrySet|containsKey)$/, 'java.util.Map'],
  [/^(int|long|short|float|double)Value$/, 'java.lang.Number'],
  [/^booleanValue$/, 'java.lang.Boolean'],
  [/^(equals|hashCode|toString|getClass)$/, OBJECT],
];

const LOGGING = /^(trace|debug|info|warn|error|fatal|is(Trace|Debug|Info)Enabled)$/;

export function contextOf(node: Syntax, scope: Scope): Context {
  const { parent, role } = node;
  if (!parent) return ANY;
  const typed = (type: JavaType): Context => ({ kind: 'typed', type });
  const likely = (type: JavaType): Context => ({ kind: 'likely', type });
  if (role === 'condition' && parent.kind !== 'switch_expression') return typed(BOOLEAN);
  switch (parent.kind) {
    case 'expression_statement':
    case 'for_statement':
      return { kind: 'discarded' };
    case 'parenthesized_expression':
      return contextOf(parent, scope);
    case 'ternary_expression':
      return inBranch(node, parent, scope);
    case 'argument_list':
      return { kind: 'argument' };
    case 'variable_declarator': {
      const declared = parent.parent!.get('type');
      return declared.text === 'var' ? { kind: 'holder' } : typed(arrayOf(scope.resolve(declared), parent.dimensions));
    }
    case 'resource':
      return role === 'value' ? typed(scope.resolve(parent.get('type'))) : ANY;
    case 'return_statement':
      return typed(scope.setting.result);
    case 'throw_statement':
      return typed(scope.classes.type('java.lang.Throwable'));
    case 'assignment_expression':
      return inAssignment(node, parent, scope);
    case 'binary_expression':
      return inOperation(node, parent, scope);
    case 'unary_expression':
    case 'update_expression':
      return parent.tokens[0] === '!' ? typed(BOOLEAN) : likely(INT);
    case 'cast_expression': {
      const type = scope.resolve(parent.get('type'));
      return type.kind === 'class' || !primitiveOf(type) ? ANY : likely(type.kind === 'boolean' ? type : DOUBLE);
    }
    case 'dimensions_expr':
      return typed(INT);
    case 'array_access':
      return role === 'index' ? typed(INT) : likely(arrayOf(likelyTypeAt(parent, scope)));
    case 'switch_expression':
      return likely(/^case\s*"/.test(parent.get('body').children[0]?.text ?? '') ? scope.classes.type(STRING) : INT);
    case 'enhanced_for_statement':
      return likely(
        typeOf(scope.classes.type('java.util.List').class, scope.classes.boxed(scope.resolve(parent.get('type')))),
      );
    case 'field_access':
      return parent.get('field').text === 'length' ? likely(arrayOf(scope.classes.type(OBJECT))) : { kind: 'holder' };
    case 'method_invocation':
      return asReceiver(node, parent, scope);
    default:
      return ANY;
  }
}

function asReceiver(node: Syntax, call: Syntax, scope: Scope): Context {
  const name = call.get('name').text;
  const isLog = LOGGING.test(name) && /log(ger)?(\(\))?$/i.test(node.text);
  const isIndexed = name === 'get' && call.get('arguments').children[0]?.kind === 'decimal_integer_literal';
  const known = TELLTALES.find(([methods]) => methods.test(isIndexed ? 'size' : name))?.[1];
  const type = isLog ? 'org.apache.commons.logging.Log' : known;
  if (type === OBJECT) return ANY;
  return type ? { kind: 'likely', type: scope.classes.type(type) } : { kind: 'holder' };
}

function inBranch(node: Syntax, choice: Syntax, scope: Scope): Context {
  const around = contextOf(choice, scope);
  if (around.kind === 'typed') return around;
  const other = typeAt(choice.get(node.role === 'consequence' ? 'alternative' : 'consequence'), scope);
  return other.kind === 'null' || isClass(other, OBJECT) ? ANY : { kind: 'likely', type: other };
}

function inAssignment(node: Syntax, assignment: Syntax, scope: Scope): Context {
  const other = typeAt(assignment.get(node.role === 'left' ? 'right' : 'left'), scope);
  const isPlain = assignment.tokens[0] === '=';
  if (node.role === 'right' && isPlain) return { kind: 'typed', type: other };
  const isVague = other.kind === 'null' || isClass(other, OBJECT) || (node.role === 'right' && isClass(other, STRING));
  return isVague ? ANY : { kind: 'likely', type: other };
}

function inOperation(node: Syntax, operation: Syntax, scope: Scope): Context {
  const operator = operation.tokens[0]!;
  if (operator === '&&' || operator === '||') return { kind: 'typed', type: BOOLEAN };
  const other = typeAt(operation.get(node.role === 'left' ? 'right' : 'left'), scope);
  const kind = primitiveOf(other);
  if (operator === '==' || operator === '!=')
    return kind && other.kind === kind ? { kind: 'likely', type: other } : ANY;
  if (operator === '+' && isClass(other, STRING)) return ANY;
  if (kind === 'boolean') return { kind: 'typed', type: BOOLEAN };
  const result = /^[<>]=?$/.test(operator) ? undefined : likelyTypeAt(operation, scope);
  if (result && isWhole(primitiveOf(result))) return { kind: 'likely', type: result };
  if (operator === '+' && !(result && primitiveOf(result)) && (!kind || kind === 'char'))
    return { kind: 'likely', type: scope.classes.type(STRING) };
  const needsKind = '*/%'.includes(operator) && (!kind || isWhole(kind));
  return needsKind ? { kind: 'number' } : { kind: 'likely', type: kind ? { kind: promoted(kind) } : INT };
}

function likelyTypeAt(node: Syntax, scope: Scope): JavaType {
  const context = contextOf(node, scope);
  return context.kind === 'typed' ? context.type : scope.classes.type(OBJECT);
}

/** The type of a neighbour, which must not in turn ask for ours. */
function typeAt(node: Syntax, scope: Scope): JavaType {
  const outcome = scope.aside({ probing: true }).attempt((aside) => expression(node, aside).type);
  return outcome.reason === undefined ? outcome.value : scope.classes.type(OBJECT);
}
