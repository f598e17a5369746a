import type { MaybePromise } from '../flow/index.js';
import type { Class } from '../model/index.js';
import type { BufferedResponse } from './http/buffered-response.js';
import type { Exchange } from './http/exchange.js';

/** What the engine needs from the program that it runs in. */
export interface Host {
  readonly log: { warn(message: string): void; error(message: string): void };
  /** Finds a provider for a class to be given. The function takes a request's scope, or undefined for a lasting object. */
  providerOf(token: unknown, consumer: Class | undefined): ((scope: unknown) => unknown) | undefined;
  /** What a class asks to be given. */
  injectionsOf(type: Class): Injections;
  /** Does the work of one request. Its scope is undefined if the host has nothing to add to any request. */
  enter<T>(exchange: Exchange, work: (scope: RequestScope | undefined) => MaybePromise<T>): MaybePromise<T>;
}

/** The host's guards, interceptors, filters and providers, for one request. */
export interface RequestScope {
  /** Guards and wraps the whole request, for the page that its URL names or else for its service. */
  handle(type: Class, response: BufferedResponse, work: () => MaybePromise<void>): MaybePromise<void>;
  /** Guards a page. Each page is asked about once in a request. */
  admit(page: Class): MaybePromise<void>;
  /** Wraps the rendering of a page other than the one that `handle` was given. */
  render(page: Class, work: () => MaybePromise<void>): MaybePromise<void>;
  /** Guards and wraps a listener method. */
  listen(page: Class, owner: Class, method: (...args: never[]) => unknown, call: () => unknown): unknown;
  /** What answers an error in place of the exception page, if anything does. */
  filterFor(error: unknown, status: number, page: Class | undefined): (() => unknown) | undefined;
}

export interface Injections {
  readonly constructorArguments: readonly Injection[];
  readonly properties: readonly (Injection & { readonly key: string | symbol })[];
}

export interface Injection {
  readonly token: unknown;
  readonly optional: boolean;
}
