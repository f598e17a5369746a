import { AsyncLocalStorage } from 'node:async_hooks';
import { type InjectionToken, Scope } from '@nestjs/common';
import { ContextIdFactory, ModuleRef, type ModulesContainer } from '@nestjs/core';
import { fault } from './errors.js';
import { nameOfToken } from './injections.js';

export type NestModule = ModulesContainer extends Map<string, infer Module> ? Module : never;

/** A provider, and the module that declares it. */
interface ProviderAddress {
  readonly token: InjectionToken;
  readonly module: NestModule;
}

/** The request-scoped providers of one request, each as a function that gives it or throws what making it threw. */
export type ScopedInstances = ReadonlyMap<ProviderAddress, () => unknown>;

export interface Provider {
  readonly scoped: boolean;
  get(instances: ScopedInstances | undefined): unknown;
}

/**
 * Finds Nest's providers for classes that Nest does not make. Pages are made synchronously and Nest resolves
 * request-scoped providers asynchronously, so those that any class needs are resolved before each request.
 */
export class Providers {
  readonly #scoped: ProviderAddress[] = [];
  readonly #current = new AsyncLocalStorage<ScopedInstances>();

  constructor(private readonly modules: ModulesContainer) {}

  get hasScoped(): boolean {
    return this.#scoped.length > 0;
  }

  /** What `from` can see comes first; failing that, any module's. */
  find(token: unknown, from: NestModule | undefined): Provider | undefined {
    const key = token as InjectionToken;
    const module =
      (from && moduleVisibleFrom(from, key, new Set())) ??
      [...this.modules.values()].find((one) => one.providers.has(key));
    return module && this.at({ token: key, module });
  }

  at({ token, module }: ProviderAddress): Provider {
    const wrapper = module.providers.get(token) ?? module.injectables.get(token)!;
    if (wrapper.isDependencyTreeStatic() && wrapper.scope !== Scope.TRANSIENT)
      return { scoped: false, get: () => wrapper.instance as unknown };
    let address = this.#scoped.find((one) => one.token === token && one.module === module);
    if (!address) this.#scoped.push((address = { token, module }));
    return { scoped: true, get: (instances) => (instances ? instanceAt(address, instances) : this.#standIn(address)) };
  }

  async during<T>(request: object, work: (instances: ScopedInstances) => T): Promise<Awaited<T>> {
    const contextId = ContextIdFactory.getByRequest(request);
    const instances = new Map<ProviderAddress, () => unknown>();
    moduleRefOf(this.#scoped[0]!.module).registerRequestByContextId(
      contextId.getParent ? contextId.payload : request,
      contextId,
    );
    for (const address of this.#scoped) {
      try {
        const instance: unknown = await moduleRefOf(address.module).resolve(address.token, contextId, { strict: true });
        instances.set(address, () => instance);
      } catch (error) {
        // It fails only the pages that use it.
        instances.set(address, () => {
          throw error;
        });
      }
    }
    return await this.#current.run(instances, work, instances);
  }

  /** For an object that outlives requests: it passes every use on to the instance of the request under way. */
  #standIn(address: ProviderAddress): object {
    const actual = (): object => instanceAt(address, this.#current.getStore()) as object;
    return new Proxy(Object.create(null) as object, {
      get(_, key) {
        // Whoever is handed it asks whether it is a promise.
        if (key === 'then') return undefined;
        const value: unknown = Reflect.get(actual(), key);
        return typeof value === 'function' && key !== 'constructor' ? value.bind(actual()) : value;
      },
      set: (_, key, value) => Reflect.set(actual(), key, value),
      has: (_, key) => key in actual(),
      getPrototypeOf: () =>
        typeof address.token === 'function' ? (address.token.prototype as object) : Object.prototype,
    });
  }
}

function instanceAt(address: ProviderAddress, instances: ScopedInstances | undefined): unknown {
  const instance = instances?.get(address);
  if (!instance) throw fault('provider-outside-request', undefined, nameOfToken(address.token));
  return instance();
}

function moduleRefOf(module: NestModule): ModuleRef {
  return module.providers.get(ModuleRef)!.instance as ModuleRef;
}

function moduleVisibleFrom(module: NestModule, token: InjectionToken, seen: Set<NestModule>): NestModule | undefined {
  const isConsumer = seen.size === 0;
  if (seen.has(module)) return undefined;
  seen.add(module);
  if (module.providers.has(token) && (isConsumer || module.exports.has(token))) return module;
  for (const imported of module.imports) {
    const found =
      isConsumer || module.exports.has(imported.metatype) ? moduleVisibleFrom(imported, token, seen) : undefined;
    if (found) return found;
  }
  return undefined;
}
