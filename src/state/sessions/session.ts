import type { TapestryError } from '../../support/diagnostics/index.js';
import { after, type MaybePromise, recover } from '../../support/flow/index.js';
import type { Snapshot } from '../codec/format.js';
import { fault } from '../errors.js';
import { type Replay, replayOf } from '../merge/replay.js';
import { applyChanges, type SessionEntries } from '../stores/session-store.js';
import type { Keeper, Outcome } from './keeper.js';
import { keyPrefixOf } from './layout.js';

/** What the sessions of one application have in common. */
export interface SessionContext {
  readonly keyPrefix: string;
  log(error: unknown): void;
}

/** The keys of one namespace in a session. */
export interface SessionPart {
  get(key: string): string | undefined;
  keys(): string[];
  /** With the value as the request `found` it, its changes are merged with those of overlapping requests. */
  set(key: string, value: string | Snapshot, found?: Snapshot): void;
  delete(key: string): void;
}

const NO_ENTRIES: SessionEntries = new Map();

/** One request's view of one application's part of a session. Nothing reaches the store before `save`. */
export class Session implements SessionPart {
  readonly #context: SessionContext;
  readonly #keeper: Keeper;
  /** As loaded; undefined when there is no session. */
  #entries: SessionEntries | undefined;
  /** All that this request wrote, saved or not, which lies over the loaded entries. */
  #written: Map<string, string | undefined> | undefined;
  #unsaved: Outcome | undefined;
  #isNew = false;
  #outage: { readonly cause: unknown; error?: TapestryError } | undefined;

  constructor(context: SessionContext, keeper: Keeper, entries: SessionEntries | undefined) {
    this.#context = context;
    this.#keeper = keeper;
    this.#entries = entries;
  }

  /** A session that could not be loaded. If it `mayExist` it counts as existing, lest an outage look like a logout. */
  static unavailable(context: SessionContext, keeper: Keeper, cause: unknown, mayExist: boolean): Session {
    const session = new Session(context, keeper, mayExist ? NO_ENTRIES : undefined);
    session.#outage = { cause };
    return session;
  }

  /** False if the store is down. Every method but `save` then throws an error with status 503. */
  get available(): boolean {
    return this.#outage === undefined;
  }

  get exists(): boolean {
    return this.#entries !== undefined;
  }

  /** Whether this request started it. */
  get isNew(): boolean {
    return this.#isNew;
  }

  get id(): string | undefined {
    return this.exists ? this.#keeper.id : undefined;
  }

  get(key: string): string | undefined {
    return this.#get(this.#context.keyPrefix + key);
  }

  keys(): string[] {
    return this.#keys(this.#context.keyPrefix);
  }

  /** The rest of each key that has this start. */
  keysAfter(start: string): string[] {
    return this.#keys(this.#context.keyPrefix, start);
  }

  set(key: string, value: string | Snapshot, found?: Snapshot): void {
    this.#set(this.#context.keyPrefix + key, value, found);
  }

  delete(key: string): void {
    this.#write(this.#context.keyPrefix + key, undefined);
  }

  /** The keys of another namespace, such as one that several applications share. */
  part(namespace: string): SessionPart {
    const prefix = keyPrefixOf(namespace);
    return {
      get: (key) => this.#get(prefix + key),
      keys: () => this.#keys(prefix),
      set: (key, value, found) => this.#set(prefix + key, value, found),
      delete: (key) => this.#write(prefix + key, undefined),
    };
  }

  start(): void {
    this.#assertAvailable();
    if (this.exists) return;
    this.#entries = NO_ENTRIES;
    this.#isNew = true;
    this.#outcome.started = true;
    this.#keeper.reserveId?.();
  }

  /** Ends the session for every application that shares it. A later `set` or `start` begins a new one. */
  invalidate(): void {
    this.#assertAvailable();
    this.#entries = undefined;
    this.#written = undefined;
    this.#unsaved = undefined;
    this.#isNew = false;
    this.#outcome.invalidated = true;
  }

  /** Moves the entries to a new id, so that an id known to someone else before a login is worthless after it. */
  renew(): void {
    this.#assertAvailable();
    this.#outcome.renewed = true;
    if (this.exists) this.#keeper.reserveId?.();
  }

  /** Writes what changed, and gives the Set-Cookie value that the response needs, if any. May be called again. */
  save(): MaybePromise<string | undefined> {
    if (this.#outage) return undefined;
    const outcome = this.#keeper.isReplaced ? this.#outcome : this.#unsaved;
    if (!outcome) {
      if (this.exists) this.#touch();
      return this.#keeper.cookie;
    }

    this.#unsaved = undefined;
    const committed = recover(
      () => this.#keeper.commit(outcome),
      (cause) => {
        this.#outage = { cause };
        this.#assertAvailable();
      },
    );
    return after(committed, () => this.#keeper.cookie);
  }

  get #outcome(): Outcome {
    this.#unsaved ??= {
      invalidated: false,
      started: false,
      renewed: false,
      changes: new Map(),
      replays: new Map(),
    };
    return this.#unsaved;
  }

  #get(storedKey: string): string | undefined {
    this.#assertAvailable();
    return this.#written?.has(storedKey) ? this.#written.get(storedKey) : this.#entries?.get(storedKey);
  }

  #keys(prefix: string, start = ''): string[] {
    this.#assertAvailable();
    if (!this.#entries) return [];
    const entries = this.#written ? applyChanges(new Map(this.#entries), this.#written) : this.#entries;
    const keys: string[] = [];
    for (const key of entries.keys()) {
      if (key.startsWith(start, prefix.length) && key.startsWith(prefix))
        keys.push(key.slice(prefix.length + start.length));
    }
    return keys;
  }

  #set(storedKey: string, value: string | Snapshot, found: Snapshot | undefined): void {
    this.start();
    if (typeof value === 'string') this.#write(storedKey, value);
    else this.#write(storedKey, value.text, replayOf(found, value));
  }

  #write(storedKey: string, text: string | undefined, replay?: Replay): void {
    if (this.#get(storedKey) === text) return;
    const { changes, replays } = this.#outcome;
    // What an earlier save of this request has made must not be made again.
    const wasSaved = this.#written?.has(storedKey) && !replays.has(storedKey);
    if (replay && !wasSaved) replays.set(storedKey, { read: this.#entries?.get(storedKey), replay });
    else replays.delete(storedKey);
    this.#written ??= new Map();
    this.#written.set(storedKey, text);
    changes.set(storedKey, text);
  }

  /** The response does not wait for this: nothing that it says depends on it. */
  #touch(): void {
    void recover(
      () => this.#keeper.touch?.(),
      (cause) => this.#context.log(fault('session-store-unavailable', undefined, cause)),
    );
  }

  #assertAvailable(): void {
    const outage = this.#outage;
    if (!outage) return;
    if (!outage.error) {
      outage.error = fault('session-store-unavailable', undefined, outage.cause);
      this.#context.log(outage.error);
    }
    throw outage.error;
  }
}
