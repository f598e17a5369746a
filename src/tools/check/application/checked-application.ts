import type { Location } from '../../../support/diagnostics/index.js';
import { BaseEngine, declaredSettings, type Deployed, fromTable, Settings } from '../../../engine/index.js';
import { FRAMEWORK } from '../../../components/index.js';
import { isJdkClass, resolveClass } from '../../../java/index.js';
import {
  type Definition,
  isBundled,
  type Namespace,
  OutlineSource,
  type Servlet,
} from '../../../declarations/loader/index.js';
import type { Class, ClassReference, LibrarySpecification } from '../../../declarations/model/index.js';
import { BaseComponent, BasePage } from '../../../runtime/index.js';
import { fault } from '../errors.js';
import type { Findings } from '../results/findings.js';
import type { Project } from '../project/project.js';
import { LoadedInstance, LoadedStatics } from '../shapes/loaded.js';
import { listenersOf, PartlyKnown } from '../shapes/named-parts.js';
import { type Shape, UNKNOWN } from '../shapes/shape.js';
import { UnportedInstance, UnportedStatics } from '../shapes/unported.js';
import { shapeOfJavaType } from '../shapes/values.js';
import { Translations } from './translations.js';
import { FaultKeepingSource } from './fault-keeping-source.js';
import type { ClassRole, Needs, WorkList } from '../results/work-list.js';

/** What the applications of one deployment are checked with. */
export interface CheckSetup extends Deployed {
  readonly findings: Findings;
  readonly workList: WorkList;
  readonly project: Project | undefined;
}

const BASES: Partial<Record<ClassRole, Class>> = { page: BasePage, component: BaseComponent, engine: BaseEngine };
const FRAMEWORK_CLASSES = new Set(Object.values(FRAMEWORK.classes));

/** The application under check: its sources, and what is known of the classes that they name. */
export class CheckedApplication {
  readonly source: FaultKeepingSource;
  readonly outlines: OutlineSource;
  readonly specification: LibrarySpecification;
  readonly translations = new Translations();
  readonly findings: Findings;
  readonly #settings: Settings;

