import { AsyncLocalStorage } from 'node:async_hooks';
import type { InjectionToken } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { after, each, type MaybePromise } from '../support/flow/index.js';
import type { Class } from '../declarations/model/index.js';
import { fault } from './errors.js';
import { moduleProviding, moduleRefOf, type NestModule } from './modules.js';
import { Provision, TransientUse } from './provision.js';
import { RequestInstances } from './request-instances.js';

/** Takes the instances of a request, or undefined for an object that outlives requests. */
export type Supplier = (instances: RequestInstances | undefined) => unknown;

/**
 * Hands Nest's providers to classes that Nest does not make. Any page can be asked for synchronously, and Nest resolves
 * scoped providers asynchronously, so those that any class takes are resolved before each request.
 */
export class Providers {
  readonly #provisions = new WeakMap<object, Provision>();
  readonly #scoped = new Set<Provision>();
  readonly #transientUses = new Map<Class, Map<Provision, TransientUse>>();
  readonly #current = new AsyncLocalStorage<RequestInstances>();
  #areDurable = true;

  constructor(private readonly modules: ModulesContainer) {}

  get hasScoped(): boolean {
    return this.#scoped.size > 0;
  }

  find(token: unknown, lister: NestModule | undefined): Provision | undefined {
    const module = moduleProviding(this.modules, token, lister);
    const wrapper = module?.providers.get(token as InjectionToken);
    if (!wrapper) return undefined;
    if (!this.#provisions.has(wrapper)) this.#provisions.set(wrapper, new Provision(wrapper, moduleRefOf(module!)));
    return this.#provisions.get(wrapper);
  }

  /** From now on, a scoped one is made in every request. */
  supplierOf(provision: Provision, consumer: Class | undefined): Supplier {
    if (provision.isSingleton) return () => provision.singleton;
    this.#scoped.add(provision);
    this.#areDurable &&= provision.isDurable || !provision.needsRequest;
    const use = provision.isTransient && consumer ? this.#useOf(provision, consumer) : undefined;
    return (instances) => {
      if (!instances) return this.lasting(provision);
      return use ? instances.claim(use) : instances.get(provision);
    };
  }

  /** For an object that outlives requests. A scoped one passes every use on to the instance of the request under way. */
  lasting(provision: Provision): unknown {
    if (provision.isSingleton) return provision.singleton;
    return standIn(provision.token, () => {
      const instances = this.#current.getStore();
      if (!instances) throw fault('provider-outside-request', undefined, provision.name);
      return instances.get(provision) as object;
    });
  }

  instancesFor(request: object): RequestInstances {
    return new RequestInstances(request, this.hasScoped && this.#areDurable);
  }

  during<T>(instances: RequestInstances, work: () => MaybePromise<T>): MaybePromise<T> {
    return after(this.supply(instances, []), () => this.#current.run(instances, work));
  }

  /** Makes the scoped providers that the request lacks, and the transient ones for one instance of each class. */
  supply(instances: RequestInstances, consumers: readonly Class[]): MaybePromise<void> {
    const made = each(this.#scoped, (provision) => instances.has(provision) || instances.make(provision));
    if (this.#transientUses.size === 0) return made;
    const uses = consumers.flatMap((consumer) => [...(this.#transientUses.get(consumer)?.values() ?? [])]);
    return after(made, () => each(uses, (use) => instances.makeFor(use)));
  }

  #useOf(provision: Provision, consumer: Class): TransientUse {
    const uses = this.#transientUses.get(consumer) ?? new Map<Provision, TransientUse>();
    if (!uses.has(provision)) uses.set(provision, new TransientUse(provision, consumer));
    this.#transientUses.set(consumer, uses);
    return uses.get(provision)!;
  }
}

function standIn(token: InjectionToken, actual: () => object): object {
  return new Proxy(Object.create(null) as object, {
    get(_, key) {
      // Whoever is handed it asks whether it is a promise.
      if (key === 'then') return undefined;
      const value: unknown = Reflect.get(actual(), key);
      return typeof value === 'function' && key !== 'constructor' ? value.bind(actual()) : value;
    },
    set: (_, key, value) => Reflect.set(actual(), key, value),
    has: (_, key) => key in actual(),
    getPrototypeOf: () => (typeof token === 'function' ? (token.prototype as object) : Object.prototype),
  });
}
