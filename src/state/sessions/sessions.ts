import { after, type MaybePromise, recover, run } from '../../support/flow/index.js';
import type { SessionEntries, SessionStore } from '../stores/session-store.js';
import type { CookieOwners } from './cookie-owners.js';
import { ExpressKeeper } from './express-keeper.js';
import type { ExpressRequest } from './host-session.js';
import type { Keeper } from './keeper.js';
import { keyPrefixOf } from './layout.js';
import { Session, type SessionContext } from './session.js';
import { SessionCookie, type SessionCookieOptions } from './session-cookie.js';
import type { SessionRequest } from './session-request.js';
import { StoreKeeper, type StoreSettings } from './store-keeper.js';

export interface SessionsOptions {
  readonly store: SessionStore | 'express-session';
  /** How long a session may be idle. Zero or less, which is "never" in web.xml, gives the longest: a year. */
  readonly timeoutSeconds: number;
  readonly cookie: SessionCookieOptions;
  readonly cookieOwners?: CookieOwners | undefined;
  /** Applications with different namespaces share a session without seeing each other's keys. */
  readonly namespace: string;
  log(error: unknown): void;
}

const LONGEST_TIMEOUT_SECONDS = 365 * 24 * 60 * 60;

/** Opens the sessions of one application. */
export class Sessions {
  readonly #context: SessionContext;
  /** Undefined when express-session keeps the sessions. */
  readonly #settings: StoreSettings | undefined;

  constructor(options: SessionsOptions) {
    const { store, cookie, namespace } = options;
    this.#context = { keyPrefix: keyPrefixOf(namespace), log: (error) => options.log(error) };
    if (store !== 'express-session') {
      const wanted = options.timeoutSeconds > 0 ? Math.ceil(options.timeoutSeconds) : Infinity;
      const timeoutSeconds = Math.min(wanted, LONGEST_TIMEOUT_SECONDS);
      this.#settings = {
        store,
        timeoutSeconds,
        cookie: new SessionCookie(cookie, options.cookieOwners?.nameFor(store, cookie)),
      };
    }
  }

  /** Never fails: if the store is down, the session is not `available`. */
  open(request: SessionRequest): MaybePromise<Session> {
    return this.#settings ? this.#openInStore(this.#settings, request) : this.#openInExpress(request);
  }

  /** An empty session that is never stored, for a page that is rendered without a request. */
  detached(): Session {
    return new Session(this.#context, { id: undefined, cookie: undefined, commit: () => undefined }, undefined);
  }

  async close(): Promise<void> {
    await this.#settings?.store.close?.();
  }

  #openInStore(settings: StoreSettings, request: SessionRequest): MaybePromise<Session> {
    const keeper = new StoreKeeper(settings, request);
    const sent = request.cookieHeader === undefined ? [] : settings.cookie.read(request.cookieHeader);
    if (sent.length === 0) return new Session(this.#context, keeper, undefined);
    return this.#load(keeper, () => run(keeper.load(sent)), true);
  }

  #openInExpress({ cookieHeader = '', native }: SessionRequest): MaybePromise<Session> {
    const keeper = new ExpressKeeper(native as ExpressRequest);
    return this.#load(keeper, () => keeper.load(cookieHeader), cookieHeader !== '');
  }

  #load(
    keeper: Keeper,
    load: () => MaybePromise<SessionEntries | undefined>,
    mayExist: boolean,
  ): MaybePromise<Session> {
    return recover(
      () => after(load(), (entries) => new Session(this.#context, keeper, entries)),
      (cause) => Session.unavailable(this.#context, keeper, cause, mayExist),
    );
  }
}
