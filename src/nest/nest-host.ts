import { Logger } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import type { Exchange, Host, Injections, RequestScope } from '../engine/index.js';
import type { MaybePromise } from '../flow/index.js';
import type { Class } from '../model/index.js';
import { AbstractComponent, BasePage } from '../runtime/index.js';
import { Enhancers } from './enhancers.js';
import { injectionsOf } from './injections.js';
import { NestRequestScope } from './nest-request-scope.js';
import { type NestModule, Providers } from './providers.js';

/** Gives one application Nest's logger, providers, guards, interceptors and filters. */
export class NestHost implements Host {
  readonly log = new Logger('Tapestry');
  readonly #providers: Providers;
  readonly #enhancers: Enhancers;

  constructor(
    modules: ModulesContainer,
    config: ApplicationConfig,
    /** Every class that the application lists, with the module that lists it. */
    private readonly homes: ReadonlyMap<Class, NestModule | undefined>,
    private readonly root: NestModule | undefined,
  ) {
    this.#providers = new Providers(modules);
    this.#enhancers = new Enhancers(config, this.#providers, (type) => homes.get(type) ?? root);
    for (const type of homes.keys()) {
      const { constructorArguments, properties } = injectionsOf(type);
      for (const { token } of [...constructorArguments, ...properties]) this.providerOf(token, type);
      this.#enhancers.prepare(
        type,
        type.prototype instanceof BasePage ? BasePage.prototype : AbstractComponent.prototype,
      );
    }
  }

  providerOf(token: unknown, consumer: Class | undefined): ((scope: unknown) => unknown) | undefined {
    const provider = this.#providers.find(token, (consumer && this.homes.get(consumer)) ?? this.root);
    return provider && ((scope) => provider.get((scope as NestRequestScope | undefined)?.instances));
  }

  injectionsOf(type: Class): Injections {
    return injectionsOf(type);
  }

  enter<T>(exchange: Exchange, work: (scope: RequestScope | undefined) => MaybePromise<T>): MaybePromise<T> {
    const enhancers = this.#enhancers;
    if (!this.#providers.hasScoped)
      return work(enhancers.any ? new NestRequestScope(enhancers, exchange, undefined) : undefined);
    return this.#providers.during(exchange.request as object, (instances) =>
      work(new NestRequestScope(enhancers, exchange, instances)),
    ) as Promise<T>;
  }
}
