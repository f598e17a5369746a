import { LRUCache } from 'lru-cache';
import { withDeadline } from '../stores/limits.js';
import { applyChanges, type SessionChanges, type SessionEntries } from '../stores/session-store.js';
import { readable } from './layout.js';
import { NOTE_SECONDS } from './renewals.js';
import { inTurn } from './turns.js';

type Done<T = void> = (error?: unknown, result?: T) => void;
type SessionData = Record<string, unknown>;

/** The parts of express-session that are used here; the package itself is the host's. */
interface ExpressSession extends SessionData {
  readonly id: string;
  save(done?: Done): unknown;
}

interface ExpressStore {
  get(id: string, done: Done<SessionData | null>): void;
  destroy(id: string, done: Done): void;
  generate(request: ExpressRequest): void;
}

export interface ExpressRequest {
  session?: ExpressSession | null | undefined;
  sessionID?: string;
  readonly sessionStore: ExpressStore;
}

/** The field of `req.session` that holds our entries. */
const FIELD = 'tapestry';
const TIMEOUT_MS = 5000;
const MOST_RENEWALS = 1000;

/** The sessions that have just been renewed, which the second of two clicks on a login may renew again. */
const renewedIds = new WeakMap<ExpressStore, LRUCache<string, true>>();

/**
 * One `req.session`, made safe to write. express-session saves a session whole, as it was when the request began.
 * Here every save, express-session's own included, first takes in what other requests have saved since.
 */
export class HostSession {
  readonly #store: ExpressStore;
  readonly #saveWhole: (done: Done) => unknown;
  /** The JSON of the host's fields when they were last read or written; undefined until the session is stored. */
  #baseline: Map<string, string | undefined> | undefined;

  /** There is one for each `req.session`, however many applications the request passes through. */
  static of(store: ExpressStore, data: ExpressSession): HostSession {
    return (data.save as { host?: HostSession }).host ?? new HostSession(store, data);
  }

  private constructor(
    store: ExpressStore,
    readonly data: ExpressSession,
  ) {
    this.#store = store;
    this.#saveWhole = data.save.bind(data);
    const save = (done?: Done): ExpressSession => {
      this.save(() => new Map(), undefined).then(() => done?.(), done ?? (() => undefined));
      return data;
    };
    save.host = this;
    Object.defineProperty(data, 'save', { value: save, configurable: true, writable: true, enumerable: false });
  }

  get entries(): SessionEntries | undefined {
    return entriesIn(this.data);
  }

  /** Reads a stored session afresh: `req.session` cannot tell what earlier middleware changed from what was loaded. */
  async load(): Promise<SessionEntries | undefined> {
    const isFirstLoad = this.#baseline === undefined;
    this.#baseline ??= snapshotOf(this.data);
    const stored = await this.#read();
    if (stored && isFirstLoad) this.#baseline = snapshotOf(stored);
    return stored && entriesIn(stored);
  }

  /** The store has no atomic update, so writes take turns. Without `initial` entries, a session that has none gets none. */
  async save(
    changesTo: (stored: SessionEntries) => SessionChanges,
    initial: SessionEntries | undefined,
  ): Promise<void> {
    return inTurn(this.#store, this.data.id, async () => {
      if (!(await this.#catchUp())) return;
      const before = this.data[FIELD];
      const entries = this.entries ?? initial;
      if (entries) this.data[FIELD] = Object.fromEntries(applyChanges(new Map(entries), changesTo(entries)));
      try {
        await ask(this.#saveWhole);
      } catch (error) {
        // Otherwise express-session might yet save, at the end of the response, what the visitor was told had failed.
        setField(this.data, FIELD, before);
        throw error;
      }
      this.#baseline = snapshotOf(this.data);
    });
  }

  async destroy(): Promise<void> {
    return inTurn(this.#store, this.data.id, () => this.#remove());
  }

  /** Has `saveCopy` store the latest fields under a new id, and then ends the session, unless it had ended before. */
  async moveOut(saveCopy: (fields: SessionData) => Promise<void>): Promise<void> {
    return inTurn(this.#store, this.data.id, async () => {
      const renewed = renewedIds.get(this.#store) ?? new LRUCache({ max: MOST_RENEWALS, ttl: NOTE_SECONDS * 1000 });
      renewedIds.set(this.#store, renewed);
      if (!(await this.#catchUp()) && !renewed.has(this.data.id)) return;
      await saveCopy({ ...this.data });
      renewed.set(this.data.id, true);
      await this.#remove();
    });
  }

  /** Takes in the stored value of each field that this request has not changed. False if the session has ended. */
  async #catchUp(): Promise<boolean> {
    const stored = await this.#read();
    if (!stored) return this.#baseline === undefined;

    const ours = snapshotOf(this.data);
    const theirs = snapshotOf(stored);
    for (const name of new Set([...ours.keys(), ...theirs.keys()])) {
      const json = ours.get(name);
      if (json === this.#baseline?.get(name) && json !== theirs.get(name)) setField(this.data, name, stored[name]);
    }
    setField(this.data, FIELD, stored[FIELD]);
    this.#baseline = theirs;
    return true;
  }

  async #read(): Promise<SessionData | undefined> {
    try {
      return (await ask<SessionData | null>((done) => this.#store.get(this.data.id, done))) ?? undefined;
    } catch (error) {
      // By express-session's contract, this is how a file store says that there is no such session.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  #remove(): Promise<void> {
    return ask((done) => this.#store.destroy(this.data.id, done));
  }
}

function ask<T = void>(call: (done: Done<T>) => unknown): Promise<T> {
  const answer = new Promise<T>((resolve, reject) => {
    call((error, result) => (error ? reject(error) : resolve(result as T)));
  });
  return withDeadline(answer, TIMEOUT_MS);
}

function entriesIn(data: SessionData): SessionEntries | undefined {
  return readable(new Map(Object.entries((data[FIELD] ?? {}) as Record<string, string>)));
}

function snapshotOf(data: SessionData): Map<string, string | undefined> {
  const names = Object.keys(data).filter((name) => name !== 'cookie' && name !== FIELD);
  return new Map(names.map((name) => [name, JSON.stringify(data[name])]));
}

function setField(data: SessionData, name: string, value: unknown): void {
  if (value === undefined) delete data[name];
  else data[name] = value;
}
