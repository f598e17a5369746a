import { createRequire } from 'node:module';
import { fault } from '../errors.js';
import { DeadlineError, withDeadline } from './limits.js';

/** The part of a client of the `redis` package that the store uses. */
export interface RedisClient {
  readonly isReady: boolean;
  sendCommand(command: string[]): Promise<unknown>;
}

interface OwnClient extends RedisClient {
  readonly isOpen: boolean;
  connect(): Promise<unknown>;
  destroy(): void;
}

/** A way to reach Redis that never queues a command for later. */
export interface RedisConnection {
  send(command: string[]): Promise<unknown>;
  close?(): Promise<void>;
}

/** A client that the application connects, reconnects and closes. */
export function borrowConnection(client: RedisClient, timeoutMs: number): RedisConnection {
  return {
    async send(command) {
      if (!client.isReady) throw new Error('the Redis client is not connected');
      return withDeadline(client.sendCommand(command), timeoutMs);
    },
  };
}

/** Connects when a command needs it, so that nothing retries in the background and recovery is immediate. */
export class OwnConnection implements RedisConnection {
  readonly #url: string;
  readonly #timeoutMs: number;
  readonly #underWay = new Set<Promise<unknown>>();
  #redis: Promise<typeof import('redis')> | undefined;
  #link: { client: OwnClient; connected: Promise<unknown> } | undefined;

  constructor(url: string | undefined, timeoutMs: number) {
    if (!url || !/^rediss?:\/\//.test(url) || !URL.canParse(url)) throw fault('redis-url-invalid', undefined);
    try {
      createRequire(import.meta.url).resolve('redis');
    } catch {
      throw fault('redis-package-missing', undefined);
    }
    this.#url = url;
    this.#timeoutMs = timeoutMs;
  }

  send(command: string[]): Promise<unknown> {
    const reply = this.#send(command)
      // A replica has refused it, so it cannot be made twice.
      .catch((error: unknown) => (isFromReplica(error) ? this.#send(command) : Promise.reject(error)))
      .finally(() => this.#underWay.delete(reply));
    this.#underWay.add(reply);
    return reply;
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#underWay);
    if (this.#link?.client.isOpen) this.#link.client.destroy();
  }

  async #send(command: string[]): Promise<unknown> {
    this.#redis ??= import('redis');
    const { createClient } = await this.#redis;
    if (!this.#link?.client.isOpen) {
      const client = createClient({
        url: this.#url,
        disableOfflineQueue: true,
        socket: { reconnectStrategy: false, connectTimeout: this.#timeoutMs },
      });
      // The commands that an error affects reject with it; an unheard error event would end the process.
      client.on('error', () => undefined);
      client.unref();
      this.#link = { client, connected: client.connect() };
    }

    const { client, connected } = this.#link;
    try {
      const reply = connected.then(() => client.sendCommand(command));
      return await withDeadline(reply, this.#timeoutMs);
    } catch (error) {
      // A silent connection may be dead without the socket ever saying so.
      if (error instanceof DeadlineError && client.isOpen) client.destroy();
      // After a failover the address leads to the new primary, but this connection still to the old one.
      if (isFromReplica(error) && this.#link?.client === client) {
        this.#link = undefined;
        void Promise.allSettled(this.#underWay).then(() => client.isOpen && client.destroy());
      }
      throw error;
    }
  }
}

function isFromReplica(error: unknown): boolean {
  return /\b(?:READONLY|MASTERDOWN)\b/.test(String((error as Error).message));
}
