import { parameterTypes } from '../model/overloads.js';
import { classOf, isSubtype, type JavaType, OBJECT, substitute, typeOf, variablesIn, viewAs } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import type { Invocation } from './arguments.js';
import { resultOf, signatureOf, writtenParameters } from './lambdas.js';
import { classBefore } from './method-references.js';
import type { Scope } from './scope.js';

/** Works out the type variables of a generic method, or of a constructor with a diamond. */
export class Inference {
  readonly bindings: Map<string, JavaType>;
  /** The variables that the call itself has to decide. */
  readonly #open: ReadonlySet<string>;

  constructor(
    private readonly call: Invocation,
    private readonly scope: Scope,
  ) {
    const { method } = call.choice;
    const mentioned = [call.result, ...method.parameters.map(({ type }) => type)].flatMap(variablesIn);
    const isOwn = (name: string): boolean =>
      method.static || method.variables.has(name) || !method.owner.variables.has(name);
    const isOfDiamond = (name: string): boolean =>
      method.owner.constructors.includes(method) && variablesIn(call.result).includes(name) && !call.bindings.has(name);
    this.#open = new Set(mentioned.filter((name) => isOwn(name) || isOfDiamond(name)));
    // The arguments of a constructor's type may be variables of the caller, which are not ours to decide.
    if (method.owner.constructors.includes(method) && call.bindings.size > 0) this.#open = new Set();
    this.bindings = new Map([...call.bindings].filter(([name]) => !this.#open.has(name)));
  }

  /** Goes by the arguments, then by the place of the result, and then by what the lambdas give. */
  run(expected: JavaType | undefined): this {
    if (this.#open.size === 0) return this;
    const { args, choice } = this.call;
    const pairs = parameterTypes(choice.method, args.length, choice.spread)!.map(
      (type, index) => [type, args[index]!] as const,
    );
    for (const [type, argument] of pairs) if (!argument.toward) this.#match(type, argument.type);
    if (expected) this.#expect(expected);
    for (const [type, { functional }] of pairs) if (functional) this.#matchFunction(type, functional);
    return this;
  }

  /** Whether the place where the result goes could say more about it. */
  get needsTarget(): boolean {
    return variablesIn(this.call.result).some((name) => this.#open.has(name) && !this.bindings.has(name));
  }

  #match(parameter: JavaType, argument: JavaType): void {
    if (argument.kind === 'null' || argument.kind === 'void') return;
    if (parameter.kind === 'variable' && this.#open.has(parameter.name)) {
      const [given, known] = [this.scope.classes.boxed(argument), this.bindings.get(parameter.name)];
      const widest = !known || isSubtype(known, given) ? given : isSubtype(given, known) ? known : parameter.bound;
      this.bindings.set(parameter.name, known && classOf(known) === classOf(given) ? known : widest);
    } else if (parameter.kind === 'array' && argument.kind === 'array') {
      this.#match(parameter.element, argument.element);
    } else if (parameter.kind === 'class') {
      const given = viewAs(argument, parameter.class)?.args ?? [];
      parameter.args.forEach((arg, index) => this.#match(arg, given[index] ?? this.scope.classes.type(OBJECT)));
    }
  }

  /** Binds variables by the type that the result is assigned to. Object says nothing about a result `T`. */
  #expect(expected: JavaType): void {
    const { result } = this.call;
    const bind = (type: JavaType, wanted: JavaType | undefined): void => {
      if (type.kind !== 'variable' || !wanted || !this.#open.has(type.name)) return;
      if (!this.bindings.has(type.name) && classOf(wanted)?.name !== OBJECT)
        this.bindings.set(type.name, this.scope.classes.boxed(wanted));
    };
    if (result.kind === 'variable' && expected.kind !== 'void' && !this.call.args.some(({ functional }) => functional))
      bind(result, expected);
    if (result.kind !== 'class' || expected.kind !== 'class') return;
    const seen = viewAs(result, expected.class)?.args ?? [];
    seen.forEach((arg, index) => bind(arg, expected.args[index]));
  }

  #matchFunction(parameter: JavaType, node: Syntax): void {
    const signature = signatureOf(parameter);
    if (!signature) return;
    const isUnbound = (type: JavaType): boolean =>
      variablesIn(type).some((name) => this.#open.has(name) && !this.bindings.has(name));
    const owner =
      node.kind === 'method_reference' && !node.tokens.includes('new') ? classBefore(node, this.scope) : undefined;
    const isOfInstance = owner?.methodsNamed(node.children.at(-1)!.text).some((method) => !method.static);
    const written = owner && isOfInstance ? [typeOf(owner)] : writtenParameters(node, this.scope);
    signature.parameters.forEach(
      (type, index) => written[index] && isUnbound(type) && this.#match(type, written[index]),
    );
    if (!isUnbound(signature.result)) return;
    const result = resultOf(
      node,
      signature.parameters.map((type) => substitute(type, this.bindings)),
      this.scope,
    );
    if (result) this.#match(signature.result, result);
  }
}
