import { fault } from '../errors.js';
import { Locale } from '../text/index.js';
import { convert } from '../values/conversion.js';
import { describe, isCollection, isDate, isMap, isNull, isNumeric } from '../values/kinds.js';
import { javaString } from '../values/printing.js';
import { isFloating, type MaybeType, numberKindOf, STRING, widen } from '../values/static-types.js';

type Fit = (value: unknown, type?: MaybeType) => boolean;
type Body = (self: unknown, ...args: unknown[]) => unknown;

export interface Overload {
  readonly name: string;
  readonly returns: string;
  readonly parameters: readonly string[];
  /** Whether the last parameter takes any number of arguments, or one array. */
  readonly variadic: boolean;
  readonly body: Body;
}

/** Overloads by name, in the order in which they are tried. */
export type MethodTable = ReadonlyMap<string, readonly Overload[]>;

/** Bodies by their Java signatures, such as `'String substring(int, int)'`. */
export type Methods<Self> = Record<string, (self: Self, ...args: never[]) => unknown>;
export type Functions = Record<string, (...args: never[]) => unknown>;

const SIGNATURE = /^(?:(\S+) )?(\w+)\((.*?)(\.\.\.)?\)$/;

/** The parameter types of signatures. `Text` takes anything and hands it over as Java would print it. */
export const FITS: Readonly<Record<string, Fit>> = {
  Object: () => true,
  Text: () => true,
  String: (value) => typeof value === 'string',
  char: (value) => typeof value === 'string' && value.length === 1,
  boolean: (value) => typeof value === 'boolean',
  int: (value, type) => Number.isInteger(value) && !isFloating(type),
  long: (value, type) => typeof value === 'bigint' || (Number.isInteger(value) && !isFloating(type)),
  double: (value) => typeof value === 'number',
  Number: isNumeric,
  List: Array.isArray,
  Collection: isCollection,
  Map: isMap,
  Date: isDate,
  Locale: (value) => value instanceof Locale,
};

/** The result of a method such as `Math.max`, whose type is the widest of its arguments'. */
const WIDEST = 'Widest';
const UNTYPED_RESULTS: ReadonlySet<string> = new Set(['void', 'Object']);

export function methodTable<Self>(...groups: Methods<Self>[]): MethodTable {
  const table = new Map<string, Overload[]>();
  for (const [signature, body] of groups.flatMap((group) => Object.entries(group))) {
    const [, returns = 'Object', name = '', parameters, dots] = SIGNATURE.exec(signature)!;
    const overload = {
      name,
      returns: returns.replace(/^String/, STRING),
      parameters: parameters ? parameters.split(', ') : [],
      variadic: dots !== undefined,
      body: body as Body,
    };
    table.set(name, [...(table.get(name) ?? []), overload]);
  }
  return table;
}

/** A table of static methods and of constructors, which go by the name `new`. */
export function functionTable(functions: Functions): MethodTable {
  const methods: Methods<unknown> = {};
  for (const [signature, body] of Object.entries(functions)) methods[signature] = (_, ...args) => body(...args);
  return methodTable(methods);
}

interface Choice {
  readonly overload: Overload;
  readonly args: readonly unknown[];
}

/** The first overload that the arguments fit, else the first that they can be converted to. */
function choose(overloads: readonly Overload[], args: readonly unknown[], types: readonly MaybeType[]): Choice {
  for (const converting of [false, true]) {
    for (const overload of overloads) {
      const adapted = adapt(overload, args, types, converting);
      if (adapted) return { overload, args: adapted };
    }
  }
  const signatures = overloads.map(
    ({ name, parameters, variadic }) => `${name}(${parameters.join(', ')}${variadic ? '...' : ''})`,
  );
  throw fault('method-arguments', undefined, overloads[0]!.name, args.map(describe), signatures);
}

export function invoke(
  overloads: readonly Overload[],
  self: unknown,
  args: readonly unknown[],
  types: readonly MaybeType[],
): unknown {
  const choice = choose(overloads, args, types);
  return choice.overload.body(self, ...choice.args) ?? null;
}

function adapt(
  overload: Overload,
  args: readonly unknown[],
  types: readonly MaybeType[],
  converting: boolean,
): unknown[] | undefined {
  if (!takes(overload, args.length)) return undefined;
  const fixed = overload.variadic ? overload.parameters.slice(0, -1) : overload.parameters;
  const adapted: unknown[] = [];
  for (const [index, parameter] of fixed.entries()) {
    const value = adaptOne(args[index] ?? null, types[index], parameter, converting);
    if (value === undefined) return undefined;
    adapted.push(value);
  }
  if (!overload.variadic) return adapted;
  const rest = args.slice(fixed.length);
  return [...adapted, rest.length === 1 && Array.isArray(rest[0]) ? rest[0] : rest];
}

function adaptOne(value: unknown, type: MaybeType, parameter: string, converting: boolean): unknown {
  if (parameter === 'Text') return javaString(value, type);
  const fits = FITS[parameter]!;
  if (fits(value, type)) return value;
  if (!converting || isNull(value)) return undefined;
  const converted = convert(value, parameter === 'Number' ? 'double' : parameter, type);
  return fits(converted) ? converted : undefined;
}

export function takes({ parameters, variadic }: Overload, count: number): boolean {
  return variadic ? count >= parameters.length - 1 : count === parameters.length;
}

/** The type of a call's result, if all the overloads that could be meant agree on it. */
export function resultTypeOf(overloads: readonly Overload[] = [], types: readonly MaybeType[]): string | undefined {
  let returns: string | undefined;
  for (const overload of overloads) {
    if (!takes(overload, types.length)) continue;
    if (returns !== undefined && returns !== overload.returns) return undefined;
    returns = overload.returns;
  }
  if (returns !== WIDEST) return returns === undefined || UNTYPED_RESULTS.has(returns) ? undefined : returns;
  const widest = types.map((type) => numberKindOf(type) ?? 'number').reduce(widen);
  return widest === 'number' ? undefined : widest;
}
