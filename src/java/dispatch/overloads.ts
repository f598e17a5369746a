import type { ApiMember } from '../api/index.js';
import { fault } from '../errors.js';
import { javaClassOf } from '../values/catching.js';
import { declaredName } from '../values/declarations.js';
import { NullPointerException } from '../values/exceptions.js';
import { describe, isNull } from '../values/kinds.js';
import { toFloat } from '../values/numbers.js';
import { type MaybeType, numberKindOf, primitiveOf } from '../values/static-types.js';
import { errorText, inJava, messageOf, Throwable } from '../values/throwable.js';
import type { Described } from './described-types.js';
import { type Fit, fullNameOf, Parameter } from './parameters.js';
import { type Body, compileTemplate } from './templates.js';

/** Each widens to those after it. */
const NUMBER_KINDS: readonly unknown[] = ['byte', 'short', 'int', 'long', 'float', 'double'];
const UNTYPED_RESULTS = /^(void|[A-Z]|Object|Number)$/;

/** A described method, constructor or field, as expressions and scripts run it. */
export class Overload {
  readonly name: string;
  /** The names of their types. */
  readonly parameters: readonly string[];
  /** Whether the last parameter takes any number of arguments, or one array. */
  readonly variadic: boolean;
  /** The full name of its result's type, where that says anything. */
  readonly returns: string | undefined;
  readonly #parameters: readonly Parameter[];
  readonly #isDirect: boolean;
  #body: Body | undefined;

  constructor(
    readonly member: ApiMember,
    private readonly owner: Described,
    /** Set if the value has this member itself, so that the description only tells its type. */
    readonly isOwn: boolean,
    /** Makes the receiver what the template takes. */
    private readonly view?: (self: never) => unknown,
  ) {
    this.name = member.name;
    this.variadic = member.variadic;
    this.returns = resultNameOf(member, owner);
    this.#parameters = (member.parameters ?? []).map((written) => new Parameter(written, owner));
    this.parameters = this.#parameters.map(({ name }) => name);
    this.#isDirect = !this.variadic && this.#parameters.every(({ isPlain }) => isPlain);
  }

  get body(): Body {
    this.#body ??= this.#compile();
    return this.#body;
  }

  /** A test for each argument, if those that pass can be handed straight to `body`. */
  get directFits(): Fit[] | undefined {
    return this.#isDirect && !this.isOwn ? this.#parameters.map(({ fits }) => fits) : undefined;
  }

  /** The arguments as `body` takes them, or undefined. */
  adapt(args: readonly unknown[], types: readonly MaybeType[], converting: boolean): readonly unknown[] | undefined {
    if (!takes(this, args.length)) return undefined;
    if (this.#isDirect && !converting && !args.includes(undefined)) return this.#allFit(args, types) ? args : undefined;
    const last = this.#parameters.length - 1;
    const isSpread = this.variadic && !(args.length === last + 1 && Array.isArray(args[last]));
    const adapted: unknown[] = [];
    for (let index = 0; index < args.length; index++) {
      const isWholeArray = this.variadic && !isSpread && index === last;
      const parameter = this.#parameters[Math.min(index, last)]!;
      const value = isWholeArray ? args[index] : parameter.adapt(args[index] ?? null, types[index], converting);
      if (value === undefined) return undefined;
      adapted.push(value);
    }
    return isSpread ? [...adapted.slice(0, last), adapted.slice(last)] : adapted;
  }

  #allFit(args: readonly unknown[], types: readonly MaybeType[]): boolean {
    for (let index = 0; index < args.length; index++) {
      if (!this.#parameters[index]!.fits(args[index], types[index])) return false;
    }
    return true;
  }

  #compile(): Body {
    const { member, owner, view } = this;
    if (member.template === null) {
      return () => {
        throw fault('member-without-counterpart', undefined, `${owner.type.simpleName}.${member.name}`, member.advice);
      };
    }
    const isVoid = member.type === 'void' && member.name !== 'new';
    const plain = compileTemplate(
      isVoid ? `void (${member.template})` : member.template,
      this.parameters.length,
      owner,
    );
    // An expression holds a float as the shortest decimal that names it.
    const isFloat = primitiveOf(member.name === 'new' ? owner.type.name : member.type) === 'float';
    return (self, ...args) => {
      try {
        const result = plain(view ? view(self as never) : self, ...args);
        return isFloat ? toFloat(result as number) : result;
      } catch (error) {
        throw withCode(error, member.name);
      }
    };
  }
}

