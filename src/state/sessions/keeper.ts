import type { MaybePromise } from '../../support/flow/index.js';
import type { Replay } from '../merge/replay.js';
import type { SessionChanges, SessionEntries } from '../stores/session-store.js';

/** What a request did to its session since it was opened or last saved. */
export interface Outcome {
  /** The session that the visitor had is to end. */
  invalidated: boolean;
  /** A session is to begin. */
  started: boolean;
  /** The session is to move to a new id. */
  renewed: boolean;
  readonly changes: Map<string, string | undefined>;
  /** For the changes that can be made again if the key no longer holds the text that the request `read`. */
  readonly replays: Map<string, { readonly read: string | undefined; readonly replay: Replay }>;
}

/** Ties one request's session to the place where it is kept. */
export interface Keeper {
  readonly id: string | undefined;
  /** The Set-Cookie value that the visitor needs after what has been committed, if any. */
  readonly cookie: string | undefined;
  /** Whether the host has begun another session for the visitor, which needs the entries even if none has changed. */
  readonly isReplaced?: boolean;
  /** Chooses the id of a session about to be started or renewed, where it can be known before the commit. */
  reserveId?(): void;
  commit(outcome: Outcome): MaybePromise<void>;
  /** Restarts the timeout, where that is not someone else's job. */
  touch?(): MaybePromise<void>;
}

/** What to write to a session that now holds `stored`, so that what other requests have written is kept. */
export function changesTo(stored: SessionEntries, { changes, replays }: Outcome): SessionChanges {
  let merged: Map<string, string | undefined> | undefined;
  for (const [key, { read, replay }] of replays) {
    const text = stored.get(key);
    if (text === undefined || text === read) continue;
    merged ??= new Map(changes);
    merged.set(key, replay(text));
  }
  return merged ?? changes;
}
