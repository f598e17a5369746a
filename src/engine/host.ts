import type { MaybePromise } from '../support/flow/index.js';
import type { Class } from '../declarations/model/index.js';
import type { CookieOwners } from '../state/index.js';
import type { BufferedResponse } from './http/buffered-response.js';
import type { Exchange } from './http/exchange.js';

/** What the engine needs from the program that it runs in. */
export interface Host {
  readonly log: { warn(message: string): void; error(message: string): void };
  /** Shared by all the applications that it serves. */
  readonly cookieOwners: CookieOwners;
  /** The tokens of all its providers. */
  readonly tokens: ReadonlySet<unknown>;
  /** Gets ready to serve the listed classes, and these others. They may also ask for the tokens that the engine supplies. */
  prepare(others: Iterable<Class>, suppliedTokens: Iterable<unknown>): Promise<void>;
  /** What a class asks to be given. It is only a promise for a class that was not prepared. */
  injectionsOf(type: Class): MaybePromise<Injections>;
  /** Finds a provider for a class to be given. The function takes a request's scope, or undefined for a lasting object. */
  providerOf(token: unknown, consumer: Class | undefined): ((scope: unknown) => unknown) | undefined;
  /** A provider for whoever has not declared that it needs it. */
  get(token: unknown): unknown;
  /** Does the work of one request. */
  enter<T>(exchange: Exchange, work: (scope: RequestScope) => MaybePromise<T>): MaybePromise<T>;
}

/** What the host's guards and interceptors see as the controller: a page, or a service whose URL names no page. */
export interface Subject {
  readonly name: string;
  readonly class: Class;
}

/** The host's guards, interceptors, filters and providers, for one request. */
export interface RequestScope {
  /** Whether the application has any guard, interceptor or filter. Without one, the methods for them have no effect. */
  readonly hasEnhancers: boolean;
  /** Whether the application takes any provider that is made for a request. Without one, `supply` has no effect. */
  readonly hasScopedProviders: boolean;
  /** Makes the providers for one instance of each of these classes, which are about to be made synchronously. */
  supply(consumers: readonly Class[]): MaybePromise<void>;
  /** Guards and wraps the whole request. */
  handle(subject: Subject, response: BufferedResponse, work: () => MaybePromise<void>): MaybePromise<void>;
  /** Guards a page. Each page is asked about once in a request. */
  admit(page: Subject): MaybePromise<void>;
  /** Whether any guard has a say on it. */
  isGuarded(subject: Subject): boolean;
  /** Wraps the rendering of a page other than the one that `handle` was given. */
  render(page: Subject, work: () => MaybePromise<void>): MaybePromise<void>;
  /** Guards and wraps a listener method. */
  listen(page: Subject, owner: Class, method: (...args: never[]) => unknown, call: () => unknown): unknown;
  /** What answers an error in place of the exception page, if anything does. */
  filterFor(error: unknown, status: number, page: Subject | undefined): MaybePromise<(() => unknown) | undefined>;
}

/** Tokens, with undefined for an optional one that nothing provides. */
export interface Injections {
  readonly constructorArguments: readonly unknown[];
  readonly properties: readonly (readonly [key: string | symbol, token: unknown])[];
  /** The first required one that nothing provides. The lists are then empty. */
  readonly missing?: { readonly token: unknown; readonly place: string };
}
