import { type DynamicModule, type InjectionToken, Module, type Provider } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { ApplicationContext, makeCurrent } from './application-context.js';
import { BeanFactory, type BeanProvider } from './bean-factory.js';

const LINK = Symbol('the link between the beans and Nest');

/** Holds what were Spring's beans. */
@Module({})
export class SpringModule {
  /** A global module that exports these providers and their `ApplicationContext`. */
  static register(beans: readonly (BeanProvider | Provider)[]): DynamicModule {
    const values = new Map<InjectionToken, unknown>();
    const factory = new BeanFactory(
      new Map(beans.filter(isBean).map((bean) => [bean.provide, bean])),
      new Map(beans.flatMap((one) => ('useExisting' in one ? [[one.provide, one.useExisting as InjectionToken]] : []))),
      values,
    );
    values.set(ApplicationContext, new ApplicationContext(factory));
    makeCurrent(factory);
    const providers: Provider[] = [
      { provide: ApplicationContext, useValue: values.get(ApplicationContext) },
      ...beans.map((bean) => (isBean(bean) ? madeBy(factory, bean) : bean)),
    ];
    const link = { provide: LINK, inject: [ModuleRef], useFactory: (nest: ModuleRef) => linked(factory, nest) };
    return { module: SpringModule, global: true, providers: [link, ...providers], exports: providers };
  }
}

function isBean(provider: BeanProvider | Provider): provider is BeanProvider {
  return 'useFactory' in provider && typeof provider.provide === 'string';
}

function madeBy(factory: BeanFactory, bean: BeanProvider): Provider {
  const { provide, scope, inject = [] } = bean;
  return {
    provide,
    scope,
    inject: [LINK, ...inject],
    useFactory: (_, ...args: unknown[]) => factory.create(bean, args),
  };
}

function linked(factory: BeanFactory, nest: ModuleRef): object {
  makeCurrent(factory);
  factory.askNest = (token) => {
    try {
      return nest.get<unknown>(token, { strict: false });
    } catch {
      // Nest has no such provider, or makes a new one for each use.
      return undefined;
    }
  };
  return { onApplicationShutdown: () => factory.close() };
}