  constructor(
    readonly setup: CheckSetup,
    readonly servlet: Servlet,
  ) {
    const { deployment, options } = setup;
    this.findings = setup.findings;
    this.source = new FaultKeepingSource({
      ...setup,
      servlet,
      toleratesUnported: true,
      // No extension is made: that would run the application's code.
      extensions: () => ({}),
      defaultPageClass: () => this.setting('default-page-class'),
    });
    this.specification = this.source.libraries.application.specification;
    this.#settings = new Settings([
      ...declaredSettings(() => this.specification, servlet, deployment),
      fromTable(options.settings),
    ]);
    this.outlines = new OutlineSource(this.source, (name) => this.#settings.getPropertyValue(name));
  }

  /** A setting that has a default. `name` is what follows `org.apache.tapestry.`. */
  setting(name: string): string {
    return this.#settings.getPropertyValue(`org.apache.tapestry.${name}`)!;
  }

  /** Undefined for a class that is not ported. May throw `NotYetLoaded`. */
  resolve(reference: ClassReference): object | undefined {
    if (typeof reference !== 'string') return reference;
    const { bundled, classes } = this.setup.deployment;
    bundled.provide(reference);
    return resolveClass(reference, classes);
  }

  /** Whether a page or component is a built-in one, or extends it. The name is the Java name after `tapestry.`. */
  isBuiltIn({ class: type }: Definition, ...names: string[]): boolean {
    return names.some((name) => {
      const base = this.setup.deployment.classes.resolve(`org.apache.tapestry.${name}`);
      return typeof base === 'function' && (type === base || type?.prototype instanceof base);
    });
  }

  /** Whether a namespace comes with this package, and so is not the application's to mend. */
  isShipped(namespace: Namespace): boolean {
    const reference = namespace.parentNamespace?.specification.libraries.get(namespace.id!);
    return namespace === this.source.libraries.framework || (reference !== undefined && isBundled(reference));
  }

  /** An instance of a class. One that is not ported goes on the work list. */
  instanceOf(reference: ClassReference, role: ClassRole, location: Location, declared?: Iterable<string>): Shape {
    const type = this.resolve(reference);
    if (type) return this.instanceOfClass(type, declared);
    const needs = this.#needsOf(reference as string, role, location);
    return needs ? new UnportedInstance(needs, BASES[role]) : UNKNOWN;
  }

  instanceOfClass(type: object, declared?: Iterable<string>): Shape {
    if (typeof type !== 'function' || isJdkClass(type)) return UNKNOWN;
    // The properties of a map are its entries.
    if (type === Map || type.prototype instanceof Map) return UNKNOWN;
    const typed = this.setup.project?.instanceOf(type as Class, declared);
    return typed ?? new LoadedInstance(type as Class, FRAMEWORK_CLASSES.has(type), this.findings, declared);
  }

  instanceOfDefinition({ class: type, specification }: Definition, declared: Iterable<string>): Shape {
    if (type) return this.instanceOfClass(type, declared);
    const location = specification.class ? specification.location : this.#placeOfSetting('default-page-class');
    return this.instanceOf(specification.class ?? this.setting('default-page-class'), specification.kind, location);
  }

  /** A value of the type that a `type=` attribute names. One that is not ported is just untyped. */
  valueOfType(typeName: string | undefined): Shape {
    const plain = shapeOfJavaType(typeName, this.findings);
    const type = plain === UNKNOWN && typeName !== undefined ? this.resolve(typeName) : undefined;
    return (type && this.setup.project?.instanceOf(type as Class)) ?? plain;
  }

  /** A class that an expression names. */
  staticsOf(className: string, location: Location): Shape {
    const type = this.resolve(className);
    if (type) return this.setup.project?.staticsOf(type) ?? new LoadedStatics(className, type, this.findings);
    const needs = this.#needsOf(className, 'expression', location);
    return needs ? new UnportedStatics(needs) : UNKNOWN;
  }

  get engineClass(): ClassReference {
    return this.specification.engineClass ?? this.setting('engine-class');
  }

  engine(owner: Shape = UNKNOWN): Shape {
    const location = this.specification.engineClass
      ? this.specification.location
      : this.#placeOfSetting('engine-class');
    const instance = this.instanceOf(this.engineClass, 'engine', location);
    const parts = new Map([...this.#stateObjects(owner), ['listeners', () => listenersOf(instance)]]);
    return new PartlyKnown(parts, instance);
  }

  stateObject(role: 'visit' | 'global'): Shape {
    const reference = this.setup.options[role] ?? this.setting(`${role}-class`);
    return this.instanceOf(reference, role, this.#placeOfSetting(`${role}-class`));
  }

  /** What every page leads to. `owner` is the page or component that asks, whose type may name the visit. */
  pageParts(owner: Shape): Map<string, () => Shape> {
    return new Map([...this.#stateObjects(owner), ['engine', () => this.engine(owner)]]);
  }

  /** The page of a component, which may be any. */
  anyPage(owner: Shape): Shape {
    return new PartlyKnown(this.pageParts(owner));
  }

  #stateObjects(owner: Shape): [string, () => Shape][] {
    return (['visit', 'global'] as const).map((role) => [
      role,
      () => {
        const typed = owner.peek('page').peek(role);
        const shape = typed === UNKNOWN ? this.stateObject(role) : typed;
        return role === 'global' ? this.#withProviders(shape) : shape;
      },
    ]);
  }

  /** The option `expose` adds to the global object. */
  #withProviders(global: Shape): Shape {
    const tokens = Object.entries(this.setup.options.expose ?? {});
    const provider = (token: unknown) => (): Shape =>
      typeof token === 'function' ? this.instanceOfClass(token) : UNKNOWN;
    const providers = [['appContext', undefined] as const, ...tokens].map(
      ([name, token]) => [name, provider(token)] as const,
    );
    return tokens.length > 0 ? new PartlyKnown(new Map(providers), global) : global;
  }

  #placeOfSetting(name: string): Location {
    const isInitParameter = this.servlet.initParameters.has(`org.apache.tapestry.${name}`);
    const inSpecification = this.specification.getProperty(`org.apache.tapestry.${name}`) !== null;
    const hasFile = this.specification.specificationLocation?.exists();
    return (!inSpecification && (isInitParameter || !hasFile) && this.servlet.location) || this.specification.location;
  }

  /** Nobody ports the JDK: a name of it that does not resolve is a fault. */
  #needsOf(className: string, role: ClassRole, location: Location): Needs | undefined {
    if (!/^javax?\./.test(className)) return this.setup.workList.add(className, role, location);
    this.findings.error(fault('class-unsupported', location, className));
    return undefined;
  }
}
