import { checkLimit, DeadlineError } from './limits.js';
import { borrowConnection, OwnConnection, type RedisClient, type RedisConnection } from './redis-connection.js';
import type { SessionChanges, SessionEntries, SessionStore } from './session-store.js';

interface RedisSessionStoreOptions {
  /** Such as `redis://localhost:6379`. The store connects on first use, and again after a failure. */
  readonly url?: string | undefined;
  /** In place of `url`: a client of the `redis` package, which the application connects and closes. */
  readonly client?: RedisClient | undefined;
  /** What each session's key starts with. `tapestry:session:` by default. */
  readonly prefix?: string | undefined;
  /** How long Redis may take to answer before it counts as down. 2,000 by default. */
  readonly timeoutMs?: number | undefined;
}

/** Through a script the reply is a flat list, whichever protocol version the client speaks. */
const LOAD = `return redis.call('HGETALL', KEYS[1])`;

/** Arguments: the timeout, the position of the last value, the keys and values to set, the keys to remove. */
const WRITE = `
local last = tonumber(ARGV[2])
for i = 3, last, 2 do redis.call('HSET', KEYS[1], ARGV[i], ARGV[i + 1]) end
for i = last + 1, #ARGV do redis.call('HDEL', KEYS[1], ARGV[i]) end
return redis.call('EXPIRE', KEYS[1], ARGV[1])`;

const UNLESS_ENDED = `if redis.call('EXISTS', KEYS[1]) == 0 then return 0 end`;
const UPDATE = `${UNLESS_ENDED} ${WRITE}`;
const RENAME = `${UNLESS_ENDED} redis.call('RENAME', KEYS[1], KEYS[2]) return 1`;

/** Keeps each session in a Redis hash, where every process of the application finds it. */
export class RedisSessionStore implements SessionStore {
  readonly shared: boolean = true;
  readonly #connection: RedisConnection;
  readonly #prefix: string;
  /** Set while Redis is not answering. One command at a time then waits for it, and the others fail at once. */
  #silence: DeadlineError | undefined;
  #isProbing = false;

  constructor({ url, client, prefix = 'tapestry:session:', timeoutMs = 2000 }: RedisSessionStoreOptions) {
    checkLimit('timeoutMs', timeoutMs);
    this.#connection = client ? borrowConnection(client, timeoutMs) : new OwnConnection(url, timeoutMs);
    this.#prefix = prefix;
  }

  async load(id: string): Promise<SessionEntries | undefined> {
    const reply = (await this.#send(['EVAL', LOAD, '1', this.#prefix + id])) as unknown[];
    const entries = new Map<string, string>();
    for (let i = 0; i < reply.length; i += 2) entries.set(String(reply[i]), String(reply[i + 1]));
    return entries.size > 0 ? entries : undefined;
  }

  create(id: string, entries: SessionEntries, timeoutSeconds: number): Promise<void> {
    return this.#write(WRITE, id, entries, timeoutSeconds);
  }

  update(id: string, changes: SessionChanges, timeoutSeconds: number): Promise<void> {
    return this.#write(UPDATE, id, changes, timeoutSeconds);
  }

  async touch(id: string, timeoutSeconds: number): Promise<void> {
    await this.#send(['EXPIRE', this.#prefix + id, String(timeoutSeconds)]);
  }

  async rename(id: string, newId: string): Promise<boolean> {
    return Number(await this.#send(['EVAL', RENAME, '2', this.#prefix + id, this.#prefix + newId])) === 1;
  }

  async destroy(id: string): Promise<void> {
    await this.#send(['DEL', this.#prefix + id]);
  }

  /** Lets commands under way finish, then disconnects. A client that was passed in stays open. */
  async close(): Promise<void> {
    await this.#connection.close?.();
  }

  async #write(script: string, id: string, changes: SessionChanges, timeoutSeconds: number): Promise<void> {
    const pairs: string[] = [];
    const removed: string[] = [];
    for (const [key, text] of changes) {
      if (text === undefined) removed.push(key);
      else pairs.push(key, text);
    }
    const lastValue = String(2 + pairs.length);
    await this.#send(['EVAL', script, '1', this.#prefix + id, String(timeoutSeconds), lastValue, ...pairs, ...removed]);
  }

  async #send(command: string[]): Promise<unknown> {
    if (this.#silence && this.#isProbing) throw this.#silence;
    this.#isProbing = this.#silence !== undefined;
    try {
      const reply = await this.#connection.send(command);
      this.#silence = undefined;
      return reply;
    } catch (error) {
      if (error instanceof DeadlineError) this.#silence = error;
      throw error;
    } finally {
      this.#isProbing = false;
    }
  }
}
