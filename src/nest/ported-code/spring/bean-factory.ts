import { type FactoryProvider, type InjectionToken, Logger, Scope } from '@nestjs/common';
import { formatError, TapestryError } from '../../../support/diagnostics/index.js';
import { after, each, isPromise, type MaybePromise, recover } from '../../../support/flow/index.js';
import { callMethod, hasMethod } from '../../../java/index.js';
import { NoSuchBeanDefinitionException } from './exceptions.js';
import { failingBean } from './failing-bean.js';

/** A Nest factory provider, with what a Spring bean has beyond that. `Scope.TRANSIENT` makes it a prototype. */
export interface BeanProvider extends FactoryProvider {
  readonly provide: string;
  readonly inject?: InjectionToken[];
  /** Gives it the beans that need it in turn, which Nest cannot inject. */
  wire?(bean: unknown, context: { getBean(name: string): unknown }): unknown;
  /** The methods to call once it is wired. They are awaited. */
  readonly init?: readonly string[];
  /** The methods to call at shutdown. */
  readonly destroy?: readonly string[];
  /** Whether the bean is what its `getObject()` gives. */
  readonly factoryBean?: boolean;
  /** Whether a failure to make it waits for its first use, and does not stop the start. */
  readonly lazy?: boolean;
  /** The Java interfaces by which it can be looked up. */
  readonly interfaces?: readonly string[];
}

/** What is left to write must not keep the rest from starting. */
const DEFERRED = ['java-not-ported', 'bean-placeholder-unknown'];

/**
 * Makes beans. Nest asks for each in the order of their needs, but Java code may look one up earlier, from an
 * initializer. Then it is made at once, and Nest gets the same one.
 */
export class BeanFactory {
  /** Asks the running Nest application for a provider, which a test may have overridden. */
  askNest: ((token: InjectionToken) => unknown) | undefined;
  readonly #singletons = new Map<string, unknown>();
  /** The factory beans that give a new object each time. */
  readonly #sources = new Map<string, unknown>();
  readonly #endings: (() => unknown)[] = [];

  constructor(
    readonly providers: ReadonlyMap<string, BeanProvider>,
    private readonly aliases: ReadonlyMap<InjectionToken, InjectionToken>,
    private readonly values: ReadonlyMap<InjectionToken, unknown>,
  ) {}

  getBean(token: InjectionToken): unknown {
    const name = this.aliases.get(token) ?? token;
    const provider = this.providerOf(name);
    if (this.#sources.has(name as string)) return callMethod(this.#sources.get(name as string), 'getObject');
    const provided = this.values.get(name) ?? this.askNest?.(name);
    if (provided !== undefined && provided !== null) return provided;
    if (!provider) throw new NoSuchBeanDefinitionException(`No bean is named "${String(name)}".`);
    if (this.#singletons.has(provider.provide)) return this.#singletons.get(provider.provide);
    const needs = (provider.inject ?? []).map((one) => this.getBean(one));
    return after(needs.some(isPromise) ? Promise.all(needs) : needs, (args) => this.create(provider, args));
  }

  has(name: string): boolean {
    return this.providerOf(name) !== undefined || this.aliases.has(name) || this.askNest?.(name) !== undefined;
  }

  providerOf(token: InjectionToken): BeanProvider | undefined {
    return this.providers.get((this.aliases.get(token) ?? token) as string);
  }

  create(provider: BeanProvider, args: readonly unknown[]): MaybePromise<unknown> {
    const name = provider.provide;
    if (this.#singletons.has(name)) return this.#singletons.get(name);
    const made = recover(
      () => after(provider.useFactory(...args) as unknown, (bean) => this.#complete(provider, bean)),
      (error) => this.#defer(provider, error),
    );
    return after(made, (bean) => this.#keep(provider, bean));
  }

  /** Ends the beans, last first. The next start makes new ones. */
  async close(): Promise<void> {
    for (const end of this.#endings.splice(0).reverse()) {
      await recover(end, (error) => new Logger('Beans').error(error));
    }
    this.#singletons.clear();
    this.#sources.clear();
    this.askNest = undefined;
  }

  #complete(provider: BeanProvider, bean: unknown): MaybePromise<unknown> {
    const { provide: name, init = [], destroy = [], factoryBean, scope } = provider;
    // Those that it is about to be given may ask for it.
    if (provider.wire) this.#keep(provider, bean);
    const started = after(provider.wire?.(bean, this), () => each(init, (method) => callMethod(bean, method)));
    return after(started, () => {
      if (scope !== Scope.TRANSIENT) this.#endings.push(() => each(destroy, (method) => callMethod(bean, method)));
      if (!factoryBean) return bean;
      if (hasMethod(bean, 'isSingleton') && !callMethod(bean, 'isSingleton')) this.#sources.set(name, bean);
      return callMethod(bean, 'getObject');
    });
  }

  #keep({ provide, scope }: BeanProvider, bean: unknown): unknown {
    if (scope !== Scope.TRANSIENT) this.#singletons.set(provide, bean);
    return bean;
  }

  #defer({ provide, lazy }: BeanProvider, error: unknown): object {
    const isUnfinished = error instanceof TapestryError && DEFERRED.includes(error.code);
    if (!isUnfinished && !lazy) throw error;
    if (isUnfinished) new Logger('Beans').warn(`"${provide}" cannot be used yet: ${formatError(error, 'warning')}`);
    return failingBean(() => error);
  }
}
