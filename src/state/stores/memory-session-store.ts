import { LRUCache } from 'lru-cache';
import { checkLimit } from './limits.js';
import { applyChanges, type SessionChanges, type SessionEntries, type SessionStore } from './session-store.js';

/** Beyond either bound, sessions end: first those whose visitor never came back, and then the idlest. */
export interface MemorySessionStoreOptions {
  /** 100,000 by default. */
  readonly maxSessions?: number | undefined;
  /** Of all sessions together, counting two for a character and 100 for an entry. 256 MiB by default. */
  readonly maxBytes?: number | undefined;
}

interface KeptSession {
  /** Replaced and never changed, so that `load` can hand it out without copying. */
  entries: SessionEntries;
  bytes: number;
  expiresAt: number;
  /** In whole minutes, since V8 stores a small integer without a heap object. */
  usedAt: number;
}

const BYTES_PER_ENTRY = 100;
/** In a store full of abandoned sessions, new ones may take this share. Else each would be evicted before its second request. */
const NEWCOMERS_SHARE = 0.1;
const ABANDONED_AFTER_MINUTES = 10;

/** Keeps sessions in this process. They are lost when it ends. */
export class MemorySessionStore implements SessionStore {
  readonly shared: boolean = false;
  /** Those that have had one request. Every client without cookies leaves one. */
  readonly #newcomers = this.#newQueue();
  readonly #returned = this.#newQueue();
  readonly #maxSessions: number;
  readonly #maxBytes: number;
  #bytes = 0;

  constructor({ maxSessions = 100_000, maxBytes = 256 * 1024 * 1024 }: MemorySessionStoreOptions = {}) {
    this.#maxSessions = checkLimit('maxSessions', maxSessions);
    this.#maxBytes = checkLimit('maxBytes', maxBytes);
  }

  load(id: string): SessionEntries | undefined {
    return this.#find(id)?.entries;
  }

  create(id: string, entries: SessionEntries, timeoutSeconds: number): void {
    const measured = this.#measured([], entries);
    // With a spread, V8 would give each session a hidden class of its own.
    const session: KeptSession = { entries: measured.entries, bytes: measured.bytes, expiresAt: 0, usedAt: 0 };
    restart(session, timeoutSeconds);
    this.#remove(id);
    this.#dropExpired(this.#newcomers);
    this.#dropExpired(this.#returned);
    this.#makeRoom(1, session.bytes);
    this.#add(this.#newcomers, id, session);
  }

  update(id: string, changes: SessionChanges, timeoutSeconds: number): void {
    const session = this.#find(id);
    if (!session) return;
    const { entries, bytes } = this.#measured(session.entries, changes);
    this.#bytes += bytes - session.bytes;
    session.entries = entries;
    session.bytes = bytes;
    restart(session, timeoutSeconds);
    this.#makeRoom(0, 0);
  }

  touch(id: string, timeoutSeconds: number): void {
    const session = this.#find(id);
    if (session) restart(session, timeoutSeconds);
  }

  rename(id: string, newId: string): boolean {
    const session = this.#find(id);
    if (!session) return false;
    this.#remove(id);
    this.#add(this.#returned, newId, session);
    return true;
  }

  destroy(id: string): void {
    this.#remove(id);
  }

  /** The cache only keeps the order of use. With `max`, it would allocate room for all sessions at once. */
  #newQueue(): LRUCache<string, KeptSession> {
    return new LRUCache({
      maxSize: Number.MAX_SAFE_INTEGER,
      sizeCalculation: () => 1,
      dispose: ({ bytes }) => {
        this.#bytes -= bytes;
      },
    });
  }

  #add(queue: LRUCache<string, KeptSession>, id: string, session: KeptSession): void {
    queue.set(detach(id), session);
    this.#bytes += session.bytes;
  }

  #remove(id: string): void {
    this.#newcomers.delete(id);
    this.#returned.delete(id);
  }

  #find(id: string): KeptSession | undefined {
    const returned = this.#returned.get(id);
    const session = returned ?? this.#newcomers.peek(id);
    if (!session) return undefined;
    const isAlive = session.expiresAt > Date.now();
    if (returned && isAlive) return session;
    this.#remove(id);
    if (!isAlive) return undefined;
    this.#add(this.#returned, id, session);
    return session;
  }

  #measured(earlier: Iterable<[string, string]>, changes: SessionChanges): Pick<KeptSession, 'entries' | 'bytes'> {
    const detached = new Map(Array.from(changes, ([key, text]) => [detach(key), text && detach(text)]));
    const entries = applyChanges(new Map(earlier), detached);
    let bytes = 0;
    for (const [key, text] of entries) bytes += BYTES_PER_ENTRY + 2 * (key.length + text.length);
    if (bytes > this.#maxBytes)
      throw new RangeError(`one session takes ${bytes} bytes, and "maxBytes" is ${this.#maxBytes}`);
    return { entries, bytes };
  }

  #makeRoom(sessions: number, bytes: number): void {
    for (;;) {
      const count = this.#newcomers.size + this.#returned.size;
      if (count + sessions <= this.#maxSessions && this.#bytes + bytes <= this.#maxBytes) return;
      const [idlest] = this.#returned.rvalues();
      const isAbandoned = idlest !== undefined && minutesAt(Date.now()) - idlest.usedAt > ABANDONED_AFTER_MINUTES;
      const sparesNewcomers = this.#newcomers.size <= (isAbandoned ? count * NEWCOMERS_SHARE : 0);
      (sparesNewcomers ? this.#returned : this.#newcomers).pop();
    }
  }

  /** Each new session clears away the expired ones, idlest first, so that no timer is needed. */
  #dropExpired(queue: LRUCache<string, KeptSession>): void {
    for (;;) {
      const [idlest] = queue.rvalues();
      if (!idlest || idlest.expiresAt > Date.now()) return;
      queue.pop();
    }
  }
}

function restart(session: KeptSession, timeoutSeconds: number): void {
  const now = Date.now();
  session.expiresAt = now + timeoutSeconds * 1000;
  session.usedAt = minutesAt(now);
}

function minutesAt(time: number): number {
  return Math.floor(time / 60_000);
}

/** A string made by slicing or joining keeps alive all that it was made from, which may be a whole request. */
function detach(text: string): string {
  return Buffer.from(text, 'utf16le').toString('utf16le');
}
