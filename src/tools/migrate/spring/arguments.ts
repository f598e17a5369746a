import { primitiveOf } from '../../../java/index.js';
import type { MethodFacts, TypedName } from '../java/index.js';
import type { BeanGraph } from './bean-graph.js';
import type { Argument, Bean, Value } from './definitions.js';

export interface PlacedArgument {
  readonly value: Value;
  /** Undefined where the class has no source. */
  readonly parameter: Pick<TypedName, 'type'> | undefined;
}

/** The arguments of a bean's constructor or factory method, in the order of the one that they fit. */
export function placedArguments(bean: Bean, graph: BeanGraph): PlacedArgument[] {
  const placed = graph
    .makersOf(bean)
    .filter(({ parameters }) => parameters.length === bean.arguments.length)
    .sort((a, b) => textsIn(b) - textsIn(a))
    .map((maker) => place(bean.arguments, maker, graph))
    .find(Boolean);
  if (placed) return placed;
  const ordered = bean.arguments.map((one, position) => ({ ...one, index: one.index ?? position }));
  return ordered
    .sort((a, b) => a.index - b.index)
    .map(({ value, type }) => ({ value, parameter: type === undefined ? undefined : { type } }));
}

/** Spring prefers the overload that needs fewest conversions. */
function textsIn({ parameters }: MethodFacts): number {
  return parameters.filter(({ type }) => type === 'java.lang.String').length;
}

function place(args: readonly Argument[], { parameters }: MethodFacts, graph: BeanGraph): PlacedArgument[] | undefined {
  const left = new Set(args);
  const placed = parameters.flatMap((parameter, position) => {
    const fitting = [...left].filter((argument) => fits(argument, parameter, graph));
    const argument =
      fitting.find(({ index, name }) => index === position || name === parameter.name) ??
      fitting.find(({ index, name }) => index === undefined && name === undefined);
    return argument && left.delete(argument) ? { value: argument.value, parameter } : [];
  });
  return left.size === 0 ? placed : undefined;
}

function fits({ value, type: stated }: Argument, { type }: TypedName, graph: BeanGraph): boolean {
  if (stated !== undefined) return type === stated || type.endsWith(`.${stated}`);
  const primitive = primitiveOf(type);
  const own = graph.factsOf(type);
  if (value.kind === 'text') {
    const isNumber = primitive !== undefined && primitive !== 'boolean' && primitive !== 'char';
    return isNumber
      ? /^\s*([-+.\d]|\$\{)/.test(value.text)
      : !own || own.fields.some(({ name }) => name === value.text);
  }
  if (value.kind !== 'reference') return value.kind === 'constant' || primitive === undefined;
  const bean = graph.beans.get(graph.canonical(value.name));
  const lineage = bean && graph.classOf(bean)?.lineage;
  const isMadeByFactory = lineage?.includes('org.springframework.beans.factory.FactoryBean');
  return (
    !lineage || isMadeByFactory || lineage.includes(type) || (!own && !type.startsWith('java.lang.') && !primitive)
  );
}
