import 'reflect-metadata';
import type { Location } from '../diagnostics/index.js';
import type { Class, ComponentDeclaration } from '../model/index.js';
import { fault } from './errors.js';

/** What one decorator says about its class. */
export type Statement = Partial<ComponentDeclaration> & {
  readonly location: Location;
  readonly name?: string;
  readonly omittedParameters?: readonly string[];
};

const STATEMENTS = Symbol.for('nest-tapestry.statements');

const LISTS = [
  'parameters',
  'reservedParameters',
  'properties',
  'beans',
  'components',
  'assets',
  'meta',
  'injections',
] as const;

export function addStatement(type: object, statement: Statement): void {
  Reflect.defineMetadata(STATEMENTS, [...ownStatements(type), statement], type);
}

/** Whether `@Page()` or `@Component()` is on the class or an ancestor. */
export function decoratedKindOf(type: Class): ComponentDeclaration['kind'] | undefined {
  return statementsOf(type).findLast((statement) => statement.kind)?.kind;
}

/** The name that a page or component class goes by. Unlike all else, it is not inherited. */
export function decoratedNameOf(type: Class): string {
  return ownStatements(type).find((statement) => statement.name)?.name ?? type.name;
}

/** Where the specification file would be that a class takes the place of. */
export function basePathOf(type: Class): string | undefined {
  return statementsOf(type).findLast((statement) => statement.basePath !== undefined)?.basePath;
}

/** What the decorators of a class and its ancestors state, a subclass overriding by name; undefined if there are none. */
export function readClassDeclaration(
  type: Class,
  kind: ComponentDeclaration['kind'],
): ComponentDeclaration | undefined {
  const statements = statementsOf(type);
  if (statements.length === 0) return undefined;
  const last = <K extends keyof Statement>(key: K): Statement[K] | undefined =>
    statements.findLast((statement) => statement[key] !== undefined)?.[key];
  const lists = Object.fromEntries(
    LISTS.map((list) => {
      const parts = statements.flatMap<{ name: string }>((statement) => statement[list] ?? []);
      return [list, [...new Map(parts.map((part) => [part.name, part])).values()]];
    }),
  ) as unknown as Pick<ComponentDeclaration, (typeof LISTS)[number]>;
  return {
    ...lists,
    components: expandCopies(lists.components),
    kind: last('kind') ?? kind,
    location: last('location')!,
    class: type,
    description: last('description'),
    allowBody: last('allowBody'),
    allowInformalParameters: last('allowInformalParameters'),
    template: last('template'),
    basePath: last('basePath'),
    homes: statements.flatMap((statement) => statement.homes ?? []).reverse(),
  };
}

function expandCopies(components: ComponentDeclaration['components']): ComponentDeclaration['components'] {
  const expanded = new Map<string, (typeof components)[number]>();
  for (const component of components) {
    const { name, copyOf, location } = component;
    const original = copyOf === undefined ? undefined : expanded.get(copyOf);
    if (copyOf !== undefined && !original) throw fault('decorator-copy-unknown', location, name, copyOf);
    const bindings = new Map([...(original?.bindings ?? []), ...component.bindings].map((one) => [one.name, one]));
    expanded.set(name, { ...component, type: original?.type ?? component.type, bindings: [...bindings.values()] });
  }
  return [...expanded.values()];
}

/** Ancestors first. */
function statementsOf(type: object | null): Statement[] {
  if (typeof type !== 'function') return [];
  const own = placedStatements(type);
  const omitted = own.flatMap((statement) => statement.omittedParameters ?? []);
  const inherited = statementsOf(Object.getPrototypeOf(type));
  const names = inherited.flatMap(({ parameters = [] }) => parameters.map(({ name }) => name));
  const stray = omitted.find((name) => !names.includes(name));
  if (stray !== undefined) throw fault('decorator-omitted-unknown', own.at(-1)!.location, stray, names);
  return [...inherited.map((statement) => withoutParameters(statement, omitted)), ...own];
}

function withoutParameters(statement: Statement, names: readonly string[]): Statement {
  if (names.length === 0) return statement;
  const omitted = new Set<unknown>(names);
  return {
    ...statement,
    parameters: statement.parameters?.filter(({ name }) => !omitted.has(name)),
    injections: statement.injections?.filter(({ kind, target }) => kind !== 'binding' || !omitted.has(target)),
  };
}

/** With a `basePath`, the paths of a class's assets start from there and not from its file. */
function placedStatements(type: object): Statement[] {
  const statements = ownStatements(type);
  if (!statements.some(({ basePath }) => basePath !== undefined)) return statements;
  return statements.map((one) => ({
    ...one,
    assets: one.assets?.map((asset) => ({ ...asset, classFile: undefined })),
  }));
}

function ownStatements(type: object): Statement[] {
  return (Reflect.getOwnMetadata(STATEMENTS, type) as Statement[] | undefined) ?? [];
}
