import { attempt } from '../../../support/diagnostics/index.js';
import { MAP_PROPERTIES } from '../../../java/index.js';
import type { Definition } from '../../../declarations/loader/index.js';
import { runtimeFault } from '../../../runtime/index.js';
import { fault } from '../errors.js';
import type { CheckedApplication } from '../application/checked-application.js';
import { listenersOf, NamedParts } from './named-parts.js';
import { accessedProperty, Shape, UNKNOWN, type Use } from './shape.js';

/** What the template around an expression tells about its component. */
export interface Surroundings {
  /** The components that it contains; undefined for one whose type could not be found. */
  readonly children: ReadonlyMap<string, Definition | undefined>;
  /** The items of the enclosing loops, by the property that takes them. */
  readonly loopValues: ReadonlyMap<string, Shape>;
  /** The items of the enclosing loops, by the loop's id. */
  readonly loopItems: ReadonlyMap<string, Shape>;
  /** Collects the names of the beans that expressions use. */
  readonly usedBeans: Set<string>;
  /** Checks a key of the component's catalog. */
  message(use: Use): void;
}

const MESSAGE_METHODS = new Set(['getMessage', 'getString', 'format', 'formatString']);

/** A page or a component: what its specification declares, then what the framework gives it, then what its class has. */
export class ComponentShape extends Shape {
  readonly #declared: ReadonlyMap<string, string | undefined>;
  readonly #instance: Shape;

  constructor(
    private readonly application: CheckedApplication,
    private readonly definition: Definition,
    /** Undefined where it is seen from outside. */
    private readonly surroundings?: Surroundings,
    /** Its `value`, if it is a loop that is seen from within its body. */
    private readonly currentItem?: Shape,
  ) {
    super();
    this.#declared = declaredProperties(definition);
    this.#instance = application.instanceOfDefinition(definition, this.#declared.keys());
  }

  override property(use: Use): Shape {
    if (use.name === 'value' && this.currentItem) return this.currentItem;
    if (this.#declared.has(use.name)) return this.#declaredProperty(use.name);
    const shape = this.#frameworkPart(use) ?? this.#instance.property(use);
    return shape === UNKNOWN ? this.#loopValue(use.name) : shape;
  }

  override call(use: Use, args: readonly Shape[]): Shape {
    const accessed = accessedProperty(use, args.length);
    if (accessed) {
      const { name } = accessed;
      if (this.#declared.has(name) || this.surroundings?.loopValues.has(name)) return this.property(accessed);
      const part = this.#frameworkPart(accessed);
      if (part) return part;
    }
    const named = args[0]?.text === undefined ? undefined : { name: args[0].text, location: use.location };
    if (named && use.name === 'getComponent') return this.#child(named);
    if (named && use.name === 'getAsset') return this.#asset(named);
    if (named && MESSAGE_METHODS.has(use.name)) this.surroundings?.message(named);
    return this.#instance.call(use, args);
  }

  /** Only a Java type tells whole numbers from others. For all else, TypeScript's types say more. */
  #declaredProperty(name: string): Shape {
    const declared = this.application.valueOfType(this.#declared.get(name));
    if (declared.numberKind) return declared;
    return [this.#instance.peek(name), this.#loopValue(name)].find((shape) => shape !== UNKNOWN) ?? declared;
  }

  #loopValue(name: string): Shape {
    return this.surroundings?.loopValues.get(name) ?? UNKNOWN;
  }

  #frameworkPart({ name, writes }: Use): Shape | undefined {
    const { application, definition } = this;
    if (writes || this.#instance.overrides(name)) return undefined;
    switch (name) {
      case 'listeners':
        return listenersOf(this.#instance);
      case 'beans':
        return new NamedParts('getBean', (use) => this.#bean(use));
      case 'components':
        return new NamedParts('get', (use) => this.#child(use));
      case 'assets':
        return new NamedParts('get', (use) => this.#asset(use));
      case 'messages':
        return new MessagesShape(this.surroundings);
      case 'page':
        return definition.specification.kind === 'page' ? this : application.anyPage(this.#instance);
      case 'container':
        return UNKNOWN;
      default:
        return definition.specification.kind === 'page'
          ? application.pageParts(this.#instance).get(name)?.()
          : undefined;
    }
  }

  #bean({ name, location }: Use): Shape {
    const { beans, injections } = this.definition.specification;
    const bean = beans.get(name);
    if (!bean) {
      this.application.findings.error(runtimeFault('bean-unknown', location, name, beans.keys()));
      return UNKNOWN;
    }
    this.surroundings?.usedBeans.add(name);
    // The field's type has the type arguments that the class lacks.
    const field = injections.find(({ kind, target }) => kind === 'bean' && target === name);
    const typed = field ? this.#instance.peek(field.name) : UNKNOWN;
    return typed === UNKNOWN ? this.application.instanceOf(bean.class, 'bean', bean.location) : typed;
  }

  #child({ name, location }: Use): Shape {
    const { application, surroundings } = this;
    const { specification, namespace } = this.definition;
    if (!surroundings) {
      const declared = specification.components.get(name);
      const type =
        declared &&
        attempt(application.findings.error, () =>
          application.source.findComponent(namespace, declared.type, declared.location),
        );
      return type ? new ComponentShape(application, type) : UNKNOWN;
    }
    const child = surroundings.children.get(name);
    if (child) return new ComponentShape(application, child, undefined, surroundings.loopItems.get(name));
    // Reading `components.x` gives null for an unknown id, which an optional parameter may well accept.
    if (!surroundings.children.has(name) && !MAP_PROPERTIES.has(name)) {
      const known = [...surroundings.children.keys()].filter((id) => !id.startsWith('$'));
      application.findings.warn(runtimeFault('component-unknown', location, name, specification.name, known));
    }
    return UNKNOWN;
  }

  #asset({ name, location }: Use): Shape {
    const { assets, name: owner } = this.definition.specification;
    if (!assets.has(name) && !MAP_PROPERTIES.has(name))
      this.application.findings.warn(fault('asset-undeclared', location, owner, name, assets.keys()));
    return UNKNOWN;
  }
}

class MessagesShape extends Shape {
  constructor(private readonly surroundings: Surroundings | undefined) {
    super();
  }

  override call({ name: method, location }: Use, args: readonly Shape[]): Shape {
    const [name, hasFallback] = [args[0]?.text, method === 'getMessage' && args.length > 1];
    if (name !== undefined && MESSAGE_METHODS.has(method) && !hasFallback)
      this.surroundings?.message({ name, location });
    return UNKNOWN;
  }
}

/** The properties that a specification adds to its class, with their Java types. */
function declaredProperties({ specification }: Definition): Map<string, string | undefined> {
  const declared = new Map<string, string | undefined>();
  for (const { name, direction, propertyName, type } of specification.parameters.values()) {
    declared.set(`${name}Binding`, undefined);
    if (direction !== 'custom') declared.set(propertyName, type);
  }
  for (const { name, type } of specification.properties.values()) declared.set(name, type);
  return declared;
}
