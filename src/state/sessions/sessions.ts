import { after, type MaybePromise, recover } from '../../flow/index.js';
import type { SessionStore } from '../stores/session-store.js';
import { ExpressKeeper } from './express-keeper.js';
import type { ExpressRequest } from './host-session.js';
import { keyPrefixOf, readable } from './layout.js';
import { Session, type SessionContext } from './session.js';
import { SessionCookie, type SessionCookieOptions } from './session-cookie.js';
import { StoreKeeper, type StoreSettings } from './store-keeper.js';

export interface SessionsOptions {
  readonly store: SessionStore | 'express-session';
  /** How long a session may be idle. Zero or less, which is "never" in web.xml, gives the longest: a year. */
  readonly timeoutSeconds: number;
  readonly cookie: SessionCookieOptions;
  /** Applications with different namespaces share a session without seeing each other's keys. */
  readonly namespace: string;
  log(error: unknown): void;
}

interface SessionRequest {
  readonly cookies: Readonly<Record<string, string | undefined>>;
  /** Whether the visitor's connection is HTTPS. Only a new cookie needs to know, and platforms are slow to tell. */
  readonly isSecure: () => boolean;
  /** The platform's request, on which express-session puts its session. */
  readonly native: unknown;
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
      this.#settings = { store, timeoutSeconds, cookie: new SessionCookie(cookie) };
    }
  }

  /** Never fails: if the store is down, the session is not `available`. */
  open(request: SessionRequest): MaybePromise<Session> {
    return this.#settings ? this.#openInStore(this.#settings, request) : this.#openInExpress(request);
  }

  async close(): Promise<void> {
    await this.#settings?.store.close?.();
  }

  #openInStore(settings: StoreSettings, { cookies, isSecure }: SessionRequest): MaybePromise<Session> {
    const id = settings.cookie.read(cookies);
    if (id === undefined) return new Session(this.#context, new StoreKeeper(settings, isSecure), undefined);
    return recover(
      () =>
        after(settings.store.load(id), (loaded) => {
          const entries = readable(loaded);
          return new Session(this.#context, new StoreKeeper(settings, isSecure, entries && id), entries);
        }),
      (cause) => Session.unavailable(this.#context, new StoreKeeper(settings, isSecure, id), cause, true),
    );
  }

  #openInExpress({ cookies, native }: SessionRequest): MaybePromise<Session> {
    const keeper = new ExpressKeeper(native as ExpressRequest);
    const values = Object.values(cookies);
    return recover(
      () => after(keeper.load(values), (entries) => new Session(this.#context, keeper, entries)),
      (cause) => Session.unavailable(this.#context, keeper, cause, values.length > 0),
    );
  }
}
