import type { SessionStore } from '../stores/session-store.js';
import type { SessionCookieOptions } from './session-cookie.js';

/** Keeps the applications of one server from overwriting each other's cookie, which would log a visitor out of one. */
export class CookieOwners {
  readonly #stores = new Map<string, SessionStore[]>();

  /** The name for a store's cookie: the one that it asks for, numbered if another store has that on the same path. */
  nameFor(store: SessionStore, { name, domain, path }: SessionCookieOptions): string {
    const place = `${name} ${domain} ${path}`;
    const stores = [...new Set(this.#stores.get(place)).add(store)];
    this.#stores.set(place, stores);
    return stores[0] === store ? name : `${name}${stores.indexOf(store) + 1}`;
  }
}
