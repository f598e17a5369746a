// A number does not know its Java type at run time. These decide where a value has to carry that type along.

import { isInterface } from '../model/ancestry.js';
import { type JavaClass, type Method, SourceClass } from '../model/members.js';
import { classOf, isPrimitive, type JavaType, primitiveOf, variablesIn } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import type { Code } from './code.js';
import { isUntyped } from './conversions.js';
import { warning } from './errors.js';
import { evidentType } from './locals.js';
import { fractionsIn } from './printing.js';
import type { Scope } from './scope.js';
import { callsOn, declaratorOf, mentionsOf, reachOf, valuesOf } from './variables.js';

/** The methods that only read a collection or a map, and those that only print their argument. */
const READING = /^(size|isEmpty|get|getOrDefault|contains\w*|toString|toArray|forEach|indexOf|equals|hashCode)$/;
const VIEWING = /^(iterator|keySet|values|entrySet)$/;
const PRINTING = /^(valueOf|append|toString|format|join|print|println)$/;

/** Whether a method of the API keeps or compares its Object as it is given. The others format it, or convert it. */
export function takesBoxes({ owner, name }: Method): boolean {
  return /^java\.(util\.(?!logging)|lang\.Object$)|\.ObjectUtils$/.test(owner.name) || name === 'setAttribute';
}

/**
 * Whether a box that is given for a type variable is sure to come back through a cast, which opens it. It would not
 * from a `List<T>`, nor would a subclass open it that has Double in the place of T.
 */
export function isSafeInBox(variable: string, method: Method, scope: Scope): boolean {
  const { owner } = method;
  const isOfMethod = method.variables.has(variable);
  const types = (isOfMethod ? [method] : [...owner.methods, ...owner.constructors])
    .filter((one) => !one.private || one === method)
    .flatMap(({ type, parameters, variadic }) => [
      type,
      ...parameters.slice(0, variadic ? -1 : undefined).map((one) => one.type),
    ]);
  const isInside = (type: JavaType): boolean =>
    type.kind !== 'variable' && !(classOf(type) instanceof SourceClass) && variablesIn(type).includes(variable);
  return !types.some(isInside) && (isOfMethod || !isExtended(owner, scope));
}

function isExtended(type: JavaClass, { classes }: Scope): boolean {
  return isInterface(type) || [...classes.sources.values()].some((one) => one !== type && one.inherits(type.name));
}

/**
 * A collection of doubles that becomes one of Objects. Where a copy serves as well, that has its elements boxed.
 * Elsewhere they stay plain numbers, with a warning.
 */
export function withBoxedElements(code: Code, to: JavaType, node: Syntax, mayCopy: () => boolean, scope: Scope): Code {
  if (code.toward || code.items?.length === 0 || primitiveOf(code.type) || isArrayOfPrimitives(code.type)) return code;
  const fractions = fractionsIn(code.type, scope);
  if (!fractions || fractionsIn(to, scope) || classOf(to) instanceof SourceClass) return code;
  const type = fractions.includes('float') ? 'float' : 'double';
  if (/^('\w+\[\]'|\{ value: '\w+' \})$/.test(fractions) && mayCopy())
    return { ...code, text: `${scope.helper('boxEach')}(${code.text}${type === 'float' ? ", 'float'" : ''})` };
  warnOfPlainFraction(type, node, scope);
  return code;
}

export function warnOfPlainFraction(type: string, node: Syntax, scope: Scope): void {
  scope.uses.warn(warning('java-fraction-untyped', node.location, type));
}

function isArrayOfPrimitives(type: JavaType): boolean {
  return type.kind === 'array' && (isPrimitive(type.element) || isArrayOfPrimitives(type.element));
}

