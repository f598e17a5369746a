import {
  type ArgumentsHost,
  type CanActivate,
  type ExecutionContext,
  ForbiddenException,
  type NestInterceptor,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { ExternalContextCreator, NestContainer } from '@nestjs/core';
import { EmptyError } from 'rxjs';
import type { Exchange } from '../engine/index.js';
import type { MaybePromise } from '../support/flow/index.js';
import type { Class } from '../declarations/model/index.js';
import { markKeysOf } from './declared-enhancers.js';

export type Guarding = (exchange: Exchange) => MaybePromise<void>;
export type Intercepting = (exchange: Exchange, work: () => unknown) => Promise<unknown>;

/** Nest hands a handler the request, the response and `next`, so the work travels on that. */
type Next = (() => void) & { work?: () => unknown };
type Call = (request: unknown, response: unknown, next: Next) => Promise<unknown>;

/** It knows no global enhancers, which one request would otherwise meet again at each page and listener. */
const creator = ExternalContextCreator.fromContainer(new NestContainer());

const NO_NEXT: Next = () => undefined;

/** A page or a listener, dressed as a controller's method for Nest to run enhancers around. */
export class Handler {
  readonly #method = (_request: unknown, _response: unknown, next: Next): unknown => next.work?.();

  /** Enhancers see `type` as the class, and a method that has the name and the metadata of `original`. */
  constructor(
    private readonly type: Class,
    name: string,
    original: object,
  ) {
    Object.defineProperty(this.#method, 'name', { value: name });
    for (const key of markKeysOf(original))
      Reflect.defineMetadata(key, Reflect.getMetadata(key, original), this.#method);
  }

  /**
   * Nest gives its verdict as a promise. Guards that answer at once are watched, so that `cycle.activate` can still
   * succeed or throw at once.
   */
  guardedBy(guards: readonly CanActivate[]): Guarding {
    let verdict: 'pending' | 'passed' | { refusal: unknown };
    const watched = guards.map((guard, index): CanActivate => ({
      canActivate(context) {
        try {
          const answer = guard.canActivate(context);
          if (answer === false) throw new ForbiddenException('Forbidden resource');
          if (answer === true && index === guards.length - 1) verdict = 'passed';
          return answer;
        } catch (refusal) {
          verdict = { refusal };
          throw refusal;
        }
      },
    }));
    const call = this.#enhanced(UseGuards(...watched));
    return ({ request, response }) => {
      verdict = 'pending' as typeof verdict;
      const later = call(request, response, NO_NEXT) as Promise<void>;
      if (verdict === 'pending') return later;
      if (verdict === 'passed') return;
      later.catch(() => undefined);
      throw verdict.refusal;
    };
  }

  interceptedBy(interceptors: readonly NestInterceptor[]): Intercepting {
    const call = this.#enhanced(UseInterceptors(...interceptors));
    return ({ request, response }, work) =>
      call(
        request,
        response,
        Object.assign(() => undefined, { work }),
      ).catch((error: unknown) => {
        // An interceptor that has answered by itself gives nothing.
        if (!(error instanceof EmptyError)) throw error;
      });
  }

  /** What a filter is given. Nest makes one only for a guard or an interceptor. */
  argumentsHostOf(exchange: Exchange): ArgumentsHost {
    let host: ExecutionContext | undefined;
    const canActivate = (context: ExecutionContext): boolean => {
      host = context;
      return true;
    };
    void this.guardedBy([{ canActivate }])(exchange);
    return host!;
  }

  /** Nest reads an instance's class twice: now for its enhancers, and in each request for `getClass()`. */
  #enhanced(decorate: ClassDecorator): Call {
    class Enhanced {}
    decorate(Enhanced);
    const instance: { constructor: unknown } = new Enhanced();
    const options = { guards: true, interceptors: true, filters: false };
    const method = this.#method as (...args: unknown[]) => unknown;
    const call = creator.create(instance as object, method, method.name, '', undefined, undefined, undefined, options);
    instance.constructor = this.type;
    return call;
  }
}
