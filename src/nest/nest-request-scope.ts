import { STATUS_CODES } from 'node:http';
import { HttpException, NotFoundException } from '@nestjs/common';
import { TapestryError } from '../support/diagnostics/index.js';
import type { BufferedResponse, Exchange, RequestScope, Subject } from '../engine/index.js';
import { after, type MaybePromise, recover } from '../support/flow/index.js';
import type { Class } from '../declarations/model/index.js';
import { callerOf } from './controller-exchange.js';
import { catches } from './declared-enhancers.js';
import type { Guarding, Intercepting } from './handler.js';
import { instancesOf, type ListenerPipeline, type PagePipeline, type Pipelines, type Stage } from './pipelines.js';
import type { Providers } from './providers.js';
import type { RequestInstances } from './request-instances.js';

/** Whose enhancers hold for an error that belongs to no page. */
const NO_PAGE: Subject = { name: 'Object', class: Object };

/** Takes one request through Nest's guards, interceptors and filters, with a page where Nest has a controller. */
export class NestRequestScope implements RequestScope {
  #instances: RequestInstances | undefined;
  #admitted: Map<PagePipeline, MaybePromise<void>> | undefined;
  #entry: PagePipeline | undefined;
  /** The page whose guards ran last, and the listener that failed: their filters come first. */
  #guarded: PagePipeline | undefined;
  #failedListener: ListenerPipeline | undefined;
  #globalRefusal: unknown;

  constructor(
    private readonly pipelines: Pipelines,
    private readonly providers: Providers,
    private readonly exchange: Exchange,
  ) {}

  get hasEnhancers(): boolean {
    return this.pipelines.enhancers.any && callerOf(this.exchange) !== 'offline';
  }

  get hasScopedProviders(): boolean {
    return this.providers.hasScoped;
  }

  get instances(): RequestInstances {
    this.#instances ??= this.providers.instancesFor(this.exchange.request as object);
    return this.#instances;
  }

  supply(consumers: readonly Class[]): MaybePromise<void> {
    return this.providers.supply(this.instances, consumers);
  }

  handle(subject: Subject, response: BufferedResponse, work: () => MaybePromise<void>): MaybePromise<void> {
    const pipeline = this.pipelines.of(subject);
    this.#entry = pipeline;
    if (!pipeline.allInterceptors) return after(this.admit(subject), work);
    const result = after(this.admit(subject), () =>
      this.#intercept(pipeline.allInterceptors, () => after(work(), () => response.body)),
    );
    // An interceptor may rewrite the markup or answer from a cache. One that wraps results for JSON is not meant for pages.
    return after(result, (body) => {
      if (typeof body !== 'string' || body === response.body) return;
      response.body = body;
      response.contentType ??= 'text/html; charset=UTF-8';
    });
  }

  admit(page: Subject): MaybePromise<void> {
    const pipeline = this.pipelines.of(page);
    if (this.#admitted?.has(pipeline)) return this.#admitted.get(pipeline);
    this.#guarded = pipeline;
    const admission = after(this.#guardGlobally(pipeline), () => this.#guard(pipeline.ownGuards));
    this.#admitted ??= new Map();
    this.#admitted.set(pipeline, admission);
    return admission;
  }

  isGuarded(subject: Subject): boolean {
    const { globalGuards, ownGuards } = this.pipelines.of(subject);
    return ownGuards !== undefined || (globalGuards !== undefined && !this.#showsError);
  }

  render(page: Subject, work: () => MaybePromise<void>): MaybePromise<void> {
    const pipeline = this.pipelines.of(page);
    if (pipeline === this.#entry) return work();
    return after(this.#intercept(pipeline.ownInterceptors, work), () => undefined);
  }

  listen(page: Subject, owner: Class, method: (...args: never[]) => unknown, call: () => unknown): unknown {
    const listener = this.pipelines.of(page).listener(owner, method);
    return recover(
      () => after(this.#guard(listener.guards), () => this.#intercept(listener.interceptors, call)),
      (error) => {
        this.#failedListener = listener;
        throw error;
      },
    );
  }

  /** Nest would run a filter as it chooses it, which is before the visitor's state is saved. */
  filterFor(error: unknown, status: number, page: Subject | undefined): MaybePromise<(() => unknown) | undefined> {
    if (this.#mustShow(error)) return undefined;
    const active = this.pipelines.of(page ?? NO_PAGE);
    const exception = error instanceof TapestryError && status !== 500 ? asHttpException(error) : error;
    const farthestFirst = [this.pipelines.enhancers.global, active, this.#guarded, this.#failedListener];
    const candidates = farthestFirst.flatMap((one) => one?.filters ?? []);
    return after(instancesOf(candidates, this.instances), (filters) => {
      const filter = filters.findLast((one) => catches(one, exception));
      const { handler } = page ? active : (this.#guarded ?? active);
      return filter && ((): unknown => filter.catch(exception, handler.argumentsHostOf(this.exchange)));
    });
  }

  /** Like the exception page, a page that a filter shows for an error is not asked for by the visitor. */
  get #showsError(): boolean {
    return callerOf(this.exchange) === 'error';
  }

  /** These errors go to no filter: a filter may be what asked for the page, and nothing would catch its rejection. */
  #mustShow(error: unknown): boolean {
    return this.#showsError || (this.#globalRefusal !== undefined && error === this.#globalRefusal);
  }

  #guardGlobally({ globalGuards }: PagePipeline): MaybePromise<void> {
    if (this.#showsError) return;
    if (callerOf(this.exchange) !== 'code') return this.#guard(globalGuards);
    return recover(
      () => this.#guard(globalGuards),
      (refusal) => {
        this.#globalRefusal = refusal;
        throw refusal;
      },
    );
  }

  #guard(stage: Stage<Guarding>): MaybePromise<void> {
    return stage && after(stage(this.instances), (run) => run(this.exchange));
  }

  #intercept(stage: Stage<Intercepting>, work: () => unknown): unknown {
    return stage ? after(stage(this.instances), (run) => run(this.exchange, work)) : work();
  }
}

/** Filters tell a client's fault from the server's by this class. The message could show the source, and so stays behind. */
function asHttpException(cause: TapestryError): HttpException {
  return cause.status === 404
    ? new NotFoundException(undefined, { cause })
    : new HttpException(STATUS_CODES[cause.status] ?? 'Error', cause.status, { cause });
}
