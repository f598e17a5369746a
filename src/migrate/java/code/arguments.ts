import type { Method } from '../model/members.js';
import { type Choice, chooseOverload, parameterTypes } from '../model/overloads.js';
import { type Bindings, classOf, type JavaType, OBJECT, substitute, viewAs } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import type { Code } from './code.js';
import { convert } from './conversions.js';
import { expression } from './expressions.js';
import type { Scope } from './scope.js';

/** A call of a method or constructor whose overload is chosen. */
export interface Invocation {
  readonly node: Syntax;
  readonly choice: Choice;
  readonly args: readonly Code[];
  /** What the receiver says of the type variables. */
  readonly bindings: Bindings;
  /** As it is declared. */
  readonly result: JavaType;
  /** The type of the place where the result goes. */
  readonly expected: JavaType | undefined;
}

/** Infers the type variables of a call, and has `write` put it together from the arguments and the type of its result. */
export function invocation(
  { choice, args, result, ...call }: Invocation,
  scope: Scope,
  write: (texts: readonly string[], type: JavaType) => Code,
): Code {
  const { method } = choice;
  const bindings = new Map(call.bindings);
  if (method.static || method.variables.size > 0) {
    parameterTypes(method, args.length, choice.spread)!.forEach((type, index) =>
      infer(type, args[index]!.type, bindings, scope),
    );
  }
  return write(argumentTexts(choice, args, method.rule ? bindings : new Map(), scope), substitute(result, bindings));
}

export function argumentsOf(node: Syntax, scope: Scope): Code[] {
  return node.find('arguments')?.children.map((argument) => expression(argument, scope)) ?? [];
}

export function choose(title: string, methods: readonly Method[], args: readonly Code[], scope: Scope): Choice {
  return chooseOverload(
    title,
    methods,
    args.map(({ type }) => type),
    scope.classes,
  );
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
  const texts = args.map((argument, index) =>
    isUsed(index) ? convert(argument, substitute(types[index]!, bindings), scope) : '',
  );
  const fixed = method.parameters.length - 1;
  return spread ? [...texts.slice(0, fixed), `[${texts.slice(fixed).join(', ')}]`] : texts;
}

/** Binds the type variables of a generic method by the first argument that says what they are. */
function infer(parameter: JavaType, argument: JavaType, bindings: Map<string, JavaType>, scope: Scope): void {
  if (argument.kind === 'null') return;
  if (parameter.kind === 'variable') {
    const [given, known] = [scope.classes.boxed(argument), bindings.get(parameter.name)];
    bindings.set(parameter.name, !known || classOf(known) === classOf(given) ? (known ?? given) : parameter.bound);
  } else if (parameter.kind === 'array' && argument.kind === 'array') {
    infer(parameter.element, argument.element, bindings, scope);
  } else if (parameter.kind === 'class') {
    const given = viewAs(argument, parameter.class)?.args ?? [];
    parameter.args.forEach((arg, index) => infer(arg, given[index] ?? scope.classes.type(OBJECT), bindings, scope));
  }
}
