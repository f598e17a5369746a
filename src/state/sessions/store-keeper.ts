import { type MaybePromise, run, type Steps } from '../../flow/index.js';
import { applyChanges, type SessionStore } from '../stores/session-store.js';
import type { Keeper, Outcome } from './keeper.js';
import { newEntries } from './layout.js';
import { newSessionId, type SessionCookie } from './session-cookie.js';

export interface StoreSettings {
  readonly store: SessionStore;
  readonly cookie: SessionCookie;
  readonly timeoutSeconds: number;
}

/** Keeps a session in a {@link SessionStore}, under an id that our own cookie carries. */
export class StoreKeeper implements Keeper {
  #storedId: string | undefined;
  #reservedId: string | undefined;

  constructor(
    private readonly settings: StoreSettings,
    private readonly isSecure: () => boolean,
    /** The id in the visitor's cookie, unless it is known to name no session. */
    private readonly visitorsId?: string,
  ) {
    this.#storedId = visitorsId;
  }

  get id(): string | undefined {
    return this.#reservedId ?? this.#storedId;
  }

  get cookie(): string | undefined {
    const id = this.#storedId;
    return id === undefined || id === this.visitorsId ? undefined : this.settings.cookie.write(id, this.isSecure());
  }

  reserveId(): void {
    this.#reservedId = newSessionId();
  }

  commit(outcome: Outcome): MaybePromise<void> {
    return run(this.#commit(outcome));
  }

  touch(): MaybePromise<void> {
    const { store, timeoutSeconds } = this.settings;
    if (this.#storedId !== undefined) return store.touch(this.#storedId, timeoutSeconds);
  }

  *#commit({ invalidated, started, renewed, changes }: Outcome): Steps {
    const { store, timeoutSeconds } = this.settings;
    const newId = this.#reservedId!;

    if (invalidated && this.#storedId !== undefined) {
      yield store.destroy(this.#storedId);
      this.#storedId = undefined;
    }
    if (started) {
      yield store.create(newId, applyChanges(newEntries(), changes), timeoutSeconds);
      this.#storedId = newId;
      return;
    }
    // Renaming comes first, so that what a login writes is never found under the old id.
    if (renewed && this.#storedId !== undefined) {
      this.#storedId = (yield store.rename(this.#storedId, newId)) ? newId : undefined;
    }
    if (this.#storedId !== undefined) yield store.update(this.#storedId, changes, timeoutSeconds);
  }
}
