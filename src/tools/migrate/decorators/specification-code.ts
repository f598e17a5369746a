import { basePathFor } from '../../../declarations/loader/index.js';
import type {
  AssetDeclaration,
  BeanSpecification,
  ComponentSpecification,
  Named,
  ParameterSpecification,
  PropertySpecification,
} from '../../../declarations/model/index.js';
import {
  type ClassLookup,
  decorator,
  fieldTypeOf,
  type Imports,
  isIdentifier,
  tableOf,
  unlessEmpty,
} from '../code/index.js';
import type { ClassAdditions } from '../java/index.js';
import { assetOptions, beanOptions, embeddedOptions, parameterOptions, propertyOptions } from './part-options.js';

/** The class that the decorators go on. */
export interface DecoratedClass {
  /** Whether it may have a member of this name, of its own or inherited. */
  has(name: string): boolean;
  /** Its own fields, with their types as they are written. */
  readonly fields: ReadonlyMap<string, string | undefined>;
}

/** Says in decorators what one specification file says: on fields where it can, and in the class's tables otherwise. */
export class SpecificationCode {
  readonly #fields: string[] = [];
  readonly #fieldDecorators = new Map<string, string[]>();
  readonly #newFields = new Set<string>();

  constructor(
    private readonly specification: ComponentSpecification,
    private readonly target: DecoratedClass,
    private readonly imports: Imports,
    private readonly lookUp: ClassLookup,
  ) {}

  write(): Required<Omit<ClassAdditions, 'imports'>> {
    const { specification } = this;
    const { kind, parameters, properties, beans, assets, components, reservedParameters } = specification;
    const options = {
      basePath: basePathFor(specification.specificationLocation!),
      description: specification.description,
      allowBody: specification.allowBody && undefined,
      allowInformalParameters: specification.allowInformalParameters && undefined,
      reservedParameters: reservedParameters.length > 0 ? reservedParameters : undefined,
      meta: unlessEmpty(specification.meta),
      parameters: tableOf(this.#own(parameters), (parameter) => this.#parameter(parameter)),
      properties: tableOf(this.#own(properties), (property) => this.#property(property)),
      beans: tableOf(this.#own(beans), (bean) => this.#bean(bean)),
      assets: tableOf(this.#own(assets), (asset) => this.#asset(asset)),
      components: tableOf(this.#own(components), (component) => embeddedOptions(component, components)),
    };
    return {
      decorators: [this.#decorator(kind === 'page' ? 'Page' : 'Component', options)],
      fields: this.#fields.length > 0 ? [this.#fields.join('\n')] : [],
      fieldDecorators: Object.fromEntries(this.#fieldDecorators),
    };
  }

  /** The rest comes from the decorators of a base class, and is inherited. */
  #own<T extends Named>(parts: ReadonlyMap<string, T>): T[] {
    return [...parts.values()].filter(({ location }) => location.file === this.specification.location.file);
  }

  // Each of the next four gives the part's entry in its table, or undefined if it has become a field.

  #parameter(parameter: ParameterSpecification): object | undefined {
    const { name, propertyName, direction, type } = parameter;
    const options = parameterOptions(parameter);
    const renamed = propertyName !== name;
    const placed =
      direction === 'custom'
        ? !renamed &&
          this.#place(`${name}Binding`, 'Parameter', options, () => `${this.imports.add('Binding').text} | null`)
        : !this.#wouldImplyType(parameter) &&
          this.#place(propertyName, 'Parameter', { name: renamed ? name : undefined, ...options }, () =>
            fieldTypeOf(type, this.lookUp),
          );
    return placed ? undefined : { ...options, propertyName: renamed ? propertyName : undefined };
  }

  #property(property: PropertySpecification): object | undefined {
    const { name, persistent, type } = property;
    const options = propertyOptions(property);
    const placed =
      !this.#wouldLoseOrder(property) &&
      this.#place(name, persistent ? 'Persistent' : 'Property', options, () => fieldTypeOf(type, this.lookUp));
    return placed ? undefined : { ...options, persistent: persistent || undefined };
  }

  #bean(bean: BeanSpecification): object | undefined {
    const javaName = bean.class as string;
    const type = this.lookUp(javaName);
    const options = beanOptions(bean);
    if (!this.#isSpare(bean.name)) return { class: type ?? javaName, ...options };
    const fieldType = type?.text ?? fieldTypeOf(javaName, this.lookUp).replace(' | null', '');
    this.#add(bean.name, this.#decorator('Bean', { class: type ? undefined : javaName, ...options }), fieldType);
    return undefined;
  }

  #asset(asset: AssetDeclaration): object | undefined {
    if (!this.#isSpare(asset.name)) return assetOptions(asset);
    this.#add(asset.name, this.#decorator('Asset', assetOptions(asset)), 'Asset');
    return undefined;
  }

  /** `@Parameter` takes the type of its field where it is given none, and would then convert the value. */
  #wouldImplyType({ type, propertyName }: ParameterSpecification): boolean {
    return type === undefined && (this.target.fields.get(propertyName) ?? 'unknown') !== 'unknown';
  }

  /** Initial values are computed in order, and one may read another. Only a table or new fields keep that order. */
  #wouldLoseOrder({ initialValue }: PropertySpecification): boolean {
    const initialized = [...this.specification.properties.values()].filter((one) => one.initialValue !== undefined);
    return (
      initialValue !== undefined &&
      initialized.length > 1 &&
      !initialized.every(({ name }) => this.#canAdd(name) || this.#newFields.has(name))
    );
  }

  /** Decorates the target's field of this name, or else a new one. False if neither can be done. */
  #place(field: string, name: string, options: object, typeOf: () => string): boolean {
    if (this.target.fields.has(field) && !this.#fieldDecorators.has(field))
      this.#fieldDecorators.set(field, [this.#decorator(name, options)]);
    else if (this.#canAdd(field)) this.#add(field, this.#decorator(name, options), typeOf());
    else return false;
    return true;
  }

  #canAdd(field: string): boolean {
    return isIdentifier(field) && !field.startsWith('$') && !this.target.has(field) && !this.#newFields.has(field);
  }

  /** Whether a field for a bean or an asset would hide nothing that expressions can reach. */
  #isSpare(field: string): boolean {
    const { parameters, properties } = this.specification;
    const isParameter = [...parameters.values()].some(
      (one) => field === one.propertyName || field === `${one.name}Binding`,
    );
    return this.#canAdd(field) && !isParameter && !properties.has(field);
  }

  #add(field: string, decoration: string, type: string): void {
    this.#newFields.add(field);
    this.#fields.push(`${decoration} ${field}!: ${type};`);
  }

  #decorator(name: string, options: object): string {
    return decorator(this.imports.add(name).text, options);
  }
}
