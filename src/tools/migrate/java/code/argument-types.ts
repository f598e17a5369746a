import type { ApiRule } from '../api/table.js';
import type { Method } from '../model/members.js';
import { parameterTypes } from '../model/overloads.js';
import { isClass, isFraction, type JavaType, OBJECT, primitiveOf, STRING, variablesIn } from '../model/types.js';
import type { Invocation } from './arguments.js';
import {
  isSafeInBox,
  onlyBoxAmongKeys,
  onlyBoxIn,
  onlyReads,
  takesBoxes,
  warnOfPlainFraction,
  withBoxedElements,
} from './boxing.js';
import type { Code } from './code.js';
import { isUntyped } from './conversions.js';
import { formatted, typed } from './formats.js';
import { asText, fractionsOf } from './printing.js';
import type { Scope } from './scope.js';

/** The methods that look for an Object among the elements, keys or values, by the variable of that type. */
const SOUGHT: Readonly<Record<string, readonly string[]>> = {
  E: ['contains', 'remove', 'indexOf', 'lastIndexOf', 'removeElement'],
  K: ['get', 'getOrDefault', 'containsKey', 'remove'],
  V: ['containsValue'],
};

/** Keeps a double or a float a plain number, also as an Object. */
export function unboxed(argument: Code): Code {
  return isFraction(primitiveOf(argument.type)) ? { ...argument, unboxed: true } : argument;
}

/** Doubles keep their type on the way into a method of the application, where that can be done. */
export function forOwnMethod(
  argument: Code,
  index: number,
  { node, choice: { method, spread }, args, bindings }: Pick<Invocation, 'node' | 'choice' | 'args' | 'bindings'>,
  scope: Scope,
): Code {
  if (!method.syntax) return argument;
  const declared = parameterTypes(method, args.length, spread)![index]!;
  const kind = primitiveOf(argument.type);
  if (!isFraction(kind)) {
    // A generic method may hand the elements back, or compare them with another argument.
    const generic = [method, ...method.parameters].filter(({ type }) => variablesIn(type).length > 0);
    const staysInside = variablesIn(declared).length === 0 || (method.static && generic.length === 1);
    const mayCopy = (): boolean => staysInside && !spread && onlyReads(method, index, scope);
    return withBoxedElements(argument, declared, node, mayCopy, scope);
  }
  if (declared.kind !== 'variable' || isSafeInBox(declared.name, method, scope)) return argument;
  const bound = bindings.get(declared.name);
  if (bound && !primitiveOf(bound)) return argument;
  warnOfPlainFraction(kind, node, scope);
  return unboxed(argument);
}

/** A number does not know its Java type at run time, so an argument of the API carries it where that decides. */
export function forApi(argument: Code, index: number, call: Invocation, scope: Scope): Code {
  const { method, spread } = call.choice;
  const isVariadic = method.variadic && index >= method.parameters.length - 1;
  if (argument.toward) return argument;
  if (isVariadic && (method.rule as ApiRule).typedArguments) {
    if (spread) return formatted(argument, index + 1 - method.parameters.length, call.node, scope);
    const items = argument.items?.map((item, position) => formatted(item, position, call.node, scope).text);
    return items ? { text: `[${items.join(', ')}]`, type: argument.type } : argument;
  }
  if (/^(addAll|putAll|new)$/.test(method.name) && !method.static && index === call.args.length - 1) {
    const holder = call.receiver?.type ?? call.result;
    const isInferred = variablesIn(holder).length > 0;
    if (takesBoxes(method) && !isInferred) return withBoxedElements(argument, holder, call.node, () => true, scope);
  }
  if (!isClass(method.parameters[index]?.type ?? argument.type, OBJECT)) return argument;
  const sought = index === 0 ? asSought(argument, call, scope) : undefined;
  if (sought) return sought;
  return isPrinted(method, index) && fractionsOf(argument, scope)
    ? { text: asText(argument, scope), type: scope.classes.type(STRING), present: true }
    : argument;
}

/** Whether it is one of the overloads that take a value of each type, to print it. */
function isPrinted(method: Method, index: number): boolean {
  const isForDouble = ({ name, parameters }: Method): boolean =>
    name === method.name && !!parameters[index] && isClass(parameters[index].type, 'java.lang.Double');
  return method.owner.methods.some(isForDouble);
}

/** The argument of `equals`, `contains` and the like, if it has to change to be found exactly where Java finds it. */
function asSought(argument: Code, call: Invocation, scope: Scope): Code | undefined {
  const {
    node,
    choice: { method },
    receiver,
  } = call;
  const [object, written] = [node.find('object'), node.find('arguments')?.children[0]];
  const declared = soughtType(call);
  if (!declared) return undefined;
  const given = (written && onlyBoxIn(written, argument.type, scope)) ?? argument.type;
  const isRaw = object && receiver && isUntyped(declared, scope) && method.name !== 'containsValue';
  const known =
    isRaw && (method.name === 'equals' ? onlyBoxIn(object, declared, scope) : onlyBoxAmongKeys(object, scope));
  if (isOfAnotherBox(given, known || declared)) return typed(argument, primitiveOf(given) ?? STRING, scope);
  // What is declared to be a Double is a plain number.
  if (method.static || !isFraction(primitiveOf(declared))) return undefined;
  return primitiveOf(argument.type)
    ? unboxed(argument)
    : { ...argument, text: `${scope.helper('unbox')}(${argument.text})` };
}

function soughtType({ choice: { method }, receiver, args, bindings }: Invocation): JavaType | undefined {
  if (method.name === 'equals') return (receiver ?? args[1])?.type;
  const variable = [...method.owner.variables.keys()].find((name) => SOUGHT[name]?.includes(method.name));
  return variable ? (bindings.get(variable) ?? method.owner.variables.get(variable)) : undefined;
}

/** An Integer equals no Long and a Character no String, though their values here would. */
function isOfAnotherBox(given: JavaType, sought: JavaType | undefined): boolean {
  const boxOf = (type: JavaType | undefined): string | undefined =>
    type && (primitiveOf(type) ?? (isClass(type, STRING) ? STRING : undefined));
  return !!boxOf(given) && !!boxOf(sought) && boxOf(given) !== boxOf(sought);
}
