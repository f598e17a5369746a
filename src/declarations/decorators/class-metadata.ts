import 'reflect-metadata';
import type { Location } from '../../support/diagnostics/index.js';
import type { Class, ComponentDeclaration } from '../model/index.js';
import { isSourceAtHand } from './class-source.js';
import { fault } from './errors.js';

/** What one decorator says about its class. */
export type Statement = Partial<ComponentDeclaration> & {
  readonly location: Location;
  readonly name?: string;
  /** The file that runs, which is not the source where that has been compiled. */
  readonly file?: string | undefined;
  readonly omittedParameters?: readonly string[];
};

const STATEMENTS = Symbol.for('nest-tapestry.statements');

type List =
  'parameters' | 'reservedParameters' | 'properties' | 'beans' | 'components' | 'assets' | 'meta' | 'injections';

/** A cache of `statementsOf`. Any new statement clears it, since that may be on an ancestor of a cached class. */
let gathered: WeakMap<object, readonly Statement[]> | undefined;

export function addStatement(type: object, statement: Statement): void {
  gathered = undefined;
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

/** Whether a decorator makes this field a parameter. */
export function declaresParameterField(type: Class, field: string): boolean {
  return lastByName(statementsOf(type), 'parameters').some(({ propertyName }) => propertyName === field);
}

/** The file of a class that has a decorator of its own: its source if that can be read, else the file that runs. */
export function homeOf(type: Class): string | undefined {
  const statement = ownStatements(type).find(({ file }) => file);
  return statement && isSourceAtHand(statement.location.file) ? statement.location.file : statement?.file;
}

/** Where the specification file would be that a class takes the place of. */
export function basePathOf(type: Class): string | undefined {
  return statementsOf(type).findLast((statement) => statement.basePath !== undefined)?.basePath;
}

/** The beans and components that a class declares, which is quicker to read than all that it does. */
export function partsOf(type: Class): Pick<ComponentDeclaration, 'beans' | 'components'> {
  const statements = statementsOf(type);
  return { beans: lastByName(statements, 'beans'), components: expandCopies(lastByName(statements, 'components')) };
}

/** The template that a class states, and the files of it and its ancestors, nearest first. */
export function templateSourcesOf(type: Class): Pick<ComponentDeclaration, 'template' | 'homes'> {
  const statements = statementsOf(type);
  return {
    template: statements.findLast((statement) => statement.template)?.template,
    homes: statements.flatMap((statement) => statement.homes ?? []).reverse(),
  };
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
  return {
    parameters: lastByName(statements, 'parameters'),
    reservedParameters: lastByName(statements, 'reservedParameters'),
    properties: lastByName(statements, 'properties'),
    ...partsOf(type),
    assets: lastByName(statements, 'assets'),
    meta: lastByName(statements, 'meta'),
    injections: lastByName(statements, 'injections'),
    kind: last('kind') ?? kind,
    location: last('location')!,
    class: type,
    description: last('description'),
    allowBody: last('allowBody'),
    allowInformalParameters: last('allowInformalParameters'),
    basePath: last('basePath'),
    ...templateSourcesOf(type),
  };
}

function lastByName<L extends List>(statements: readonly Statement[], list: L): ComponentDeclaration[L] {
  const parts = new Map<string, unknown>();
  for (const statement of statements) statement[list]?.forEach((part) => parts.set(part.name, part));
  return [...parts.values()] as unknown as ComponentDeclaration[L];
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
function statementsOf(type: object | null): readonly Statement[] {
  if (typeof type !== 'function') return [];
  gathered ??= new WeakMap();
  const statements = gathered.get(type) ?? gatherStatements(type);
  gathered.set(type, statements);
  return statements;
}

function gatherStatements(type: object): Statement[] {
  const own = placedStatements(type);
  const omitted = own.flatMap((statement) => statement.omittedParameters ?? []);
  const inherited = statementsOf(Object.getPrototypeOf(type));
  if (omitted.length === 0) return [...inherited, ...own];
  const names = inherited.flatMap(({ parameters = [] }) => parameters.map(({ name }) => name));
  const stray = omitted.find((name) => !names.includes(name));
  if (stray !== undefined) throw fault('decorator-omitted-unknown', own.at(-1)!.location, stray, names);
  return [...inherited.map((statement) => withoutParameters(statement, omitted)), ...own];
}

function withoutParameters(statement: Statement, names: readonly string[]): Statement {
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
