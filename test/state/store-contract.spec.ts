import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'redis';
import { MemorySessionStore, RedisSessionStore, type SessionStore } from '../../src/state/index.js';
import { RedisServer } from '../harness/redis-server.js';
import { codecFor, entriesOf, requestWith, sessionsOn, startSession } from './support.js';

let redis: RedisServer | undefined;
let client: ReturnType<typeof createClient> | undefined;

async function redisUrl(): Promise<string> {
  redis ??= await RedisServer.start();
  return redis.url;
}

async function redisClient() {
  client ??= await createClient({ url: await redisUrl() }).connect();
  return client;
}

afterAll(async () => {
  client?.destroy();
  await redis?.stop();
});

const memory = new MemorySessionStore();

// Each call gives a store as a further process would have it.
describe.each<[string, () => Promise<SessionStore>]>([
  ['memory', async () => memory],
  ['Redis by URL', async () => new RedisSessionStore({ url: await redisUrl() })],
  ['Redis by client', async () => new RedisSessionStore({ client: await redisClient(), prefix: 'other:' })],
])('sessions in %s', (_, connect) => {
  let store: SessionStore;
  let peer: SessionStore;
  beforeAll(async () => {
    store = await connect();
    peer = await connect();
  });
  afterAll(() => Promise.all([store?.close?.(), peer?.close?.()]));

  const start = (entries: Record<string, string>) => startSession(sessionsOn(store), entries);
  const open = async (id?: string, on = store, namespace = 'shop') =>
    sessionsOn(on, { namespace }).open(requestWith(id));
  const read = async (id?: string) => entriesOf(await open(id, peer));

  it('keep any text under any key', async () => {
    const entries = { '': '', format: 'mine', 'a:b': '日本語 😀\r\n\0', constructor: 'x'.repeat(100_000) };
    const session = await open(await start(entries), peer);
    expect(entriesOf(session)).toEqual(entries);
    expect(session).toMatchObject({ exists: true, isNew: false, available: true });
  });

  it('exist without entries once started', async () => {
    const session = await open();
    session.start();
    expect(await session.save()).toContain(session.id);
    expect((await open(session.id)).exists).toBe(true);
  });

  it('take the changes of all overlapping requests', async () => {
    const id = await start({ kept: 'k', gone: 'g' });
    const sessions = await Promise.all(Array.from({ length: 20 }, (_, i) => open(id, i % 2 ? store : peer)));
    sessions.forEach((session, i) => (i === 0 ? session.delete('gone') : session.set(`k${i}`, `${i}`)));
    await Promise.all(sessions.map((session) => session.save()));
    const written = Array.from({ length: 19 }, (_, i) => [`k${i + 1}`, `${i + 1}`]);
    expect(await read(id)).toEqual({ kept: 'k', ...Object.fromEntries(written) });
  });

  it('keep all the overlapping appends of two processes to one list', async () => {
    const codec = codecFor();
    const id = await start({ list: codec.encode([], 'list') });
    const sessions = await Promise.all(Array.from({ length: 30 }, (_, i) => open(id, i % 2 ? store : peer)));
    for (const [index, session] of sessions.entries()) {
      const found = codec.revive(session.get('list')!);
      (found.value as number[]).push(index % 3);
      session.set('list', codec.snapshot(found.value, 'list'), found);
    }
    await Promise.all(sessions.map((session) => session.save()));
    expect((codec.decode((await read(id)).list!) as number[]).sort().join('')).toMatch(/^0{10}1{10}2{10}$/);
  });

  it('are found behind the cookies of other applications', async () => {
    const cookieHeader = `JSESSIONID=node1.abc; JSESSIONID=${'F'.repeat(32)}; JSESSIONID=${await start({ a: '1' })}`;
    expect((await sessionsOn(store).open({ ...requestWith(), cookieHeader })).get('a')).toBe('1');
  });

  it('are renewed under the cookie path of the application that began them', async () => {
    const id = await start({ user: 'Ann' });
    const inner = sessionsOn(store, { namespace: 'admin', cookie: { name: 'JSESSIONID', path: '/admin' } });
    const session = await inner.open(requestWith(id));
    session.renew();
    expect(await session.save()).toContain('Path=/;');
  });

  it('last through a double click on a login, whether or not the second comes before the first has ended', async () => {
    const id = await start({ cart: '1' });
    const click = async () => sessionsOn(peer).open(requestWith(id, false, 'POST /login'));
    const logIn = async (session: Awaited<ReturnType<typeof click>>, user: string) => {
      session.renew();
      session.set(user, '1');
      await session.save();
      return read(session.id);
    };
    const [first, second] = [await click(), await click()];
    expect(await logIn(first, 'first')).toEqual({ cart: '1', first: '1' });
    expect(await logIn(second, 'second')).toEqual({ cart: '1', second: '1' });
    expect(await logIn(await click(), 'late')).toEqual({ cart: '1', late: '1' });
    expect((await open(id)).exists).toBe(false);
  });

  it('do not change under a request that has them open', async () => {
    const id = await start({ a: '1' });
    const [reader, writer] = [await open(id), await open(id)];
    writer.set('a', '2');
    await writer.save();
    expect(reader.get('a')).toBe('1');
  });

  it('are not brought back by a request that outlasts their end', async () => {
    const id = await start({ user: 'Ann' });
    const [writer, reader, renewer, logout] = [await open(id), await open(id), await open(id), await open(id, peer)];
    logout.invalidate();
    expect(await logout.save()).toBeUndefined();
    writer.set('late', '1');
    renewer.renew();
    for (const late of [writer, reader, renewer]) expect(await late.save()).toBeUndefined();
    expect(await store.load(id)).toBeUndefined();
  });

  it('start afresh when written after being invalidated', async () => {
    const id = await start({ user: 'Ann' });
    const session = await open(id);
    session.set('before', '1');
    session.invalidate();
    expect(session).toMatchObject({ exists: false, id: undefined });
    session.set('after', '2');
    expect(await session.save()).toContain(session.id);
    expect(await read(session.id)).toEqual({ after: '2' });
    expect((await open(id)).exists).toBe(false);
  });

  it('move to a new id with all that they hold by then', async () => {
    const id = await start({ cart: '1' });
    const [login, other] = [await open(id), await open(id, peer, 'admin')];
    other.set('tab', '2');
    await other.save();
    login.renew();
    login.set('user', 'Ann');
    expect(await login.save()).toContain(login.id);
    expect(await read(login.id)).toEqual({ cart: '1', user: 'Ann' });
    expect(entriesOf(await open(login.id, peer, 'admin'))).toEqual({ tab: '2' });
    expect((await open(id)).exists).toBe(false);
  });

  it('keep applications apart, whatever their names', async () => {
    const id = await start({ 'a:b': 'shop' });
    const other = await open(id, store, 'shop:a');
    expect(other.keys()).toEqual([]);
    other.set('b', 'other');
    expect(await other.save()).toBeUndefined();
    expect(await read(id)).toEqual({ 'a:b': 'shop' });
  });

  it('never take an id from the client', async () => {
    const chosen = 'A'.repeat(32);
    const session = await open(chosen);
    session.set('a', '1');
    expect(await session.save()).not.toContain(chosen);
    expect(await store.load(chosen)).toBeUndefined();
  });

  it('end when idle, but not when touched or written', async () => {
    const entries = new Map([['a', '1']]);
    for (const id of ['touched', 'written', 'idle']) await store.create(id, entries, 1);
    await store.touch('touched', 60);
    await store.update('written', entries, 60);
    await store.rename('idle', 'moved');
    while (await store.load('moved')) await sleep(50);
    expect([await store.load('touched'), await store.load('written')]).toEqual([entries, entries]);
  });
});

it('Redis changes nothing if another process has changed what was expected', async () => {
  const store = new RedisSessionStore({ client: await redisClient(), prefix: 'conflict:' });
  const count = (value: string) => new Map([['count', value]]);
  await store.create('id', count('2'), 60);
  await expect(store.update('id', count('3'), 60, count('1'))).rejects.toMatchObject({ code: 'session-conflict' });
  expect(await store.load('id')).toEqual(count('2'));
});