/** Whether nothing else refers to this list or array: it is made here, or a local variable that is now returned. */
export function isUnshared(node: Syntax, { type }: Code, scope: Scope): boolean {
  if (type.kind !== 'array' && !/^java\.util\.(Array|Linked)?List$/.test(classOf(type)?.name ?? '')) return false;
  const { bare } = node;
  if (bare.kind !== 'identifier')
    return bare.kind.endsWith('_creation_expression') || /^Arrays\.asList\(/.test(bare.text);
  return node.parent?.kind === 'return_statement' && !!enclosedVariable(bare, scope);
}

/** Whether the method does nothing with a parameter that could tell a copy from the original. */
export function onlyReads(method: Method, index: number, scope: Scope): boolean {
  const body = method.syntax?.find('body');
  const parameter = method.parameters[index];
  if (!body || !parameter || (!method.static && !method.private && isExtended(method.owner, scope))) return false;
  const isRead = ({ parent, role }: Syntax): boolean => {
    switch (parent!.kind) {
      case 'parenthesized_expression':
      case 'cast_expression':
        return isRead(parent!);
      case 'method_invocation': {
        const name = parent!.get('name').text;
        return READING.test(name) || (VIEWING.test(name) && !/\.(remove|setValue|clear)/.test(body.text));
      }
      case 'argument_list':
        return PRINTING.test(parent!.parent!.find('name')?.text ?? '');
      case 'array_access':
        return parent!.role !== 'left';
      case 'binary_expression':
        return parent!.tokens[0] === '+' || parent!.children.some(({ kind }) => kind === 'null_literal');
      default:
        return role === 'object' || /^(enhanced_for_statement|instanceof_expression)$/.test(parent!.kind);
    }
  };
  return mentionsOf(parameter.name, body).every(isRead);
}

/** The one box that an untyped local variable is only ever given. */
export function onlyBoxIn(node: Syntax, type: JavaType, scope: Scope): JavaType | undefined {
  const declarator = isUntyped(type, scope) ? localDeclarator(node, scope) : undefined;
  return declarator && sharedBox(valuesOf(declarator), scope);
}

/** The one box that all elements or keys of a raw local collection or map have. */
export function onlyBoxAmongKeys(node: Syntax, scope: Scope): JavaType | undefined {
  const declarator = enclosedVariable(node, scope);
  const calls = declarator ? callsOn(node, reachOf(declarator)) : [];
  const additions = calls.filter((call) =>
    /^(add|put|set|offer|push|insert|merge|compute)/.test(call.get('name').text),
  );
  const keys = additions.map((call) => call.get('arguments').children.at(call.get('name').text === 'put' ? 0 : -1)!);
  const arePlain = additions.every((call) => /^(add|addElement|put)$/.test(call.get('name').text));
  return arePlain ? sharedBox(keys, scope) : undefined;
}

function sharedBox(values: readonly Syntax[], scope: Scope): JavaType | undefined {
  const types = values.map((value) => evidentType(value.bare, scope));
  const kinds = new Set(types.map((type) => type && primitiveOf(type)));
  return kinds.size === 1 && !kinds.has(undefined) ? types[0] : undefined;
}

function localDeclarator(node: Syntax, scope: Scope): Syntax | undefined {
  const declarator = declaratorOf(node, scope);
  return declarator?.parent?.kind === 'local_variable_declaration' ? declarator : undefined;
}

/** The declarator of a local variable whose collection starts empty, and is only called or returned. */
function enclosedVariable(node: Syntax, scope: Scope): Syntax | undefined {
  const declarator = localDeclarator(node, scope);
  if (!declarator) return undefined;
  const isNew = ({ kind, text }: Syntax): boolean => kind === 'object_creation_expression' && /\(\d*\)$/.test(text);
  const staysHere = ({ role, parent }: Syntax): boolean =>
    role === 'object' || /^(return_statement|enhanced_for_statement|binary_expression)$/.test(parent!.kind);
  const isEnclosed =
    valuesOf(declarator).every(isNew) && mentionsOf(node.bare.text, reachOf(declarator)).every(staysHere);
  return isEnclosed ? declarator : undefined;
}
