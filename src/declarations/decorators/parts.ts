import type { Location } from '../../support/diagnostics/index.js';
import type {
  AssetDeclaration,
  BeanDeclaration,
  BindingDeclaration,
  EmbeddedDeclaration,
  MetaDeclaration,
  ParameterDeclaration,
  PropertyDeclaration,
} from '../model/index.js';
import { MODERN } from '../model/index.js';
import { fault } from './errors.js';
import type {
  AssetOptions,
  BeanOptions,
  BindingOption,
  EmbeddedOptions,
  Meta,
  ParameterOptions,
  PersistentOptions,
} from './options.js';

// Options to declarations, for the decorators of fields and the tables of classes alike.

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

export function parameterOf(
  name: string,
  options: ParameterOptions & { propertyName?: string },
  location: Location,
  impliedType?: string,
): ParameterDeclaration {
  const { type, required, propertyName, direction, defaultValue, printedUnless, declaresVariable, description } =
    options;
  return {
    name: identifier(name, location),
    location,
    description,
    type,
    required,
    propertyName: propertyName && identifier(propertyName, location),
    direction: oneOf('direction', direction, ['in', 'form', 'auto', 'custom'], location),
    defaultValue,
    printedUnless,
    declaresVariable,
    implied: { direction: 'in', type: impliedType },
  };
}

export function propertyOf(
  name: string,
  { type, initialValue, persistent, strategy }: PersistentOptions & { persistent?: boolean },
  location: Location,
): PropertyDeclaration {
  return {
    name: identifier(name, location),
    location,
    type,
    initialValue,
    persistent,
    strategy: oneOf('strategy', strategy, ['session', 'flash'], location),
  };
}

export function beanOf(name: string, options: BeanOptions, location: Location): BeanDeclaration {
  return {
    name: identifier(name, location),
    location,
    description: options.description,
    class: options.class,
    lifecycle: oneOf('lifecycle', options.lifecycle, ['none', 'page', 'render', 'request'], location),
    initializers: bindingsOf(options.properties, location),
    meta: metaOf(options.meta, location),
  };
}

export function assetOf(name: string, options: AssetOptions, location: Location, classFile?: string): AssetDeclaration {
  const [kind, ...others] = (['context', 'private', 'external'] as const).filter((one) => options[one] !== undefined);
  if (!kind || others.length > 0) throw fault('decorator-asset-unplaced', location, name);
  return { name, location, kind, path: options[kind]!, meta: metaOf(options.meta, location), classFile };
}

export function embeddedOf(id: string, options: EmbeddedOptions, location: Location): EmbeddedDeclaration {
  return {
    name: identifier(id, location),
    location,
    type: options.type,
    copyOf: options.copyOf,
    inheritInformalParameters: options.inheritInformalParameters,
    bindings: bindingsOf(options.bindings, location),
    meta: metaOf(options.meta, location),
  };
}

export function metaOf(meta: Meta | undefined, location: Location): MetaDeclaration[] {
  return fromTable(meta, (name, value) => ({ name, value, location }));
}

/** The meta properties of a class or library, one of which its `modern` option stands for. */
export function metaWithModern(
  { meta, modern }: { meta?: Meta; modern?: boolean },
  location: Location,
): MetaDeclaration[] {
  return metaOf(modern === undefined ? meta : { ...meta, [MODERN]: String(modern) }, location);
}

export function fromTable<T, R>(
  table: Readonly<Record<string, T>> | undefined,
  read: (name: string, entry: T) => R,
): R[] {
  return Object.entries(table ?? {}).map(([name, entry]) => read(name, entry));
}

function bindingsOf(table: EmbeddedOptions['bindings'], location: Location): BindingDeclaration[] {
  return fromTable(table, (name, option) => ({ name, location, ...bindingOf(option) }));
}

function bindingOf(option: BindingOption): Pick<BindingDeclaration, 'kind' | 'value' | 'language'> {
  if (typeof option === 'string') {
    if (option.startsWith('ognl:')) return { kind: 'expression', value: option.slice('ognl:'.length).trim() };
    if (option.startsWith('message:')) return { kind: 'message', value: option.slice('message:'.length).trim() };
    return { kind: 'literal', value: option };
  }
  if (option === null || typeof option !== 'object') return { kind: 'expression', value: String(option) };
  if ('literal' in option) return { kind: 'literal', value: option.literal };
  if ('inherited' in option) return { kind: 'inherited', value: option.inherited };
  return { kind: 'listener', value: option.listener, language: option.language };
}

function identifier(name: string, location: Location): string {
  if (!IDENTIFIER.test(name)) throw fault('decorator-name-invalid', location, name);
  return name;
}

function oneOf<T extends string>(
  option: string,
  value: T | undefined,
  allowed: T[],
  location: Location,
): T | undefined {
  if (value === undefined || allowed.includes(value)) return value;
  throw fault('decorator-option-invalid', location, option, value, allowed);
}
