import { LRUCache } from 'lru-cache';
import { checkLimit } from './limits.js';
import { applyChanges, type SessionChanges, type SessionEntries, type SessionStore } from './session-store.js';

interface MemorySessionStoreOptions {
  /** Beyond this many sessions, the one that has been idle longest ends. 100,000 by default. */
  readonly maxSessions?: number | undefined;
}

interface KeptSession {
  /** Replaced and never changed, so that `load` can hand it out without copying. */
  entries: SessionEntries;
  expiresAt: number;
}

/** Keeps sessions in this process. They are lost when it ends. */
export class MemorySessionStore implements SessionStore {
  readonly shared: boolean = false;
  readonly #sessions: LRUCache<string, KeptSession>;

  constructor({ maxSessions = 100_000 }: MemorySessionStoreOptions = {}) {
    // With `max`, the cache would allocate room for all of them at once.
    this.#sessions = new LRUCache({ maxSize: checkLimit('maxSessions', maxSessions), sizeCalculation: () => 1 });
  }

  load(id: string): SessionEntries | undefined {
    return this.#find(id)?.entries;
  }

  create(id: string, entries: SessionEntries, timeoutSeconds: number): void {
    this.#dropExpired();
    this.#sessions.set(detach(id), { entries: withChanges([], entries), expiresAt: expiryAfter(timeoutSeconds) });
  }

  update(id: string, changes: SessionChanges, timeoutSeconds: number): void {
    const session = this.#find(id);
    if (!session) return;
    session.entries = withChanges(session.entries, changes);
    session.expiresAt = expiryAfter(timeoutSeconds);
  }

  touch(id: string, timeoutSeconds: number): void {
    const session = this.#find(id);
    if (session) session.expiresAt = expiryAfter(timeoutSeconds);
  }

  rename(id: string, newId: string): boolean {
    const session = this.#find(id);
    if (!session) return false;
    this.#sessions.delete(id);
    this.#sessions.set(detach(newId), session);
    return true;
  }

  destroy(id: string): void {
    this.#sessions.delete(id);
  }

  #find(id: string): KeptSession | undefined {
    const session = this.#sessions.get(id);
    if (!session || session.expiresAt > Date.now()) return session;
    this.#sessions.delete(id);
    return undefined;
  }

  /** Each new session clears away the expired ones, idlest first, so that no timer is needed. */
  #dropExpired(): void {
    for (;;) {
      const [idlest] = this.#sessions.rvalues();
      if (!idlest || idlest.expiresAt > Date.now()) return;
      this.#sessions.pop();
    }
  }
}

function expiryAfter(seconds: number): number {
  return Date.now() + seconds * 1000;
}

function withChanges(entries: Iterable<[string, string]>, changes: SessionChanges): SessionEntries {
  const detached = new Map(Array.from(changes, ([key, text]) => [detach(key), text && detach(text)]));
  return applyChanges(new Map(entries), detached);
}

/** A string made by slicing or joining keeps alive all that it was made from, which may be a whole request. */
function detach(text: string): string {
  return Buffer.from(text, 'utf16le').toString('utf16le');
}
