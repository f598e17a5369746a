import { setTimeout as sleep } from 'node:timers/promises';
import { type MaybePromise, recover, run, type Steps } from '../../support/flow/index.js';
import { applyChanges, type SessionEntries, type SessionStore } from '../stores/session-store.js';
import { changesTo, type Keeper, type Outcome } from './keeper.js';
import { COOKIE_PATH_KEY, newEntries, readable } from './layout.js';
import { entriesInNote, NOTE_SECONDS, noteIdOf, noteOf } from './renewals.js';
import { newSessionId, type SentCookie, type SessionCookie } from './session-cookie.js';
import type { SessionRequest } from './session-request.js';
import { inTurn } from './turns.js';

export interface StoreSettings {
  readonly store: SessionStore;
  readonly cookie: SessionCookie;
  readonly timeoutSeconds: number;
}

const MOST_ATTEMPTS = 40;
const LONGEST_PAUSE_MS = 50;

/** Keeps a session in a {@link SessionStore}, under an id that our own cookie carries. */
export class StoreKeeper implements Keeper {
  /** The visitor's cookie that led to the session. */
  #sent: SentCookie | undefined;
  #storedId: string | undefined;
  #reservedId: string | undefined;
  /** Where the session's cookie is, which for one that another application began may be above our own path. */
  #cookiePath: string | undefined;

  constructor(
    private readonly settings: StoreSettings,
    private readonly request: SessionRequest,
  ) {}

  get id(): string | undefined {
    return this.#reservedId ?? this.#storedId;
  }

  get cookie(): string | undefined {
    const id = this.#storedId;
    if (id === undefined || id === this.#sent?.id) return undefined;
    return this.settings.cookie.write(id, this.request.isSecure(), this.#cookiePath, this.#sent?.name);
  }

  /** The entries of the first of these cookies that has a session. */
  *load(cookies: readonly SentCookie[]): Steps<SessionEntries | undefined> {
    const { store } = this.settings;
    for (const sent of cookies) {
      const entries = readable((yield store.load(sent.id)) as SessionEntries | undefined);
      if (entries) return this.#found(sent, entries);
    }
    for (const sent of cookies) {
      const note = (yield store.load(noteIdOf(sent.id))) as SessionEntries | undefined;
      const entries = note && entriesInNote(note, this.request.describe());
      if (entries) return this.#found(sent, entries);
    }
    return undefined;
  }

  reserveId(): void {
    this.#reservedId = newSessionId();
  }

  commit(outcome: Outcome): MaybePromise<void> {
    const id = this.#storedId;
    const commit = (): MaybePromise<void> => run(this.#commit(outcome));
    const readsFirst = outcome.renewed || outcome.replays.size > 0;
    return id !== undefined && readsFirst ? inTurn(this.settings.store, id, commit) : commit();
  }

  touch(): MaybePromise<void> {
    const { store, timeoutSeconds } = this.settings;
    if (this.#storedId !== undefined) return store.touch(this.#storedId, timeoutSeconds);
  }

  #found(sent: SentCookie, entries: SessionEntries): SessionEntries {
    this.#sent = sent;
    this.#storedId = sent.id;
    this.#cookiePath = entries.get(COOKIE_PATH_KEY);
    return entries;
  }

  *#commit(outcome: Outcome): Steps {
    const { store, cookie } = this.settings;
    if (outcome.invalidated && this.#storedId !== undefined) {
      yield store.destroy(this.#storedId);
      this.#storedId = undefined;
      this.#cookiePath = undefined;
    }
    if (outcome.started) yield* this.#create(newEntries().set(COOKIE_PATH_KEY, cookie.path), outcome);
    else if (this.#storedId === undefined) return;
    else if (outcome.renewed) yield* this.#renew(this.#storedId, outcome);
    else yield* this.#update(this.#storedId, outcome);
  }

  *#create(entries: SessionEntries, outcome: Outcome): Steps {
    const { store, timeoutSeconds } = this.settings;
    yield store.create(this.#reservedId!, applyChanges(new Map(entries), changesTo(entries, outcome)), timeoutSeconds);
    this.#storedId = this.#reservedId;
  }

  /** The old session ends last, so that a store which fails on the way leaves the visitor with it. */
  *#renew(oldId: string, outcome: Outcome): Steps {
    const { store } = this.settings;
    const current = (yield store.load(oldId)) as SessionEntries | undefined;
    const entries = current ?? entriesInNote((yield store.load(noteIdOf(oldId))) as SessionEntries | undefined);
    if (!entries) return;
    yield* this.#create(entries, outcome);
    // A store that drops unused sessions first must not take this one for such.
    yield this.touch();
    if (!current) return;
    const note = noteOf(current, this.request.describe());
    yield recover(
      () => store.create(noteIdOf(oldId), note, NOTE_SECONDS),
      () => undefined,
    );
    yield store.destroy(oldId);
  }

  *#update(id: string, outcome: Outcome): Steps {
    const { store, timeoutSeconds } = this.settings;
    if (outcome.replays.size === 0) return void (yield store.update(id, outcome.changes, timeoutSeconds));
    for (let attempt = 1; ; attempt++) {
      const stored = (yield store.load(id)) as SessionEntries | undefined;
      if (!stored) return;
      const expected = new Map([...outcome.replays.keys()].map((key) => [key, stored.get(key)]));
      try {
        return void (yield store.update(id, changesTo(stored, outcome), timeoutSeconds, expected));
      } catch (error) {
        if ((error as { code?: unknown }).code !== 'session-conflict' || attempt === MOST_ATTEMPTS) throw error;
      }
      yield sleep(Math.random() * Math.min(2 ** attempt, LONGEST_PAUSE_MS));
    }
  }
}
