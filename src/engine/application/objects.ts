import { Container, type ServiceIdentifier } from 'inversify';
import { attempt, type Location, type Report, type TapestryError } from '../../support/diagnostics/index.js';
import { isPromise } from '../../support/flow/index.js';
import { instantiate, isJdkClass } from '../../java/index.js';
import { NotYetLoaded } from '../../declarations/loader/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { Dependencies, ObjectFactory } from '../../runtime/index.js';
import { ApplicationContainer } from './application-container.js';
import { fault } from '../errors.js';
import type { Host, Injections } from '../host.js';

type Constructor = new (...args: unknown[]) => object;
type Factory<T = object> = (scope: unknown) => T;

/**
 * Makes what specifications name, through the application's container: services, extensions, beans, the engine, the
 * visit and the global object. The framework's bindings and the host's providers lie in the container's parent.
 */
export class Objects implements ObjectFactory {
  readonly #defaults = new Container();
  /** What the application binds may be a singleton, so it is made outside any request's scope. */
  readonly container = new ApplicationContainer(this.#defaults, (type) => this.#injecting(type)(undefined));
  readonly #provided = new WeakSet<object>();
  readonly #injectingFactories = new Map<Class, Factory>();
  #declaredNames: readonly string[] = [];
  /** The request's scope while `#get` runs, which is synchronous. A child container for each request costs far more. */
  #scope: unknown;

  constructor(private readonly host: Host) {
    for (const token of host.tokens) this.#bindDefault(token, () => host.get(token));
  }

  /** Binds services and extensions to their names, in place of those of the files as they were before. */
  declareNamed(suppliers: ReadonlyMap<string, () => unknown>): void {
    for (const name of this.#declaredNames) this.#defaults.unbind(name);
    this.#declaredNames = [...suppliers.keys()].filter((name) => !this.host.tokens.has(name));
    for (const name of this.#declaredNames) this.#bindDefault(name, suppliers.get(name)!);
  }

  /** What is bound to a name, if anything is. */
  named(name: string): unknown {
    // A visitor can choose the name of a service, and the container keeps a plan for whatever it is asked to get.
    return this.container.isBound(name) ? this.container.get(name) : undefined;
  }

  /** May throw `NotYetLoaded`. */
  factoryOf(type: Class): Factory {
    if (isJdkClass(type)) return () => instantiate(type) as object;
    if (!this.container.boundTokens.has(type)) {
      const create = this.#injecting(type);
      // The container would give the host's own instance.
      if (this.host.tokens.has(type)) return create;
      if (!this.#defaults.isBound(type)) this.#bindDefault(type, () => create(this.#scope));
    }
    return (scope) => this.#get(type, scope);
  }

  /** May throw `NotYetLoaded`. */
  dependenciesOf(type: Class, location?: Location): Dependencies | undefined {
    const { constructorArguments, properties, missing } = this.#injectionsOf(type);
    if (missing) throw fault('provider-unknown', location, type.name, missing.place, nameOfToken(missing.token));
    if (constructorArguments.length === 0 && properties.length === 0) return undefined;
    const forArguments = constructorArguments.map((token) => this.#resolverOf(token, type));
    const forProperties = properties.map(([key, token]) => [key, this.#resolverOf(token, type)] as const);
    return {
      constructorArguments: (scope) => forArguments.map((resolve) => resolve(scope)),
      injectProperties: (instance, scope) =>
        forProperties.forEach(([key, resolve]) => Reflect.set(instance, key, resolve(scope))),
    };
  }

  /** What keeps the classes that the application has bound from being made. */
  errorsOfBoundClasses(): TapestryError[] {
    const errors: TapestryError[] = [];
    const report: Report = (error) => errors.push(error);
    for (const type of this.container.adoptedClasses) attempt(report, () => this.dependenciesOf(type));
    return errors;
  }

  /** Whether a value was injected, and so is not part of the state of the object that holds it. */
  isProvided(value: object): boolean {
    return this.#provided.has(value);
  }

  #bindDefault(token: unknown, supply: () => unknown): void {
    this.#defaults.bind(token as ServiceIdentifier).toDynamicValue(supply);
  }

  #get(type: Class, scope: unknown): object {
    const outer = this.#scope;
    this.#scope = scope;
    try {
      return this.container.get(type as ServiceIdentifier<object>);
    } finally {
      this.#scope = outer;
    }
  }

  #injectionsOf(type: Class): Injections {
    const injections = this.host.injectionsOf(type);
    if (isPromise(injections)) throw new NotYetLoaded(injections);
    return injections;
  }

  #injecting(type: Class): Factory {
    const known = this.#injectingFactories.get(type);
    if (known) return known;
    const [Type, dependencies] = [type as unknown as Constructor, this.dependenciesOf(type)];
    const create: Factory = (scope) => {
      if (!dependencies) return new Type();
      const instance = new Type(...dependencies.constructorArguments(scope));
      dependencies.injectProperties(instance, scope);
      return instance;
    };
    this.#injectingFactories.set(type, create);
    return create;
  }

  #resolverOf(token: unknown, consumer: Class): Factory<unknown> {
    if (token === undefined) return () => undefined;
    const resolve =
      this.host.providerOf(token, consumer) ??
      ((): unknown => this.container.get(token as ServiceIdentifier, { optional: true }));
    return (scope) => {
      const value = resolve(scope);
      if (Object(value) === value) this.#provided.add(value as object);
      return value;
    };
  }
}

export function nameOfToken(token: unknown): string {
  return typeof token === 'function' ? token.name : String(token);
}
