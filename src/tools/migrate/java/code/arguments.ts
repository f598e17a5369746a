import type { ApiRule } from '../api/table.js';
import { outcomeOf, refuse } from '../errors.js';
import type { Method } from '../model/members.js';
import { type Choice, chooseOverload, parameterTypes } from '../model/overloads.js';
import {
  type Bindings,
  bindingsOf,
  erasure,
  isClass,
  type JavaType,
  OBJECT,
  primitiveOf,
  STRING,
  substitute,
  viewAs,
} from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, operand } from './code.js';
import { convert, notNull } from './conversions.js';
import { warnOfLostType } from './differences.js';
import { expression } from './expressions.js';
import { formatted, typed } from './formats.js';
import { Inference } from './inference.js';
import { mayImplement } from './lambdas.js';
import { withKnownContent } from './locals.js';
import { asText, fractionsOf } from './printing.js';
import type { Scope } from './scope.js';

/** A call of a method or constructor whose overload is chosen. */
export interface Invocation {
  readonly node: Syntax;
  readonly choice: Choice;
  readonly receiver?: Code | undefined;
  readonly args: readonly Code[];
  /** What the receiver says of the type variables. */
  readonly bindings: Bindings;
  /** As it is declared. */
  readonly result: JavaType;
  /** The type of the place where the result goes. */
  readonly expected: JavaType | undefined;
}

type Writer = (texts: readonly string[], type: JavaType) => Code;

/** The methods that look for an Object among the elements, keys or values, by the variable of that type. */
const SOUGHT: Readonly<Record<string, readonly string[]>> = {
  E: ['contains', 'remove', 'indexOf', 'lastIndexOf', 'removeElement'],
  K: ['get', 'getOrDefault', 'containsKey', 'remove'],
  V: ['containsValue'],
};

/** Infers the type variables of a call, and has `write` put it together from the arguments and the type of its result. */
export function invocation(given: Invocation, scope: Scope, write: Writer): Code {
  const object = given.node.find('object');
  const receiver = given.receiver && object ? withKnownContent(given.receiver, object, scope) : given.receiver;
  const call = { ...given, receiver };
  const { choice, result } = call;
  const { method } = choice;
  const special = method.rule && receiver && byStaticTypes(call, receiver, scope);
  if (special) return special;
  warnOfLostTypes(call, scope);

  const args = method.rule ? call.args.map((argument, index) => withItsType(argument, index, call, scope)) : call.args;
  const finish = ({ bindings }: Inference): Code => {
    const code = write(argumentTexts(choice, args, bindings, scope), substitute(result, bindings));
    const held = receiver?.holds && method.rule && viewAs(receiver.holds, method.owner);
    return held ? { ...code, holds: substitute(result, bindingsOf(held)) } : code;
  };
  const inference = new Inference(call, scope).run(call.expected);
  const hasLambda = args.some(({ functional }) => functional);
  if (call.expected || !(inference.needsTarget || (hasLambda && method.static))) return finish(inference);

  const toward = (target: JavaType): Code => finish(new Inference(call, scope).run(target));
  const alone = outcomeOf(() => finish(inference));
  if (alone.reason === undefined) return inference.needsTarget ? { ...alone.value, toward } : alone.value;
  // A lambda may only make sense with the types that the place of the result gives.
  return {
    type: erasure(result),
    toward,
    get text(): string {
      return refuse(alone.reason);
    },
  };
}

export function argumentsOf(node: Syntax, scope: Scope): Code[] {
  return node.find('arguments')?.children.map((argument) => expression(argument, scope)) ?? [];
}

export function choose(title: string, methods: readonly Method[], args: readonly Code[], scope: Scope): Choice {
  const takesLambdas = ({ parameters, variadic }: Method): boolean =>
    variadic ||
    args.every(
      ({ functional }, index) =>
        !functional || (parameters[index] && mayImplement(functional, parameters[index].type, scope)),
    );
  const fitting = methods.filter(takesLambdas);
  const types = args.map(({ type }) => type);
  return chooseOverload(title, fitting.length > 0 ? fitting : methods, types, scope.classes);
}

