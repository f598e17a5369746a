import { fault } from '../errors.js';
import { checkLimit, DeadlineError, withDeadline } from './limits.js';
import { borrowConnection, OwnConnection, type RedisClient, type RedisConnection } from './redis-connection.js';
import type { SessionChanges, SessionEntries, SessionStore } from './session-store.js';

/** Where Redis is, and how it is used. */
export interface RedisSessionStoreOptions {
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

const CONFLICT = -1;

/**
 * Arguments: the timeout; the positions of the last expected and the last new value; then pairs of a key and the text
 * that is expected ("=" and the text, or "" for none), pairs of a key and its new text, and the keys to remove.
 */
const WRITE = `
local lastExpected, lastNew = tonumber(ARGV[2]), tonumber(ARGV[3])
for i = 4, lastExpected, 2 do
  local text = redis.call('HGET', KEYS[1], ARGV[i])
  if (text and '=' .. text or '') ~= ARGV[i + 1] then return ${CONFLICT} end
end
for i = lastExpected + 1, lastNew, 2 do redis.call('HSET', KEYS[1], ARGV[i], ARGV[i + 1]) end
for i = lastNew + 1, #ARGV do redis.call('HDEL', KEYS[1], ARGV[i]) end
return redis.call('EXPIRE', KEYS[1], ARGV[1])`;

const UNLESS_ENDED = `if redis.call('EXISTS', KEYS[1]) == 0 then return 0 end`;
const UPDATE = `${UNLESS_ENDED} ${WRITE}`;
const RENAME = `${UNLESS_ENDED} redis.call('RENAME', KEYS[1], KEYS[2]) return 1`;

/** Keeps each session in a Redis hash, where every process of the application finds it. */
export class RedisSessionStore implements SessionStore {
  readonly shared: boolean = true;
  readonly #connection: RedisConnection;
  readonly #prefix: string;
  /** How long a command waits to hear whether a silent Redis is back. */
  readonly #patienceMs: number;
  /** Set while Redis is not answering. Only one command at a time, the probe, is then sent. */
  #silence: DeadlineError | undefined;
  #probe: Promise<unknown> | undefined;

  constructor({ url, client, prefix = 'tapestry:session:', timeoutMs = 2000 }: RedisSessionStoreOptions) {
    checkLimit('timeoutMs', timeoutMs);
    this.#connection = client ? borrowConnection(client, timeoutMs) : new OwnConnection(url, timeoutMs);
    this.#prefix = prefix;
    this.#patienceMs = timeoutMs / 4;
  }

  async load(id: string): Promise<SessionEntries | undefined> {
    const reply = (await this.#send(['EVAL', LOAD, '1', this.#prefix + id])) as unknown[];
    const entries = new Map<string, string>();
    for (let i = 0; i < reply.length; i += 2) entries.set(String(reply[i]), String(reply[i + 1]));
    return entries.size > 0 ? entries : undefined;
  }

  async create(id: string, entries: SessionEntries, timeoutSeconds: number): Promise<void> {
    await this.#write(WRITE, id, entries, timeoutSeconds);
  }

  async update(id: string, changes: SessionChanges, timeoutSeconds: number, expected?: SessionChanges): Promise<void> {
    const reply = await this.#write(UPDATE, id, changes, timeoutSeconds, expected);
    if (Number(reply) === CONFLICT) throw fault('session-conflict', undefined);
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

  #write(
    script: string,
    id: string,
    changes: SessionChanges,
    timeoutSeconds: number,
    expected?: SessionChanges,
  ): Promise<unknown> {
    const checks = [...(expected ?? [])].flatMap(([key, text]) => [key, text === undefined ? '' : `=${text}`]);
    const pairs = [...changes].flatMap(([key, text]) => (text === undefined ? [] : [key, text]));
    const removed = [...changes.keys()].filter((key) => changes.get(key) === undefined);
    const numbers = [timeoutSeconds, 3 + checks.length, 3 + checks.length + pairs.length].map(String);
    return this.#send(['EVAL', script, '1', this.#prefix + id, ...numbers, ...checks, ...pairs, ...removed]);
  }

  async #send(command: string[]): Promise<unknown> {
    if (this.#probe) {
      await withDeadline(this.#probe, this.#patienceMs).catch(() => undefined);
      if (this.#silence) throw this.#silence;
    }
    const reply = this.#ask(command);
    if (this.#silence)
      this.#probe = reply
        .catch(() => undefined)
        .finally(() => {
          this.#probe = undefined;
        });
    return reply;
  }

  async #ask(command: string[]): Promise<unknown> {
    try {
      const reply = await this.#connection.send(command);
      this.#silence = undefined;
      return reply;
    } catch (error) {
      this.#silence = error instanceof DeadlineError ? error : undefined;
      throw error;
    }
  }
}
