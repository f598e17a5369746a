import { type DynamicModule, Inject, type InjectionToken, Module, type Type } from '@nestjs/common';
import { ModuleRef, ModulesContainer } from '@nestjs/core';
import type { Class } from '../declarations/model/index.js';
import { enhancersWithin, hasEnhancersWithin, type Kind, KINDS } from './declared-enhancers.js';
import { lendProviders, moduleProviding, moduleRefOf, type NestModule } from './modules.js';
import { Provision } from './provision.js';

@Module({})
class TapestryEnhancersModule {}

/** The guards, interceptors and filters that Nest has built for the classes that one module lists. */
export class BuiltEnhancers {
  readonly #provisions = new Map<unknown, Provision>();

  constructor(
    private readonly module: NestModule,
    private readonly injector: ModuleRef,
    readonly lister: NestModule | undefined,
    readonly users: ReadonlySet<Class>,
  ) {}

  /** Undefined for a class that is a provider of the application. */
  find(type: Class): Provision | undefined {
    const wrapper = this.module.injectables.get(type as InjectionToken);
    if (wrapper && !this.#provisions.has(type)) this.#provisions.set(type, new Provision(wrapper, this.injector));
    return this.#provisions.get(type);
  }
}

/**
 * A module in which Nest builds the enhancers of these classes as it does a controller's, so that a test can override
 * them. There is none if the classes have none.
 */
export function enhancerModules(
  types: Iterable<Class>,
  listerOf: (modules: ModulesContainer, own: NestModule) => NestModule | undefined,
): DynamicModule[] {
  const users = new Set([...types].filter(hasEnhancersWithin));
  if (users.size === 0) return [];

  // Nest makes a module's providers before its enhancers.
  const useFactory = (modules: ModulesContainer, injector: ModuleRef): BuiltEnhancers => {
    const own = [...modules.values()].find((module) => moduleRefOf(module) === injector)!;
    const lister = listerOf(modules, own);
    for (const [type, { metatype, isTransient }] of own.injectables) {
      // One that the application provides may take more than its class asks for.
      const isOverridden = metatype !== type;
      if (!isOverridden && !isTransient && moduleProviding(modules, type, lister)) own.injectables.delete(type);
    }
    lendProviders(modules, own, lister);
    return new BuiltEnhancers(own, injector, lister, users);
  };
  const built = { provide: BuiltEnhancers, inject: [ModulesContainer, ModuleRef], useFactory };
  return [{ module: TapestryEnhancersModule, providers: [built, userOfEnhancersWithin([...users])] }];
}

export function builtEnhancersIn(modules: ModulesContainer): BuiltEnhancers[] {
  return [...modules.values()].flatMap(
    ({ providers }) => (providers.get(BuiltEnhancers)?.instance ?? []) as BuiltEnhancers,
  );
}

function userOfEnhancersWithin(types: readonly Class[]): Type {
  class Pages {
    constructor(@Inject(BuiltEnhancers) readonly built: BuiltEnhancers) {}
  }
  for (const kind of Object.keys(KINDS) as Kind[]) {
    const classes = types.flatMap((type) => enhancersWithin(type, kind)).filter((one) => typeof one === 'function');
    KINDS[kind].use(...new Set(classes))(Pages);
  }
  return Pages;
}
