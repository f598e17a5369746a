import { ApiClass } from '../api/table.js';
import { refuse, Untranslatable } from '../errors.js';
import { isInterface } from './ancestry.js';
import type { ClassTable } from './class-table.js';
import { isInferred } from './libraries.js';
import { LibraryClass } from './library-class.js';
import type { Method } from './members.js';
import {
  classOf,
  isClass,
  isPrimitive,
  isSubtype,
  type JavaType,
  nameOf,
  OBJECT,
  primitiveOf,
  simpleNameOf,
  STRING,
} from './types.js';

export interface Choice {
  readonly method: Method;
  /** Whether the last arguments are the elements of a variadic parameter. */
  readonly spread: boolean;
}

type Fits = (from: JavaType, to: JavaType) => boolean;

/** None of the known overloads takes the arguments. */
export class NoOverload extends Untranslatable {}

/** Picks among overloads as the Java compiler does. `title` names them in the reason for a refusal. */
export function chooseOverload(
  title: string,
  methods: readonly Method[],
  args: readonly JavaType[],
  classes: ClassTable,
): Choice {
  const choice = bestOverload(title, methods, args, classes);
  parameterTypes(choice.method, args.length, choice.spread)!.forEach((type, index) => {
    const argument = args[index]!;
    if (argument.kind === 'variable') argument.decide?.(type);
    if (argument.kind === 'class' && type.kind === 'class') classes.libraries.noteSubtype(argument.class, type.class);
  });
  return choice;
}

function bestOverload(
  title: string,
  methods: readonly Method[],
  args: readonly JavaType[],
  classes: ClassTable,
): Choice {
  const boxes: Fits = (from, to) => {
    const unboxed = primitiveOf(from);
    return isSubtype(from, to) || isSubtype(isPrimitive(to) && unboxed ? { kind: unboxed } : classes.boxed(from), to);
  };
  const applicable = (fits: Fits, spread: boolean): Method[] =>
    methods.filter((method) =>
      parameterTypes(method, args.length, spread)?.every((to, index) => fits(args[index]!, to)),
    );

  const phases = [
    [isSubtype, false],
    [boxes, false],
    [boxes, true],
  ] as const;
  const possible = applicable((from, to) => boxes(from, to) || mayBeSubtype(from, to), false);
  for (const [fits, spread] of phases) {
    const found = applicable(fits, spread);
    const method = found.find((one) => found.every((other) => isAsSpecific(one, other, args.length, spread)));
    if (!method) continue;
    // What an unknown class extends could make another of the application's overloads the better one.
    const doubtful = possible.filter((other) => other.syntax && !applicable(boxes, false).includes(other));
    const isExact = method.parameters.every(({ type }, index) => args[index] && nameOf(type) === nameOf(args[index]));
    if (isExact || doubtful.every((other) => isAsSpecific(method, other, args.length, false)))
      return { method, spread };
  }
  const method = likeliest(possible, args, boxes);
  if (method) return { method, spread: false };
  const call = `${title}(${args.map(simpleNameOf).join(', ')})`;
  if (possible.length > 1) refuse(`it is not known which overload ${call} calls`);
  throw new NoOverload(`${call} has no counterpart`);
}

/** The likeliest overload, where only a missing library could tell which one fits. */
function likeliest(possible: readonly Method[], args: readonly JavaType[], fits: Fits): Method | undefined {
  // A stub is one method for all its overloads.
  if (possible.length === 1 || possible.every(({ owner }) => owner instanceof LibraryClass)) return possible[0];
  const signs: Fits[] = [
    // A class is often named after what it extends.
    (from, to) => !isUndecided(from) && simpleNameOf(from).endsWith(simpleNameOf(to)),
    // The result of an inferred member is taken for a String, and its stub is then declared so.
    (from, to) => isUndecided(from) && isClass(to, STRING),
    (from, to) => isUndecided(from) && !isPrimitive(to),
  ];
  const found = signs.map((sign) =>
    possible.filter(({ parameters }) =>
      parameters.every(({ type }, index) => fits(args[index]!, type) || sign(args[index]!, type)),
    ),
  );
  const method = found.find(({ length }) => length === 1)?.[0];
  return method?.rule || !args.some(isUndecided) ? method : undefined;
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

function isUndecided(type: JavaType): boolean {
  return type.kind === 'variable' && !!type.decide;
}

/** Whether the one may extend the other in ways that nothing at hand describes. */
function mayBeSubtype(from: JavaType, to: JavaType): boolean {
  if (isUndecided(from)) return true;
  if (from.kind === 'array' && to.kind === 'array') return mayBeSubtype(from.element, to.element);
  const [source, target] = [classOf(from), classOf(to)];
  if (!source || !target || source.name === OBJECT) return false;
  if (isInferred(target) && !isClass(from, STRING) && !primitiveOf(from))
    return source.lineage.some((one) => one.name !== OBJECT && (one instanceof ApiClass || isInferred(one)));
  const isExtensible =
    target instanceof ApiClass ? !isClass(to, STRING) && !primitiveOf(to) : target instanceof LibraryClass;
  return isExtensible && source.lineage.some((one) => isInferred(one) && (isInterface(target) || !isInterface(one)));
}
