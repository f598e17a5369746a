import { setImmediate as tick } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { jest } from '@jest/globals';
import { MemorySessionStore, type Session, type SessionStore } from '../../src/state/index.js';
import { entriesOf, faultOf, requestWith, sessionsOn, startSession } from './support.js';

const UNAVAILABLE = { code: 'session-store-unavailable', status: 503 };
const down = () => Promise.reject(new Error('down'));

let store: SessionStore;
let log: jest.Mock;
const open = (id?: string, secure = false) => sessionsOn(store, { log }).open(requestWith(id, secure)) as Session;
const start = () => startSession(sessionsOn(store), { a: '1' });

beforeEach(() => {
  store = new MemorySessionStore();
  log = jest.fn();
});
afterEach(() => jest.restoreAllMocks());

describe('a session', () => {
  it('makes no promise with the memory store', () => {
    const first = open();
    first.set('a', '1');
    expect(first.isNew).toBe(true);
    expect(first.save()).toBe(`JSESSIONID=${first.id}; Path=/; HttpOnly; SameSite=Lax`);
    const second = open(first.id);
    second.set('a', '2');
    expect(second.save()).toBeUndefined();
  });

  it.each([undefined, '', 'short', `${'A'.repeat(31)}*`, 'A'.repeat(33)])('leaves the store alone for id %p', (id) => {
    store = {} as SessionStore;
    const session = open(id);
    session.delete('a');
    session.renew();
    expect(session).toMatchObject({ exists: false, available: true, id: undefined });
    expect([session.get('a'), session.keys(), session.save()]).toEqual([undefined, [], undefined]);
  });

  it('writes only what changed, and otherwise only restarts the timeout', async () => {
    const id = await start();
    const [update, touch] = [jest.spyOn(store, 'update'), jest.spyOn(store, 'touch')];
    const session = open(id);
    session.set('a', '1');
    session.delete('absent');
    session.save();
    expect([update.mock.calls, touch.mock.calls]).toEqual([[], [[id, 60]]]);
    session.set('b', '2');
    session.save();
    session.save();
    expect(update.mock.calls).toEqual([[id, new Map([['shop:b', '2']]), 60]]);
  });

  it('can be saved again after more changes', () => {
    const session = open();
    session.set('a', '1');
    session.renew();
    const cookie = session.save();
    session.set('b', '2');
    session.delete('a');
    expect(session.save()).toBe(cookie);
    expect([entriesOf(session), entriesOf(open(session.id))]).toEqual([{ b: '2' }, { b: '2' }]);
  });

  it('of another format counts as none', () => {
    store.create('A'.repeat(32), new Map([['format', '2']]), 60);
    expect(open('A'.repeat(32)).exists).toBe(false);
  });

  it.each([
    [{}, true, 'Path=/; HttpOnly; Secure; SameSite=Lax'],
    [{ secure: false, sameSite: 'strict' }, true, 'Path=/; HttpOnly; SameSite=Strict'],
    [{ sameSite: 'none' }, false, 'Path=/; HttpOnly; Secure; SameSite=None'],
    [{ domain: 'shop.example', secure: true }, false, 'Domain=shop.example; Path=/; HttpOnly; Secure; SameSite=Lax'],
  ] as const)('has a cookie that follows %j when HTTPS is %p', async (options, secure, attributes) => {
    const sessions = sessionsOn(store, { cookie: { name: 'id', path: '/', ...options } });
    const session = await sessions.open(requestWith(undefined, secure));
    session.start();
    expect(session.save()).toBe(`id=${session.id}; ${attributes}`);
  });

  it('has its cookie settings checked at the start', () => {
    expect(faultOf(() => sessionsOn(store, { cookie: { name: 'a;b', path: '/' } })).code).toBe(
      'session-cookie-invalid',
    );
  });
});

describe('when the store is down', () => {
  it('only use of the session fails, and is logged once', async () => {
    const id = await start();
    jest.spyOn(store, 'load').mockImplementation(down);
    const session = await open(id);
    expect(session).toMatchObject({ available: false, exists: true });
    expect(session.save()).toBeUndefined();
    expect(log).not.toHaveBeenCalled();
    for (const method of ['get', 'keys', 'set', 'delete', 'start', 'invalidate', 'renew'] as const) {
      expect(faultOf(() => session[method]('a', '1'))).toMatchObject(UNAVAILABLE);
    }
    expect(log).toHaveBeenCalledTimes(1);
  });

  it('saving a change fails, but restarting the timeout is only logged', async () => {
    const id = await start();
    jest.spyOn(store, 'update').mockImplementation(down);
    jest.spyOn(store, 'touch').mockImplementation(down);
    expect(open(id).save()).toBeUndefined();
    await tick();
    expect(log).toHaveBeenCalledTimes(1);
    const session = open(id);
    session.set('a', '2');
    await expect(session.save()).rejects.toMatchObject(UNAVAILABLE);
    expect(log).toHaveBeenCalledTimes(2);
  });
});

describe('the memory store', () => {
  it('ends the idlest session when it is full', async () => {
    store = new MemorySessionStore({ maxSessions: 2 });
    const [first, second] = [await start(), await start()];
    open(first).save();
    const third = await start();
    expect([first, second, third].map((id) => open(id).exists)).toEqual([true, false, true]);
  });

  it.each([{ maxSessions: 5 }, { maxBytes: 3000 }])(
    'keeps a session in use through a flood, with %j',
    async (bound) => {
      store = new MemorySessionStore(bound);
      const [used, unused] = [await start(), await start()];
      open(used).save();
      for (let count = 0; count < 50; count++) await start();
      expect([open(used).exists, open(unused).exists]).toEqual([true, false]);
    },
  );

  it('lets newcomers stay when it is full of abandoned sessions', async () => {
    store = new MemorySessionStore({ maxSessions: 50 });
    const sessions = sessionsOn(store, { timeoutSeconds: 3600 });
    for (let count = 0; count < 50; count++) store.load(await startSession(sessions, { a: '1' }));
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 20 * 60_000);
    const ids = [await start(), await start(), await start()];
    expect(ids.map((id) => open(id).exists)).toEqual([true, true, true]);
  });

  it('refuses a session that is larger than all of it, and ends no other for that', async () => {
    store = new MemorySessionStore({ maxBytes: 3000 });
    const [other, session] = [await start(), open(await start())];
    session.set('a', 'x'.repeat(2000));
    expect(faultOf(() => session.save()).message).toContain('"maxBytes" is 3000');
    expect([open(other).get('a'), open(session.id).get('a')]).toEqual(['1', '1']);
  });

  it.each([0, 1.5, NaN])('refuses a bound of %p', (maxSessions) => {
    expect(faultOf(() => new MemorySessionStore({ maxSessions })).code).toBe('session-limit-invalid');
  });

  it('holds a small session in under 1 KB, even one cut from a large text, and lets go of it when it expires', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc') as () => void;
    const heapUsed = () => (collect(), process.memoryUsage().heapUsed);
    const count = 10_000;
    const sessions = sessionsOn(store);
    const before = heapUsed();
    for (let i = 0; i < count; i++) {
      await startSession(sessions, { 'Counter/count': `1:${i}`.padEnd(4000, '0').slice(0, 14) });
    }
    const full = heapUsed() - before;
    expect(full / count).toBeLessThan(1000);

    // A spy would keep a record of every call on the heap.
    const { now } = Date;
    Date.now = () => now() + 61_000;
    await start().finally(() => (Date.now = now));
    expect(heapUsed() - before).toBeLessThan(full / 2);
  });
});
