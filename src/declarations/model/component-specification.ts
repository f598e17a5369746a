import type { Location } from '../../support/diagnostics/index.js';
import { declareStrict } from '../../java/index.js';
import type { Resource } from '../../support/resources/index.js';
import type {
  AssetDeclaration,
  BeanDeclaration,
  ClassHome,
  ClassReference,
  ComponentDeclaration,
  EmbeddedDeclaration,
  InjectionDeclaration,
  ParameterDeclaration,
  PropertyDeclaration,
  TemplateDeclaration,
} from './declarations.js';
import { fault } from './errors.js';
import { byName, merge, type Merged, type MergeRules } from './merge.js';

type Completed<T, Stated extends keyof T> = Merged<Omit<T, 'implied'> & Required<Pick<T, Stated>>>;

/** A parameter, as its `ComponentSpecification` has it. */
export type ParameterSpecification = Completed<ParameterDeclaration, 'required' | 'propertyName' | 'direction'>;
/** A property, as its `ComponentSpecification` has it. */
export type PropertySpecification = Completed<PropertyDeclaration, 'persistent' | 'strategy'>;
/** A bean, as its `ComponentSpecification` has it. */
export type BeanSpecification = Completed<BeanDeclaration, 'class' | 'lifecycle'>;
/** An embedded component, as its `ComponentSpecification` has it. */
export type EmbeddedSpecification = Completed<EmbeddedDeclaration, 'type' | 'inheritInformalParameters'>;

/** All that is known of a page or a component type: its XML and its decorators merged, with defaults filled in. */
export class ComponentSpecification {
  readonly kind: 'page' | 'component';
  readonly location: Location;
  /** The place that stated each attribute. */
  readonly origins: Readonly<Record<string, Location>>;
  readonly class: ClassReference | undefined;
  readonly description: string | undefined;
  readonly allowBody: boolean;
  readonly allowInformalParameters: boolean;
  readonly parameters: ReadonlyMap<string, ParameterSpecification>;
  readonly reservedParameters: readonly string[];
  /** The place that reserved each name. */
  readonly reservedLocations: ReadonlyMap<string, Location>;
  readonly properties: ReadonlyMap<string, PropertySpecification>;
  readonly beans: ReadonlyMap<string, BeanSpecification>;
  readonly components: ReadonlyMap<string, EmbeddedSpecification>;
  readonly assets: ReadonlyMap<string, Merged<AssetDeclaration>>;
  readonly meta: ReadonlyMap<string, string>;
  /** The place that stated each meta property. */
  readonly metaLocations: ReadonlyMap<string, Location>;
  readonly template: TemplateDeclaration | undefined;
  readonly basePath: string | undefined;
  readonly injections: readonly InjectionDeclaration[];
  readonly homes: readonly ClassHome[];
  readonly #reserved: ReadonlySet<string>;

  /** @internal */
  constructor(
    /** The page's name or the component's type, without a library prefix. */
    readonly name: string,
    /** The file that its template, catalog and relative paths are sought beside; a class alone has none. */
    readonly specificationLocation: Resource | undefined,
    sources: readonly ComponentDeclaration[],
    rules: MergeRules,
  ) {
    const stated = merge(`the ${sources[0]!.kind} ${name}`, sources, rules);
    this.kind = stated.kind;
    this.location = stated.location;
    this.origins = stated.origins;
    this.class = stated.class;
    this.description = stated.description;
    this.allowBody = stated.allowBody ?? true;
    this.allowInformalParameters = stated.allowInformalParameters ?? true;
    this.parameters = byName(stated.parameters, completeParameter);
    this.reservedParameters = stated.reservedParameters.map((reserved) => reserved.name);
    this.reservedLocations = byName(stated.reservedParameters, (reserved) => reserved.location);
    this.properties = byName(stated.properties, completeProperty);
    this.beans = byName(stated.beans, completeBean);
    this.components = byName(stated.components, completeEmbedded);
    this.assets = byName(stated.assets, (asset) => asset);
    this.meta = byName(stated.meta, (meta) => meta.value);
    this.metaLocations = byName(stated.meta, (meta) => meta.location);
    this.template = stated.template;
    this.basePath = stated.basePath;
    this.injections = stated.injections ?? [];
    this.homes = stated.homes ?? [];
    this.#reserved = new Set([...this.parameters.keys(), ...this.reservedParameters].map((one) => one.toLowerCase()));

    for (const { name, location, required, defaultValue, direction, propertyName } of this.parameters.values()) {
      if (required && defaultValue !== undefined)
        rules.report(fault('parameter-required-with-default', location, name));
      const property = direction !== 'custom' && this.properties.get(propertyName);
      if (property) rules.report(fault('property-declared-twice', property.location, propertyName, location));
    }
  }

  get pageSpecification(): boolean {
    return this.kind === 'page';
  }

  get componentClassName(): string | undefined {
    return typeof this.class === 'function' ? this.class.name : this.class;
  }

  get parameterNames(): string[] {
    return [...this.parameters.keys()].sort();
  }

  get componentIds(): string[] {
    return [...this.components.keys()].sort();
  }

  get assetNames(): string[] {
    return [...this.assets.keys()].sort();
  }

  get beanNames(): string[] {
    return [...this.beans.keys()].sort();
  }

  /** The names of the meta properties. */
  get propertyNames(): string[] {
    return [...this.meta.keys()].sort();
  }

  getParameter(name: string): ParameterSpecification | null {
    return this.parameters.get(name) ?? null;
  }

  /** The value of a meta property. */
  getProperty(name: string): string | null {
    return this.meta.get(name) ?? null;
  }

  /** Whether an informal parameter may not have this name. Case is ignored. */
  isReservedParameterName(name: string): boolean {
    return this.#reserved.has(name.toLowerCase());
  }
}
declareStrict(ComponentSpecification);

function completeParameter({ implied, ...stated }: Merged<ParameterDeclaration>): ParameterSpecification {
  return {
    ...stated,
    type: stated.type ?? implied?.type,
    required: stated.required ?? false,
    propertyName: stated.propertyName ?? stated.name,
    direction: stated.direction ?? implied?.direction ?? 'custom',
  };
}

function completeProperty(stated: Merged<PropertyDeclaration>): PropertySpecification {
  return { ...stated, persistent: stated.persistent ?? false, strategy: stated.strategy ?? 'session' };
}

function completeBean({ implied, ...stated }: Merged<BeanDeclaration>): BeanSpecification {
  const type = stated.class ?? implied?.class;
  if (!type) throw fault('merge-incomplete', stated.location, `the bean "${stated.name}"`, 'class');
  return { ...stated, class: type, lifecycle: stated.lifecycle ?? 'request' };
}

function completeEmbedded(stated: Merged<EmbeddedDeclaration>): EmbeddedSpecification {
  const { type, name, location } = stated;
  if (!type) throw fault('merge-incomplete', location, `the component "${name}"`, 'type');
  return { ...stated, type, inheritInformalParameters: stated.inheritInformalParameters ?? false };
}
