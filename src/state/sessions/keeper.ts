import type { MaybePromise } from '../../flow/index.js';

/** What a request did to its session since it was opened or last saved. */
export interface Outcome {
  /** The session that the visitor had is to end. */
  invalidated: boolean;
  /** A session is to begin. */
  started: boolean;
  /** The session is to move to a new id. */
  renewed: boolean;
  readonly changes: Map<string, string | undefined>;
}

/** Ties one request's session to the place where it is kept. */
export interface Keeper {
  readonly id: string | undefined;
  /** The Set-Cookie value that the visitor needs after what has been committed, if any. */
  readonly cookie: string | undefined;
  /** Chooses the id of a session about to be started or renewed, where it can be known before the commit. */
  reserveId?(): void;
  commit(outcome: Outcome): MaybePromise<void>;
  /** Restarts the timeout, where that is not someone else's job. */
  touch?(): MaybePromise<void>;
}
