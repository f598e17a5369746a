import type { Container } from 'inversify';
import type { Location } from '../diagnostics/index.js';
import { instantiate, isJdkClass } from '../java/index.js';
import type { Class } from '../model/index.js';
import type { Dependencies, ObjectFactory } from '../runtime/index.js';
import { fault } from './errors.js';
import type { Host, Injection } from './host.js';

type Constructor = new (...args: unknown[]) => object;
type Resolver = (scope: unknown) => unknown;

/**
 * Makes what specifications name. A class that the application has bound in its container is made its way; any other
 * is made with the host's providers.
 */
export class Objects implements ObjectFactory {
  #container: Container | undefined;
  readonly #provided = new WeakSet<object>();
  readonly #factories = new Map<Class, (scope: unknown) => object>();
  /** Getting is synchronous, so the scope can wait here; a child container for each request costs far more. */
  #scope: unknown;

  constructor(private readonly host: Host) {}

  /** Inversify takes a fifth of Nest's own start to load, so only an application that binds something has a container. */
  async configure(bind: (container: Container) => void): Promise<void> {
    const inversify = await import('inversify');
    bind((this.#container = new inversify.Container()));
  }

  /** What gives the object that the application has bound to a token, if it has. */
  boundTo(token: unknown): (() => unknown) | undefined {
    const [container, id] = [this.#container, token as Constructor | string | symbol];
    return token !== undefined && container?.isBound(id) ? () => container.get(id) : undefined;
  }

  factoryOf(type: Class): (scope: unknown) => object {
    let factory = this.#factories.get(type);
    if (!factory) this.#factories.set(type, (factory = this.#bind(type)));
    return factory;
  }

  dependenciesOf(type: Class, location?: Location): Dependencies | undefined {
    const { constructorArguments, properties } = this.host.injectionsOf(type);
    if (constructorArguments.length === 0 && properties.length === 0) return undefined;
    const forArguments = constructorArguments.map((one, index) =>
      this.#resolverOf(one, type, `argument ${index + 1}`, location),
    );
    const forProperties = properties.map(
      (one) => [one.key, this.#resolverOf(one, type, `the field "${String(one.key)}"`, location)] as const,
    );
    return {
      constructorArguments: (scope) => forArguments.map((resolve) => resolve(scope)),
      injectProperties: (instance, scope) =>
        forProperties.forEach(([key, resolve]) => Reflect.set(instance, key, resolve(scope))),
    };
  }

  /** Whether a value was injected, and so is not part of the state of the object that holds it. */
  isProvided(value: object): boolean {
    return this.#provided.has(value);
  }

  #bind(type: Class): (scope: unknown) => object {
    if (isJdkClass(type)) return () => instantiate(type) as object;
    const [container, id] = [this.#container, type as unknown as Constructor];
    if (!container) return this.#injecting(type);
    if (!container.isBound(id)) {
      const create = this.#injecting(type);
      container.bind(id).toDynamicValue(() => create(this.#scope));
    }
    return (scope) => {
      this.#scope = scope;
      try {
        return container.get(id);
      } finally {
        this.#scope = undefined;
      }
    };
  }

  #injecting(type: Class): (scope: unknown) => object {
    const [Type, dependencies] = [type as unknown as Constructor, this.dependenciesOf(type)];
    if (!dependencies) return () => new Type();
    return (scope) => {
      const instance = new Type(...dependencies.constructorArguments(scope));
      dependencies.injectProperties(instance, scope);
      return instance;
    };
  }

  #resolverOf({ token, optional }: Injection, consumer: Class, place: string, location?: Location): Resolver {
    const resolve = this.host.providerOf(token, consumer) ?? this.boundTo(token);
    if (!resolve && optional) return () => undefined;
    if (!resolve)
      throw fault(
        'provider-unknown',
        location,
        consumer.name,
        place,
        typeof token === 'function' ? token.name : String(token),
      );
    return (scope) => {
      const value = resolve(scope);
      if (Object(value) === value) this.#provided.add(value as object);
      return value;
    };
  }
}