/** A variadic parameter is an array, as it is in a running Java program. */
export function argumentTexts(
  { method, spread }: Choice,
  args: readonly Code[],
  bindings: Bindings,
  scope: Scope,
): string[] {
  const types = parameterTypes(method, args.length, spread)!;
  const template = method.rule?.template ?? '$*';
  const isUsed = (index: number): boolean => spread || template.includes('$*') || template.includes(`$${index + 1}`);
  const texts = args.map((argument, index) => {
    if (!isUsed(index)) return '';
    const type = substitute(types[index]!, bindings);
    // The application's own methods take erased types, yet a lambda is written for the exact ones.
    return method.rule
      ? convert(argument, type, scope)
      : convert(argument.toward?.(type) ?? argument, substitute(types[index]!, new Map()), scope);
  });
  const fixed = method.parameters.length - 1;
  return spread ? [...texts.slice(0, fixed), `[${texts.slice(fixed).join(', ')}]`] : texts;
}

/** The calls that the types at their place answer better than the rule of the API does. */
function byStaticTypes(
  { choice: { method }, args: [other], result }: Invocation,
  receiver: Code,
  scope: Scope,
): Code | undefined {
  if (method.name === 'toString' && !primitiveOf(receiver.type) && fractionsOf(receiver, scope))
    return { text: asText({ ...receiver, text: notNull(receiver, scope) }, scope), type: result, present: true };
  const areStrings = method.name === 'equals' && [receiver, other!].every(({ type }) => isClass(type, STRING));
  return areStrings && receiver.present
    ? { text: `${operand(receiver.text)} === ${operand(other!.text)}`, type: result }
    : undefined;
}

function warnOfLostTypes(
  { node, choice: { method, spread }, receiver, args, bindings }: Invocation,
  scope: Scope,
): void {
  const keepsThem = method.rule
    ? /^(add|put|set)/.test(method.name) && !method.static && !receiver?.holds
    : !!method.syntax;
  if (!keepsThem) return;
  const types = parameterTypes(method, args.length, spread)!;
  args.forEach((argument, index) =>
    warnOfLostType(argument, method.rule ? substitute(types[index]!, bindings) : types[index]!, node, scope),
  );
}

/** A number does not know its Java type at run time, so an argument of the API carries it where that decides. */
function withItsType(argument: Code, index: number, call: Invocation, scope: Scope): Code {
  const { method, spread } = call.choice;
  const isVariadic = method.variadic && index >= method.parameters.length - 1;
  if (argument.toward) return argument;
  if (isVariadic && (method.rule as ApiRule).typedArguments) {
    if (spread) return formatted(argument, index + 1 - method.parameters.length, call.node, scope);
    const items = argument.items?.map((item, position) => formatted(item, position, call.node, scope).text);
    return items ? { text: `[${items.join(', ')}]`, type: argument.type } : argument;
  }
  if (!isClass(method.parameters[index]?.type ?? argument.type, OBJECT)) return argument;
  if (index === 0 && isOfAnotherBox(argument.type, soughtType(call)))
    return typed(argument, primitiveOf(argument.type) ?? STRING, scope);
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

function soughtType({ choice: { method }, receiver, args, bindings }: Invocation): JavaType | undefined {
  if (method.name === 'equals') return (receiver ?? args[1])?.type;
  return [...bindings].find(([variable]) => SOUGHT[variable]?.includes(method.name))?.[1];
}

/** An Integer equals no Long and a Character no String, though their values here would. */
function isOfAnotherBox(given: JavaType, sought: JavaType | undefined): boolean {
  const boxOf = (type: JavaType | undefined): string | undefined =>
    type && (primitiveOf(type) ?? (isClass(type, STRING) ? STRING : undefined));
  return !!boxOf(given) && !!boxOf(sought) && boxOf(given) !== boxOf(sought);
}
