import type { TapestryError } from '../../diagnostics/index.js';
import { after, type MaybePromise, recover } from '../../flow/index.js';
import { fault } from '../errors.js';
import type { SessionEntries } from '../stores/session-store.js';
import type { Keeper, Outcome } from './keeper.js';

/** What the sessions of one application have in common. */
export interface SessionContext {
  readonly keyPrefix: string;
  log(error: unknown): void;
}

const NO_ENTRIES: SessionEntries = new Map();

/** One request's view of one application's part of a session. Nothing reaches the store before `save`. */
export class Session {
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
    this.#assertAvailable();
    return this.#entries && this.#read(this.#context.keyPrefix + key);
  }

  keys(): string[] {
    this.#assertAvailable();
    if (!this.#entries) return [];
    const { keyPrefix } = this.#context;
    return [...new Set([...this.#entries.keys(), ...(this.#written?.keys() ?? [])])]
      .filter((key) => key.startsWith(keyPrefix) && this.#read(key) !== undefined)
      .map((key) => key.slice(keyPrefix.length));
  }

  set(key: string, text: string): void {
    this.start();
    this.#write(key, text);
  }

  delete(key: string): void {
    this.#write(key, undefined);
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
    this.#entries = this.#written = this.#unsaved = undefined;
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
    const outcome = this.#unsaved;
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
    return (this.#unsaved ??= { invalidated: false, started: false, renewed: false, changes: new Map() });
  }

  #read(storedKey: string): string | undefined {
    return this.#written?.has(storedKey) ? this.#written.get(storedKey) : this.#entries?.get(storedKey);
  }

  #write(key: string, text: string | undefined): void {
    if (this.get(key) === text) return;
    const storedKey = this.#context.keyPrefix + key;
    (this.#written ??= new Map()).set(storedKey, text);
    this.#outcome.changes.set(storedKey, text);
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
