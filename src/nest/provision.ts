import { Inject, type InjectionToken } from '@nestjs/common';
import type { ContextId, ModuleRef } from '@nestjs/core';
import type { Class } from '../declarations/model/index.js';
import type { NestModule } from './modules.js';

/** Nest's record of a provider. */
export type Wrapper = NonNullable<ReturnType<NestModule['providers']['get']>>;

/** A provider or enhancer that Nest makes, and the injector of its module. */
export class Provision {
  readonly token: InjectionToken;
  readonly name: string;
  /** Whether it, or something that it takes, is made for each request. */
  readonly needsRequest: boolean;
  readonly isTransient: boolean;
  readonly isDurable: boolean;

  constructor(
    private readonly wrapper: Wrapper,
    readonly injector: ModuleRef,
  ) {
    this.token = wrapper.token;
    this.name = String(wrapper.name);
    this.needsRequest = !wrapper.isDependencyTreeStatic();
    this.isTransient = wrapper.isTransient;
    this.isDurable = wrapper.isDependencyTreeDurable();
  }

  get isSingleton(): boolean {
    return !this.needsRequest && !this.isTransient;
  }

  get singleton(): unknown {
    return this.wrapper.instance;
  }

  resolve(contextId?: ContextId): Promise<unknown> {
    return this.injector.resolve(this.token, contextId, { strict: true });
  }
}

/** A transient provider as one class takes it. Each instance of the class gets its own, which knows it as `INQUIRER`. */
export class TransientUse {
  readonly #taker: new (value: unknown) => { readonly value: unknown };

  constructor(
    readonly provision: Provision,
    consumer: Class,
  ) {
    this.#taker = class {
      constructor(readonly value: unknown) {}
    };
    Object.defineProperty(this.#taker, 'name', { value: consumer.name });
    Inject(provision.token)(this.#taker, undefined, 0);
  }

  async create(contextId: ContextId): Promise<unknown> {
    const { injector, needsRequest } = this.provision;
    // Nest 11 names the inquirer only outside a request.
    return (await injector.create(this.#taker, needsRequest ? contextId : undefined)).value;
  }
}
