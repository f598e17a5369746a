import { AsyncResource } from 'node:async_hooks';
import { STATUS_CODES } from 'node:http';
import {
  type CanActivate,
  type ExecutionContext,
  ForbiddenException,
  HttpException,
  type NestInterceptor,
  NotFoundException,
} from '@nestjs/common';
import { defer, from, isObservable, lastValueFrom, mergeAll, type Observable } from 'rxjs';
import { TapestryError } from '../diagnostics/index.js';
import type { BufferedResponse, Exchange, RequestScope } from '../engine/index.js';
import { after, each, type MaybePromise, recover } from '../flow/index.js';
import type { Class } from '../model/index.js';
import type { Enhancers, EnhancerSet, Supplier } from './enhancers.js';
import { httpExecutionContext } from './http-execution-context.js';
import type { ScopedInstances } from './providers.js';

/** Runs Nest's guards, interceptors and filters for one request, with a page's class where Nest has a controller's. */
export class NestRequestScope implements RequestScope {
  readonly #admitted = new Map<Class, MaybePromise<void>>();
  #entry: Class | undefined;
  /** The page whose guards ran last, and the listener that failed: their filters come first. */
  #guarded: Class | undefined;
  #failedListener: EnhancerSet[] = [];

  constructor(
    private readonly enhancers: Enhancers,
    private readonly exchange: Exchange,
    readonly instances: ScopedInstances | undefined,
  ) {}

  handle(type: Class, response: BufferedResponse, work: () => MaybePromise<void>): MaybePromise<void> {
    this.#entry = type;
    const interceptors = [...this.enhancers.global.interceptors, ...this.enhancers.of(type, type).interceptors];
    const result = after(this.admit(type), () =>
      this.#intercept(interceptors, type, type, () => after(work(), () => response.body)),
    );
    // An interceptor may rewrite the markup or answer from a cache. One that wraps results for JSON is not meant for pages.
    return after(result, (body) => {
      if (typeof body !== 'string' || body === response.body) return;
      response.body = body;
      response.contentType ??= 'text/html; charset=UTF-8';
    });
  }

  admit(page: Class): MaybePromise<void> {
    if (this.#admitted.has(page)) return this.#admitted.get(page);
    this.#guarded = page;
    const admission = this.#guard([...this.#globalGuards, ...this.enhancers.of(page, page).guards], page, page);
    this.#admitted.set(page, admission);
    return admission;
  }

  render(page: Class, work: () => MaybePromise<void>): MaybePromise<void> {
    if (page === this.#entry) return work();
    return after(this.#intercept(this.enhancers.of(page, page).interceptors, page, page, work), () => undefined);
  }

  listen(page: Class, owner: Class, method: object, call: () => unknown): unknown {
    const sets = [...(owner === page ? [] : [owner]), method].map((target) => this.enhancers.of(target, owner));
    // A guard of the application or of the page may go by metadata on the method, such as roles.
    const isMarked = (Reflect.getOwnMetadataKeys(method) as unknown[]).some((key) => !/^__\w+__$/.test(String(key)));
    const outer = isMarked ? [...this.#globalGuards, ...this.enhancers.of(page, page).guards] : [];
    const guarded = (): unknown =>
      after(this.#guard([...outer, ...sets.flatMap((set) => set.guards)], page, method), () =>
        this.#intercept(
          sets.flatMap((set) => set.interceptors),
          page,
          method,
          call,
        ),
      );
    return recover(guarded, (error) => {
      this.#failedListener = sets;
      throw error;
    });
  }

  filterFor(error: unknown, status: number, page: Class | undefined): (() => unknown) | undefined {
    const pages = [page, this.#guarded].flatMap((type) => (type ? this.enhancers.of(type, type) : []));
    const exception = error instanceof TapestryError && status !== 500 ? asHttpException(error) : error;
    const filters = [this.enhancers.global, ...pages, ...this.#failedListener]
      .flatMap((set) => set.filters)
      .map((supply) => supply(this.instances));
    const filter = filters.findLast((one) => {
      const caught = (Reflect.getMetadata('__filterCatchExceptions__', one.constructor) as Class[] | undefined) ?? [];
      return caught.length === 0 || caught.some((type) => exception instanceof type);
    });
    return (
      filter &&
      ((): unknown => filter.catch(exception, httpExecutionContext(this.exchange, page ?? Object, page ?? Object)))
    );
  }

  /** Without an entry a controller has chosen the page, and the global guards have run for that. */
  get #globalGuards(): readonly Supplier<CanActivate>[] {
    return this.#entry ? this.enhancers.global.guards : [];
  }

  #guard(guards: readonly Supplier<CanActivate>[], type: Class, handler: object): MaybePromise<void> {
    if (guards.length === 0) return;
    const context = httpExecutionContext(this.exchange, type, handler);
    return each(guards, (supply) => {
      const verdict = after<unknown, unknown>(supply(this.instances).canActivate(context), (one) =>
        isObservable(one) ? lastValueFrom(one, { defaultValue: false }) : one,
      );
      return after(verdict, (allowed) => {
        if (!allowed) throw new ForbiddenException('Forbidden resource');
      });
    });
  }

  #intercept(
    interceptors: readonly Supplier<NestInterceptor>[],
    type: Class,
    handler: object,
    work: () => unknown,
  ): unknown {
    if (interceptors.length === 0) return work();
    const context: ExecutionContext = httpExecutionContext(this.exchange, type, handler);
    const level = (index: number): Observable<unknown> => {
      const interceptor = interceptors[index]?.(this.instances);
      if (!interceptor) return from((async () => work())());
      // What comes next runs in the async context that the interceptor calls `handle` in.
      const next = { handle: () => defer(AsyncResource.bind(() => level(index + 1))) };
      return from((async () => interceptor.intercept(context, next))()).pipe(mergeAll());
    };
    return lastValueFrom(level(0), { defaultValue: undefined });
  }
}

/** Filters tell a client's fault from the server's by this class. The message could show the source, and so stays behind. */
function asHttpException(cause: TapestryError): HttpException {
  return cause.status === 404
    ? new NotFoundException(undefined, { cause })
    : new HttpException(STATUS_CODES[cause.status] ?? 'Error', cause.status, { cause });
}
