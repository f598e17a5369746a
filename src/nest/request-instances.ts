import { type ContextId, ContextIdFactory } from '@nestjs/core';
import type { MaybePromise } from '../support/flow/index.js';
import { fault } from './errors.js';
import type { Provision, TransientUse } from './provision.js';

/** Gives an instance, or throws what making it threw: that fails only the pages that use it. */
type Outcome = () => unknown;

/** What Nest has made for one request. */
export class RequestInstances {
  readonly #outcomes = new Map<Provision, Outcome>();
  readonly #unclaimed = new Map<TransientUse, Outcome[]>();
  #contextId: ContextId | undefined;

  constructor(
    private readonly request: object,
    /** Whether all the providers are durable, and so take the strategy's payload in place of the request. */
    private readonly areDurable: boolean,
  ) {}

  has(provision: Provision): boolean {
    return this.#outcomes.has(provision);
  }

  /** One that has been made. */
  get(provision: Provision): unknown {
    const outcome = this.#outcomes.get(provision);
    if (!outcome) throw fault('provider-outside-request', undefined, provision.name);
    return outcome();
  }

  obtain(provision: Provision): MaybePromise<unknown> {
    return this.has(provision) ? this.get(provision) : this.make(provision).then(() => this.get(provision));
  }

  async make(provision: Provision): Promise<void> {
    this.#outcomes.set(provision, await outcomeOf(provision.resolve(this.#contextFor(provision))));
  }

  /** Makes one for the next instance of the class to `claim`. */
  async makeFor(use: TransientUse): Promise<void> {
    const outcome = await outcomeOf(use.create(this.#contextFor(use.provision)));
    if (!this.#unclaimed.has(use)) this.#unclaimed.set(use, []);
    this.#unclaimed.get(use)!.push(outcome);
  }

  /** An object that was made without notice gets the one that the request has to spare. */
  claim(use: TransientUse): unknown {
    const outcome = this.#unclaimed.get(use)?.pop();
    return outcome ? outcome() : this.get(use.provision);
  }

  #contextFor({ injector }: Provision): ContextId {
    if (this.#contextId) return this.#contextId;
    const contextId = ContextIdFactory.getByRequest(this.request);
    const { getParent, payload } = contextId;
    const request = getParent && this.areDurable ? payload : Object.assign(this.request, payload);
    injector.registerRequestByContextId(request, contextId);
    this.#contextId = contextId;
    return contextId;
  }
}

function outcomeOf(instance: Promise<unknown>): Promise<Outcome> {
  return instance.then(
    (value) => () => value,
    (error: unknown) => () => {
      throw error;
    },
  );
}