function resultNameOf({ type }: ApiMember, owner: Described): string | undefined {
  const [, name = '', brackets = ''] = /^([\w.$]+)(?:<.*>)?((?:\[\])*)$/.exec(type)!;
  if (UNTYPED_RESULTS.test(name)) return undefined;
  const full = primitiveOf(name) === name ? name : fullNameOf(name, owner);
  return full && /^(java\.|[a-z]+$)/.test(full) ? full + brackets : undefined;
}

/** Gives an exception of the JDK a code and a fix. Those of the application pass as they are. */
export function withCode(error: unknown, name: string): unknown {
  if (!(error instanceof Throwable) || !declaredName(error.constructor)?.startsWith('java.')) return error;
  const counterpart = { type: error.constructor as typeof Throwable, message: messageOf(error) };
  return inJava(fault('method-failed', undefined, name, errorText(error), error), counterpart);
}

interface Choice {
  readonly overload: Overload;
  readonly args: readonly unknown[];
}

function firstFitting(
  overloads: readonly Overload[],
  args: readonly unknown[],
  types: readonly MaybeType[],
  converting = false,
): Choice | undefined {
  for (const overload of overloads) {
    const adapted = overload.adapt(args, types, converting);
    if (adapted) return { overload, args: adapted };
  }
  return undefined;
}

/** Whether the description has another form for this call than our class's own member. */
export function isRewritten(
  overloads: readonly Overload[] = [],
  args: readonly unknown[],
  types: readonly MaybeType[],
): boolean {
  return firstFitting(overloads, args, types)?.overload.isOwn === false;
}

/** Runs the first overload that the arguments fit, else the first that they can be converted to. */
export function invoke(
  overloads: readonly Overload[],
  self: unknown,
  args: readonly unknown[],
  types: readonly MaybeType[],
): unknown {
  const fitting = firstFitting(overloads, args, types);
  const choice = fitting ?? firstFitting(leastLossyFirst(overloads), args, types, true);
  if (!choice) throw unfit(overloads, args);
  try {
    return choice.overload.body(self, ...choice.args) ?? null;
  } catch (error) {
    // Only the method itself knows whether it takes null.
    const refusesNull = !fitting && args.some(isNull) && javaClassOf(error) === NullPointerException;
    throw refusesNull ? inJava(unfit(overloads, args), { type: NullPointerException }) : error;
  }
}

function unfit(overloads: readonly Overload[], args: readonly unknown[]): Error {
  const signatures = overloads.map(
    ({ name, parameters, variadic }) => `${name}(${parameters.join(', ')}${variadic ? '...' : ''})`,
  );
  return fault('method-arguments', undefined, overloads[0]!.name, args.map(describe), signatures);
}

/** A conversion to a double loses no fraction. */
function leastLossyFirst(overloads: readonly Overload[]): Overload[] {
  const rank = ({ parameters }: Overload): number => Number(!parameters.includes('double'));
  return overloads.toSorted((one, other) => rank(one) - rank(other));
}

export function takes({ parameters, variadic }: Overload, count: number): boolean {
  return variadic ? count >= parameters.length - 1 : count === parameters.length;
}

/** The type of a call's result, if the overloads that could be meant agree on it, or the types of its numbers choose one. */
export function resultTypeOf(overloads: readonly Overload[] = [], types: readonly MaybeType[]): string | undefined {
  if (overloads.length === 0) return undefined;
  if (overloads.length === 1) return takes(overloads[0]!, types.length) ? overloads[0]!.returns : undefined;
  const candidates = overloads.filter((overload) => takes(overload, types.length));
  const results = new Set(candidates.map(({ returns }) => returns));
  if (results.size <= 1) return [...results][0];
  const ranks = types.map((type) => NUMBER_KINDS.indexOf(numberKindOf(type)));
  if (ranks.includes(-1)) return [...results].every((one) => one === 'int' || one === 'long') ? 'long' : undefined;
  const accepts = ({ parameters }: Overload): boolean =>
    parameters.every((name, index) => NUMBER_KINDS.indexOf(name) >= ranks[index]!);
  return candidates.find(accepts)?.returns;
}
