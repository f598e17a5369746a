import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { createClient } from 'redis';
import { RedisSessionStore, type Sessions } from '../../src/state/index.js';
import { RedisServer } from '../harness/redis-server.js';
import { entriesOf, faultOf, requestWith, sessionsOn, startSession } from './support.js';

const UNAVAILABLE = { code: 'session-store-unavailable', status: 503 };

let redis: RedisServer;
let sessions: Sessions;

async function tell({ url }: RedisServer, ...command: string[]): Promise<unknown> {
  const client = await createClient({ url }).connect();
  return client.sendCommand(command).finally(() => client.destroy());
}

beforeEach(async () => {
  redis = await RedisServer.start();
  sessions = sessionsOn(new RedisSessionStore({ url: redis.url, timeoutMs: 1000 }), { log: () => {} });
});

afterEach(async () => {
  await sessions.close();
  await redis.stop();
});

it('starts while Redis is down, and works once it is up', async () => {
  await redis.kill();
  expect((await sessions.open(requestWith())).available).toBe(true);
  await expect(startSession(sessions, { a: '1' })).rejects.toMatchObject(UNAVAILABLE);
  await redis.restart();
  const id = await startSession(sessions, { a: '1' });
  expect((await sessions.open(requestWith(id))).get('a')).toBe('1');
});

it('recovers from a crash, and does not send later what failed during it', async () => {
  const id = await startSession(sessions, { a: '1' });
  const writer = await sessions.open(requestWith(id));
  await redis.kill();
  writer.set('a', '2');
  await expect(writer.save()).rejects.toMatchObject(UNAVAILABLE);
  const reader = await sessions.open(requestWith(id));
  expect(faultOf(() => reader.get('a'))).toMatchObject(UNAVAILABLE);
  await redis.restart();
  expect((await sessions.open(requestWith(id))).get('a')).toBe('1');
});

it('gives up on a silent Redis, then lets only one request at a time wait for it', async () => {
  const id = await startSession(sessions, { a: '1' });
  const open = async () => sessions.open(requestWith(id));
  redis.freeze();
  const first = await open();
  expect(faultOf(() => first.get('a')).message).toContain('no answer in 1000 ms');

  const [waiting, spared] = [open(), open()];
  expect(await Promise.race([waiting.then(() => 'waiting'), spared.then(() => 'spared')])).toBe('spared');
  expect([(await waiting).available, (await spared).available]).toEqual([false, false]);
  redis.thaw();
  expect((await Promise.all([open(), open(), open()])).map((session) => session.get('a'))).toEqual(['1', '1', '1']);
});

it('leaves a visitor the session when a full Redis refuses a login', async () => {
  const id = await startSession(sessions, { cart: '1' });
  await tell(redis, 'CONFIG', 'SET', 'maxmemory', '1');
  const login = await sessions.open(requestWith(id));
  login.renew();
  login.set('user', 'Ann');
  await expect(login.save()).rejects.toMatchObject(UNAVAILABLE);
  expect(entriesOf(await sessions.open(requestWith(id)))).toEqual({ cart: '1' });
});

it('follows its address to the new primary after a failover', async () => {
  const next = await RedisServer.start();
  let primary = redis;
  const proxy = createServer((socket) => pipeline(socket, connect(primary.port, '127.0.0.1'), socket, () => {}));
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const store = new RedisSessionStore({ url: `redis://127.0.0.1:${(proxy.address() as AddressInfo).port}` });
  try {
    await startSession(sessionsOn(store), { a: '1' });
    primary = next;
    await tell(redis, 'REPLICAOF', '127.0.0.1', String(next.port));
    const ids = await Promise.all([1, 2, 3].map(() => startSession(sessionsOn(store), { a: '2' })));
    expect(await tell(next, 'EXISTS', ...ids.map((id) => `tapestry:session:${id}`))).toBe(3);
  } finally {
    await store.close();
    proxy.close();
    await next.stop();
  }
});

it("does not use the offline queue of the application's client, nor close it", async () => {
  const client = createClient({ url: redis.url, socket: { reconnectStrategy: 20 } }).on('error', () => {});
  const next = (event: string) => new Promise((resolve) => client.once(event, resolve));
  const store = new RedisSessionStore({ client: await client.connect() });
  try {
    await Promise.all([next('error'), redis.kill()]);
    await expect(store.create('id', new Map([['a', '1']]), 60)).rejects.toThrow('not connected');
    await Promise.all([next('ready'), redis.restart()]);
    await store.close();
    expect(await store.load('id')).toBeUndefined();
  } finally {
    client.destroy();
  }
});

it.each([undefined, 'localhost:6379', 'http://127.0.0.1', 'redis://['])('refuses the URL %p', (url) => {
  expect(faultOf(() => new RedisSessionStore({ url })).code).toBe('redis-url-invalid');
});
