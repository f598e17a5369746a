import { AsyncResource } from 'node:async_hooks';
import { Logger } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import type { Exchange, Host, Injections, RequestScope } from '../engine/index.js';
import type { MaybePromise } from '../support/flow/index.js';
import type { Class } from '../declarations/model/index.js';
import type { CookieOwners } from '../state/index.js';
import { Enhancers } from './enhancers.js';
import { InjectionReader } from './injections.js';
import type { NestModule } from './modules.js';
import { NestRequestScope } from './nest-request-scope.js';
import { Pipelines } from './pipelines.js';
import { Providers } from './providers.js';

/** Gives one application Nest's logger, providers, guards, interceptors and filters. */
export class NestHost implements Host {
  readonly log = new Logger('Tapestry');
  readonly tokens: ReadonlySet<unknown>;
  readonly #providers: Providers;
  readonly #enhancers: Enhancers;
  readonly #pipelines: Pipelines;
  #injections: InjectionReader;

  constructor(
    modules: ModulesContainer,
    config: ApplicationConfig,
    /** Every class that the application lists, with the module that lists it. */
    private readonly listers: ReadonlyMap<Class, NestModule | undefined>,
    private readonly root: NestModule | undefined,
    readonly cookieOwners: CookieOwners,
  ) {
    this.tokens = new Set([...modules.values()].flatMap((module) => [...module.providers.keys()]));
    this.#injections = new InjectionReader(this.tokens);
    this.#providers = new Providers(modules);
    this.#enhancers = new Enhancers(modules, config, this.#providers, (type) => this.#listerOf(type));
    this.#pipelines = new Pipelines(this.#enhancers);
  }

  async prepare(others: Iterable<Class>, suppliedTokens: Iterable<unknown>): Promise<void> {
    const types = new Set([...this.listers.keys(), ...others]);
    const supplied = [...suppliedTokens];
    if (supplied.length > 0) this.#injections = new InjectionReader(new Set([...this.tokens, ...supplied]));
    await this.#enhancers.prepare(types);
    for (const type of types) {
      const { constructorArguments, properties } = await this.#injections.read(type);
      for (const token of [...constructorArguments, ...properties.map(([, one]) => one)]) this.providerOf(token, type);
    }
  }

  injectionsOf(type: Class): MaybePromise<Injections> {
    if (!this.listers.has(type)) this.#enhancers.notice(type);
    return this.#injections.read(type);
  }

  providerOf(token: unknown, consumer: Class | undefined): ((scope: unknown) => unknown) | undefined {
    const provision = this.#providers.find(token, this.#listerOf(consumer));
    if (!provision) return undefined;
    const supply = this.#providers.supplierOf(provision, consumer);
    return provision.isSingleton ? () => supply(undefined) : (scope) => supply((scope as NestRequestScope)?.instances);
  }

  get(token: unknown): unknown {
    return this.#providers.lasting(this.#providers.find(token, this.root)!);
  }

  enter<T>(exchange: Exchange, work: (scope: RequestScope) => MaybePromise<T>): MaybePromise<T> {
    const scope = new NestRequestScope(this.#pipelines, this.#providers, exchange);
    if (scope.hasScopedProviders) return this.#providers.during(scope.instances, () => work(scope));
    // A store that a guard enters must not stay for the next request on the connection.
    return scope.hasEnhancers
      ? new AsyncResource('nest-tapestry').runInAsyncScope(work, undefined, scope)
      : work(scope);
  }

  #listerOf(type: Class | undefined): NestModule | undefined {
    return (type && this.listers.get(type)) ?? this.root;
  }
}
