import { outcomeOf, refuse } from '../errors.js';
import { type Method, SourceClass } from '../model/members.js';
import { type Choice, chooseOverload, parameterTypes } from '../model/overloads.js';
import {
  type Bindings,
  bindingsOf,
  erasure,
  isClass,
  type JavaType,
  primitiveOf,
  STRING,
  substitute,
  viewAs,
} from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { forApi, forOwnMethod, unboxed } from './argument-types.js';
import { takesBoxes } from './boxing.js';
import { type Code, operand } from './code.js';
import { convert, notNull } from './conversions.js';
import { expression } from './expressions.js';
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

/** Infers the type variables of a call, and has `write` put it together from the arguments and the type of its result. */
export function invocation(given: Invocation, scope: Scope, write: Writer): Code {
  const object = given.node.find('object');
  const receiver = given.receiver && object ? withKnownContent(given.receiver, object, scope) : given.receiver;
  const call = { ...given, receiver };
  const { choice, result } = call;
  const { method } = choice;
  const special = method.rule && receiver && byStaticTypes(call, receiver, scope);
  if (special) return special;

  const args = call.args.map((argument, index) =>
    method.rule ? forApi(argument, index, call, scope) : forOwnMethod(argument, index, call, scope),
  );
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
    // TypeScript knows no member of a bare null.
    if (
      argument.type.kind === 'null' &&
      !argument.toward &&
      new RegExp(`\\$${index + 1}\\.|\\.\\$${index + 1}`).test(template)
    )
      return `null! as ${scope.typeText(type)}`;
    if (method.rule) return convert(takesBoxes(method) ? argument : unboxed(argument), type, scope);
    // The application's own methods take erased types, yet a lambda is written for the exact ones.
    const given = argument.toward?.(type) ?? argument;
    // A stub is written by hand, for plain numbers.
    return convert(
      method.owner instanceof SourceClass ? given : unboxed(given),
      substitute(types[index]!, new Map()),
      scope,
    );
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
