import { refuse } from '../errors.js';
import type { ClassTable } from './class-table.js';
import type { Method } from './members.js';
import { classOf, isPrimitive, isSubtype, type JavaType, primitiveOf, simpleNameOf } from './types.js';

export interface Choice {
  readonly method: Method;
  /** Whether the last arguments are the elements of a variadic parameter. */
  readonly spread: boolean;
}

type Fits = (from: JavaType, to: JavaType) => boolean;

/** Picks among overloads as the Java compiler does. `title` names them in the reason for a refusal. */
export function chooseOverload(
  title: string,
  methods: readonly Method[],
  args: readonly JavaType[],
  classes: ClassTable,
): Choice {
  const boxes: Fits = (from, to) => {
    const unboxed = primitiveOf(from);
    return isSubtype(from, to) || isSubtype(isPrimitive(to) && unboxed ? { kind: unboxed } : classes.boxed(from), to);
  };
  const mayFit: Fits = (from, to) => boxes(from, to) || (hasUnknownAncestry(from) && to.kind === 'class');
  const applicable = (fits: Fits, spread: boolean): Method[] =>
    methods.filter((method) =>
      parameterTypes(method, args.length, spread)?.every((to, index) => fits(args[index]!, to)),
    );

  const phases = [
    [isSubtype, false],
    [boxes, false],
    [boxes, true],
  ] as const;
  const possible = applicable(mayFit, false);
  for (const [fits, spread] of phases) {
    const found = applicable(fits, spread);
    const method = found.find((one) => found.every((other) => isAsSpecific(one, other, args.length, spread)));
    if (!method) continue;
    // What an unknown class extends could make another overload the better one.
    const doubtful = possible.filter((other) => !applicable(boxes, false).includes(other));
    if (doubtful.every((other) => isAsSpecific(method, other, args.length, false))) return { method, spread };
  }
  const call = `${title}(${args.map(simpleNameOf).join(', ')})`;
  if (possible.length === 1) return { method: possible[0]!, spread: false };
  return refuse(possible.length > 1 ? `it is not known which overload ${call} calls` : `${call} has no counterpart`);
}

/** The types that so many arguments are converted to, if the method takes that many. */
export function parameterTypes(
  { parameters, variadic }: Method,
  count: number,
  spread: boolean,
): JavaType[] | undefined {
  const types = parameters.map(({ type }) => type);
  if (!spread) return types.length === count ? types : undefined;
  const last = types.pop();
  if (!variadic || last?.kind !== 'array' || count < types.length) return undefined;
  return [...types, ...Array<JavaType>(count - types.length).fill(last.element)];
}

function isAsSpecific(method: Method, other: Method, count: number, spread: boolean): boolean {
  const theirs = parameterTypes(other, count, spread)!;
  return parameterTypes(method, count, spread)?.every((type, index) => isSubtype(type, theirs[index]!)) ?? false;
}

function hasUnknownAncestry(type: JavaType): boolean {
  return classOf(type)?.lineage.some((ancestor) => !ancestor.known) ?? false;
}
