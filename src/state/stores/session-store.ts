import type { MaybePromise } from '../../support/flow/index.js';

/** What a session holds: text by key. */
export type SessionEntries = ReadonlyMap<string, string>;

/** The keys that one request changed. `undefined` removes a key. */
export type SessionChanges = ReadonlyMap<string, string | undefined>;

/**
 * Where sessions are kept. Each method must be atomic, and may give a value or a promise. A store that cannot be
 * reached throws or rejects, and does so quickly. Only `create` may bring a session into being.
 */
export interface SessionStore {
  /** Whether other processes see the same sessions. If so, the application does not start without a secret. */
  readonly shared: boolean;
  /** The entries as they are now, or undefined if the session has ended or never was. */
  load(id: string): MaybePromise<SessionEntries | undefined>;
  /** Starts a session under a new id, with at least one entry. It ends when left alone for `timeoutSeconds`. */
  create(id: string, entries: SessionEntries, timeoutSeconds: number): MaybePromise<void>;
  /**
   * Changes only these keys and restarts the timeout. Does nothing if the session has ended. If a key does not hold what
   * is `expected`, a shared store should change nothing and throw an error whose `code` is `'session-conflict'`.
   */
  update(id: string, changes: SessionChanges, timeoutSeconds: number, expected?: SessionChanges): MaybePromise<void>;
  /** Restarts the timeout. Does nothing if the session has ended. */
  touch(id: string, timeoutSeconds: number): MaybePromise<void>;
  /** Moves a session to a new id, or gives false if it has ended. The framework copies instead, which a full store survives. */
  rename(id: string, newId: string): MaybePromise<boolean>;
  destroy(id: string): MaybePromise<void>;
  /** Releases connections at shutdown. Each application that uses the store calls it. */
  close?(): MaybePromise<void>;
}

export function applyChanges(entries: Map<string, string>, changes: SessionChanges): Map<string, string> {
  for (const [key, text] of changes) {
    if (text === undefined) entries.delete(key);
    else entries.set(key, text);
  }
  return entries;
}
