import { inspect } from 'node:util';
import type { AbstractComponent, ComponentSpecification, Location } from 'nest-tapestry';
import { type Origin, originOf } from './origin.js';

export interface Section {
  readonly title: string;
  readonly rows: readonly Row[];
}

export interface Row {
  readonly name: string;
  readonly note: string | null;
  readonly statements: readonly Statement[];
}

/** What one place says about a part. */
export interface Statement {
  readonly origin: Origin;
  readonly facts: readonly Fact[];
}

export interface Fact {
  readonly label: string;
  readonly value: string;
  readonly location: Location | undefined;
}

/** A parameter, property, bean, asset or embedded component of a merged specification. */
interface Part {
  readonly name: string;
  readonly description?: string | undefined;
  readonly origins: Readonly<Record<string, Location>>;
}

/** A binding, a property of a bean or a meta property. */
interface Entry {
  readonly name: string;
  readonly kind?: string;
  readonly value: string;
  readonly location: Location;
}

const PREFIXES: Readonly<Record<string, string>> = {
  expression: 'ognl:',
  message: 'message:',
  inherited: 'inherited:',
};

/** The bindings as they are written. None is evaluated, since an expression can have effects. */
export function bindingRows({ bindings, specification }: AbstractComponent): Row[] {
  return [...bindings].map(([name, binding]) => {
    const value = String(binding)
      .slice(name.length)
      .replace(/^="(.*)"$/s, '$1')
      .trim();
    const parameter = specification.parameters.get(name);
    if (parameter?.declaresVariable)
      return { ...single(name, value.replace(/^ognl:/, ''), binding.location), note: 'variable' };
    return { ...single(name, value, binding.location), note: parameter ? null : 'informal' };
  });
}

/** The declared persistent properties, and any others that the visitor's session holds. */
export function stateRows(component: AbstractComponent): Row[] {
  const { properties } = component.specification;
  const stored = component.page.engine.getStoredPropertyNames(component);
  const declared = [...properties.values()].filter(({ persistent }) => persistent).map(({ name }) => name);
  return [...new Set([...declared, ...stored])].map((name) => {
    const value = inspect(component.getProperty(name), { depth: 4, maxArrayLength: 50, maxStringLength: 1000 });
    const location = properties.get(name)?.origins.persistent ?? component.specification.location;
    return { ...single(name, value, location), note: stored.includes(name) ? 'in the session' : 'initial value' };
  });
}

/** The merged specification, without the sections that it has nothing for. */
export function specificationSections(specification: ComponentSpecification): Section[] {
  const { kind, parameters, properties, beans, components, assets, meta, metaLocations } = specification;
  const general = kind === 'page' ? (['class'] as const) : (['class', 'allowBody', 'allowInformalParameters'] as const);
  return [
    {
      title: 'General',
      rows: general
        .filter((name) => specification[name] !== undefined)
        .map((name) => single(name, textOf(specification[name]), specification.origins[name])),
    },
    {
      title: 'Parameters',
      rows: rowsOf(parameters, ['type', 'direction', 'required', 'propertyName', 'defaultValue']),
    },
    {
      title: 'Reserved parameters',
      rows: [...specification.reservedLocations].map(([name, location]) => single(name, 'reserved', location)),
    },
    { title: 'Properties', rows: rowsOf(properties, ['type', 'persistent', 'strategy', 'initialValue']) },
    { title: 'Beans', rows: rowsOf(beans, ['class', 'lifecycle'], (bean) => [...bean.initializers, ...bean.meta]) },
    {
      title: 'Declared components',
      rows: rowsOf(components, ['type', 'copyOf', 'inheritInformalParameters'], (one) => [
        ...one.bindings,
        ...one.meta,
      ]),
    },
    { title: 'Assets', rows: rowsOf(assets, ['kind', 'path'], (asset) => asset.meta) },
    { title: 'Meta properties', rows: [...meta].map(([name, value]) => single(name, value, metaLocations.get(name))) },
  ].filter(({ rows }) => rows.length > 0);
}

function rowsOf<P extends Part>(
  parts: ReadonlyMap<string, P>,
  attributes: readonly (keyof P & string)[],
  entriesOf: (part: P) => readonly Entry[] = () => [],
): Row[] {
  return [...parts.values()].map((part) => {
    const facts = [
      ...attributes
        .filter((label) => part[label] !== undefined)
        .map((label) => ({ label, value: textOf(part[label]), location: part.origins[label] })),
      ...entriesOf(part).map(({ name, kind = '', value, location }) => ({
        label: name,
        value: (PREFIXES[kind] ?? '') + value.trim(),
        location,
      })),
    ];
    return { name: part.name, note: part.description ?? null, statements: byPlace(facts, part.origins.name) };
  });
}

/** The place that declares the part comes first, even if it states nothing but the name, and the defaults last. */
function byPlace(facts: readonly Fact[], declaredAt: Location | undefined): Statement[] {
  const stated = [declaredAt, ...facts.map(({ location }) => location)].filter((location) => location !== undefined);
  const defaults = facts.some(({ location }) => !location) ? [undefined] : [];
  const places = new Map([...stated, ...defaults].map((location) => [String(location), location]));
  return [...places].map(([place, location]) => ({
    origin: originOf(location),
    facts: facts.filter((fact) => String(fact.location) === place),
  }));
}

function single(name: string, value: string, location: Location | undefined): Row {
  return { name, note: null, statements: byPlace([{ label: '', value, location }], location) };
}

function textOf(value: unknown): string {
  return typeof value === 'function' ? value.name : String(value).trim();
}
