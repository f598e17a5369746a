import {
  type CanActivate,
  type ExceptionFilter,
  type InjectionToken,
  type NestInterceptor,
  Scope,
} from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import type { Class } from '../model/index.js';
import { fault } from './errors.js';
import { injectionsOf, nameOfToken } from './injections.js';
import type { NestModule, Provider, Providers, ScopedInstances } from './providers.js';

/** Gives a guard, interceptor or filter for a request. */
export type Supplier<T> = (instances: ScopedInstances | undefined) => T;

export interface EnhancerSet {
  readonly guards: readonly Supplier<CanActivate>[];
  readonly interceptors: readonly Supplier<NestInterceptor>[];
  readonly filters: readonly Supplier<ExceptionFilter>[];
}

/** The keys under which `@UseGuards()` and its like record their arguments, and the method that each must have. */
const KINDS = {
  guards: ['__guards__', 'canActivate'],
  interceptors: ['__interceptors__', 'intercept'],
  filters: ['__exceptionFilters__', 'catch'],
} as const;

/** Builds the guards, interceptors and filters of classes that are not Nest's. Nest would skip them in silence. */
export class Enhancers {
  readonly global: EnhancerSet;
  readonly #sets = new Map<object, EnhancerSet>();
  #any: boolean;

  constructor(
    config: ApplicationConfig,
    private readonly providers: Providers,
    private readonly moduleOf: (type: Class) => NestModule | undefined,
  ) {
    const all = <T>(plain: T[], scoped: { token: InjectionToken; host?: NestModule }[]): Supplier<T>[] => [
      ...plain.map((one) => () => one),
      ...scoped.map(({ token, host }) => providers.at({ token, module: host! }).get as Supplier<T>),
    ];
    this.global = {
      guards: all(config.getGlobalGuards(), config.getGlobalRequestGuards()),
      interceptors: all(config.getGlobalInterceptors(), config.getGlobalRequestInterceptors()),
      filters: all(config.getGlobalFilters(), config.getGlobalRequestFilters()),
    };
    this.#any = !isEmpty(this.global);
  }

  /** Whether any request can meet one. */
  get any(): boolean {
    return this.#any;
  }

  /** Builds those of a class and of all its methods now, so that one which cannot be built stops the start. */
  prepare(type: Class, base: object): void {
    this.of(type, type);
    for (
      let level = type.prototype as object | null;
      level && level !== base;
      level = Object.getPrototypeOf(level) as object | null
    ) {
      for (const { value } of Object.values(Object.getOwnPropertyDescriptors(level))) {
        if (typeof value === 'function') this.of(value as object, type);
      }
    }
  }

  /** Those on a class or a method. */
  of(target: object, owner: Class): EnhancerSet {
    let set = this.#sets.get(target);
    if (set) return set;
    const build = <T>([key, method]: readonly [string, string]): Supplier<T>[] =>
      ((Reflect.getMetadata(key, target) as unknown[] | undefined) ?? []).map(
        (one) => this.#supplierOf(one, method, owner) as Supplier<T>,
      );
    set = { guards: build(KINDS.guards), interceptors: build(KINDS.interceptors), filters: build(KINDS.filters) };
    this.#sets.set(target, set);
    this.#any ||= !isEmpty(set);
    return set;
  }

  #supplierOf(enhancer: unknown, method: string, owner: Class): Supplier<unknown> {
    if (typeof enhancer !== 'function') return () => enhancer;
    const module = this.moduleOf(owner);
    const provided = this.providers.find(enhancer, module);
    if (provided) return provided.get;

    const refuse = (reason: string): Error =>
      fault('enhancer-unbuildable', undefined, enhancer.name, owner.name, reason);
    const { constructorArguments, properties } = injectionsOf(enhancer as Class);
    if (enhancer.length > constructorArguments.length) throw refuse('the types of its arguments are not recorded.');
    const needs = [...constructorArguments, ...properties].map(({ token, optional }): Provider | undefined => {
      const provider = this.providers.find(token, module);
      if (!provider && !optional) throw refuse(`nothing provides ${nameOfToken(token)}.`);
      return provider;
    });
    const make: Supplier<object> = (instances) => {
      const values = needs.map((provider) => provider?.get(instances));
      const made = Reflect.construct(enhancer, values.splice(0, constructorArguments.length)) as object;
      properties.forEach(({ key }, index) => values[index] !== undefined && Reflect.set(made, key, values[index]));
      if (!(method in made)) throw refuse(`it has no method ${method}.`);
      return made;
    };
    const ownScope = (Reflect.getMetadata('scope:options', enhancer) as { scope?: Scope } | undefined)?.scope;
    if (ownScope === Scope.REQUEST || needs.some((provider) => provider?.scoped)) return make;
    const single = make(undefined);
    return () => single;
  }
}

function isEmpty({ guards, interceptors, filters }: EnhancerSet): boolean {
  return guards.length + interceptors.length + filters.length === 0;
}
