import { Scope } from '@nestjs/common';
import { type Class, Classes } from '../../../java/translated-code/index.js';
import type { BeanFactory } from './bean-factory.js';
import { fault } from './errors.js';
import { NoSuchBeanDefinitionException } from './exceptions.js';

let current: BeanFactory | undefined;

/** Java reaches its context through static methods, so there is one to a process, as there is one set of statics. */
export function makeCurrent(factory: BeanFactory): void {
  current = factory;
}

/** Spring's `ApplicationContext` and `BeanFactory`: it finds the beans, and any other provider whose token is a text. */
export class ApplicationContext {
  readonly #own: BeanFactory | undefined;

  /** @internal */
  constructor(factory?: BeanFactory) {
    this.#own = factory;
  }

  /** The context of the beans that were registered last. It may be asked for before they are. */
  static current(): ApplicationContext {
    return new ApplicationContext();
  }

  get beanDefinitionNames(): string[] {
    return [...this.#factory.providers.keys()].filter((name) => !/#\d+$/.test(name));
  }

  /** By its name, or the only one of a class or interface. */
  getBean<T = unknown>(wanted: string | Class): T {
    if (typeof wanted === 'string') return this.#factory.getBean(wanted) as T;
    const names = this.getBeanNamesForType(wanted);
    if (names.length === 1) return this.getBean(names[0]!);
    throw new NoSuchBeanDefinitionException(
      `There are ${names.length} beans of the type ${Classes.getName(wanted)}, and not one.`,
    );
  }

  containsBean(name: string): boolean {
    return this.#factory.has(name);
  }

  isSingleton(name: string): boolean {
    return this.#factory.providerOf(name)?.scope !== Scope.TRANSIENT;
  }

  getBeanNamesForType(type: Class): string[] {
    return this.beanDefinitionNames.filter(
      (name) =>
        this.#factory.providerOf(name)!.interfaces?.includes(Classes.getName(type)) ||
        (typeof type === 'function' && this.getBean(name) instanceof type),
    );
  }

  getBeansOfType<T = unknown>(type: Class): Map<string, T> {
    return new Map(this.getBeanNamesForType(type).map((name) => [name, this.getBean<T>(name)]));
  }

  get #factory(): BeanFactory {
    const factory = this.#own ?? current;
    if (!factory) throw fault('bean-context-missing', undefined);
    return factory;
  }
}
