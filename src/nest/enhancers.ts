import type { CanActivate, ExceptionFilter, NestInterceptor } from '@nestjs/common';
import { type ApplicationConfig, LazyModuleLoader, type ModulesContainer } from '@nestjs/core';
import { after, type MaybePromise } from '../support/flow/index.js';
import type { Class } from '../declarations/model/index.js';
import { enhancersOn, enhancersWithin, hasEnhancersWithin, type Kind, KINDS } from './declared-enhancers.js';
import { type BuiltEnhancers, builtEnhancersIn, enhancerModules } from './enhancer-module.js';
import { fault } from './errors.js';
import { moduleRefOf, type NestModule } from './modules.js';
import type { Providers } from './providers.js';
import { Provision, type Wrapper } from './provision.js';
import { RedirectFilter } from './redirect-filter.js';
import type { RequestInstances } from './request-instances.js';

/** Gives a guard, interceptor or filter. */
export interface Enhancer<T> {
  /** Whether every request gets the same. */
  readonly lasting: boolean;
  get(instances: RequestInstances): MaybePromise<T>;
}

export interface EnhancerSet {
  readonly guards: readonly Enhancer<CanActivate>[];
  readonly interceptors: readonly Enhancer<NestInterceptor>[];
  readonly filters: readonly Enhancer<ExceptionFilter>[];
}

/** Finds what Nest has built for the application, and for each class and method. */
export class Enhancers {
  readonly global: EnhancerSet;
  /** Whether any request can meet one. */
  any: boolean;
  readonly #built = new Map<Class, MaybePromise<BuiltEnhancers>>();

  constructor(
    private readonly modules: ModulesContainer,
    config: ApplicationConfig,
    private readonly providers: Providers,
    private readonly listerOf: (type: Class) => NestModule | undefined,
  ) {
    const all = <T>(plain: T[], scoped: Wrapper[]): Enhancer<T>[] => [
      ...plain.map(constant),
      ...scoped.map((wrapper) => provided<T>(new Provision(wrapper, moduleRefOf(wrapper.host!)))),
    ];
    // Pages answer a redirect themselves.
    const filters = config.getGlobalFilters().filter((filter) => !(filter instanceof RedirectFilter));
    this.global = {
      guards: all(config.getGlobalGuards(), config.getGlobalRequestGuards()),
      interceptors: all(config.getGlobalInterceptors(), config.getGlobalRequestInterceptors()),
      filters: all(filters, config.getGlobalRequestFilters()),
    };
    this.any = Object.values(this.global).some((list: unknown[]) => list.length > 0);
    for (const built of builtEnhancersIn(modules)) {
      for (const user of built.users) if (built.lister === listerOf(user)) this.#built.set(user, built);
    }
  }

  /** Notes that a class is in use. */
  notice(type: Class): void {
    this.any ||= hasEnhancersWithin(type);
  }

  /** Has Nest build those of classes that it has not seen, so that one which cannot be built stops the start. */
  async prepare(types: Iterable<Class>): Promise<void> {
    const users = [...types].filter(hasEnhancersWithin);
    this.any ||= users.length > 0;
    const unseen = users.filter((type) => !this.#built.has(type));
    for (const lister of new Set(unseen.map(this.listerOf)))
      await this.#buildLate(unseen.filter((type) => this.listerOf(type) === lister));
    for (const user of users) this.#checkMethods(user);
  }

  /** Those on a class, or on a method of it. */
  on(target: object, owner: Class): EnhancerSet {
    const all = <T>(kind: Kind): Enhancer<T>[] =>
      enhancersOn(target, kind).map((one) =>
        typeof one === 'function' ? this.#instanceOf<T>(one as Class, owner) : constant(one as T),
      );
    return { guards: all('guards'), interceptors: all('interceptors'), filters: all('filters') };
  }

  #instanceOf<T>(type: Class, owner: Class): Enhancer<T> {
    const built = this.#built.get(owner) ?? this.#buildLate([owner]);
    const enhancer = after(built, (one) => provided<T>(this.#provisionOf(type, owner, one)));
    if (!('then' in enhancer)) return enhancer;
    // Each request that needs it is told.
    enhancer.then(undefined, () => undefined);
    return { lasting: false, get: (instances) => after(enhancer, (arrived) => arrived.get(instances)) };
  }

  #provisionOf(type: Class, owner: Class, built: BuiltEnhancers): Provision {
    const provision = built.find(type) ?? this.providers.find(type, built.lister);
    if (!provision) throw fault('enhancer-unbuildable', undefined, type.name, owner.name, 'Nest has not seen it.');
    return provision;
  }

  /** For classes that only an async factory or a delegate has named, after Nest had read its modules. */
  #buildLate(users: readonly Class[]): Promise<BuiltEnhancers> {
    const lister = this.listerOf(users[0]!);
    const loader = this.providers.find(LazyModuleLoader, undefined)!.singleton as LazyModuleLoader;
    const built = loader
      .load(() => enhancerModules(users, () => lister)[0]!)
      .then(() => {
        const arrived = builtEnhancersIn(this.modules).findLast((one) => one.users.has(users[0]!))!;
        for (const user of users) this.#built.set(user, arrived);
        return arrived;
      });
    for (const user of users) this.#built.set(user, built);
    return built;
  }

  /** Nest 11 would skip it in silence. */
  #checkMethods(user: Class): void {
    for (const [kind, { method }] of Object.entries(KINDS)) {
      for (const type of enhancersWithin(user, kind as Kind).filter((one) => typeof one === 'function')) {
        const provision = this.#provisionOf(type as Class, user, this.#built.get(user) as BuiltEnhancers);
        if (provision.isSingleton && !(method in Object(provision.singleton)))
          throw fault('enhancer-unbuildable', undefined, type.name, user.name, `it has no method ${method}.`);
      }
    }
  }
}

function constant<T>(instance: T): Enhancer<T> {
  return { lasting: true, get: () => instance };
}

function provided<T>(provision: Provision): Enhancer<T> {
  if (provision.isSingleton) return constant(provision.singleton as T);
  if (provision.needsRequest)
    return { lasting: false, get: (instances) => instances.obtain(provision) as MaybePromise<T> };
  return { lasting: true, get: () => provision.resolve() as Promise<T> };
}
