import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { jest } from '@jest/globals';
import express, { type Request } from 'express';
import expressSession, { MemoryStore } from 'express-session';
// @ts-expect-error Passport has no types of its own.
import passportPackage from 'passport';
import type { Session } from '../../src/state/index.js';
import { entriesOf, faultOf, requestWith, sessionsOn } from './support.js';

type Handler = (session: Session, request: any) => unknown;

const logIn = (request: any) => promisify(request.login).call(request, 'Ann');

describe.each([false, true])('in express-session with resave and saveUninitialized %p', (eager) => {
  const handlers: Handler[] = [];
  const store = new MemoryStore();
  let server: Server;
  let cookie: string;

  beforeAll(async () => {
    const passport = new passportPackage.Passport();
    passport.serializeUser((user: string, done: any) => done(null, user));
    passport.deserializeUser((user: string, done: any) => done(null, user));
    const app = express();
    app.use(expressSession({ store, secret: 'host', resave: eager, saveUninitialized: eager }));
    // Passport itself fails a request that has no session.
    app.use((request, response, next) => (request.session ? passport.session()(request, response, next) : next()));
    app.get('/:handler', async (request: Request, response) => {
      if (request.query.early) Object.assign(request.session, { early: true });
      const sessions = sessionsOn('express-session', { namespace: String(request.query.app ?? 'shop'), log() {} });
      const session = await sessions.open({ ...requestWith(), cookieHeader: request.headers.cookie, native: request });
      try {
        const result = await handlers[Number(request.params.handler)]!(session, request);
        await session.save();
        response.json({ result });
      } catch (error: any) {
        response.json({ result: `failed: ${error.status} ${error.message}` });
      }
    });
    await once((server = app.listen(0, '127.0.0.1')), 'listening');
  });
  afterAll(() => server.close().closeAllConnections());
  beforeEach(() => void (cookie = ''));

  async function visit(handler: Handler, query = ''): Promise<any> {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${handlers.push(handler) - 1}?${query}`;
    const response = await fetch(url, { headers: { cookie } });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    return ((await response.json()) as any).result;
  }

  /** Opens a request, runs `meanwhile` to its end, and only then lets the request act. */
  const overlap = (handler: Handler, meanwhile: () => Promise<unknown>) =>
    visit(async (session, request) => {
      await meanwhile();
      return handler(session, request);
    });
  const look = () => visit((session, { user }) => ({ exists: session.exists, user, ...entriesOf(session) }));
  const set = (key: string) => visit((session) => session.set(key, '1'));
  const stored = (id: string) => promisify(store.get).call(store, id);

  it("uses the host's cookie and store", async () => {
    expect(await look()).toEqual({ exists: false });
    expect(cookie === '').toBe(!eager);
    await set('a');
    expect(cookie).toMatch(/^connect\.sid=/);
    const id = await visit((session) => session.id);
    expect(await stored(id)).toMatchObject({ tapestry: { format: '1', 'shop:a': '1' } });
    expect(await visit(entriesOf, 'app=admin')).toEqual({});
  });

  it('takes the changes of requests that save at the same moment', async () => {
    await set('gone');
    const count = 10;
    const waiting: (() => void)[] = [];
    const allOpen = () =>
      new Promise<void>((resolve) => waiting.push(resolve) === count && waiting.forEach((go) => go()));
    await Promise.all(
      Array.from({ length: count }, (_, i) =>
        overlap((session) => (i === 0 ? session.delete('gone') : session.set(`k${i}`, '1')), allOpen),
      ),
    );
    expect(await visit((session) => session.keys().sort().join())).toBe('k1,k2,k3,k4,k5,k6,k7,k8,k9');
  });

  it("keeps the host's final save from writing stale entries", async () => {
    await set('a');
    await overlap(
      () => {},
      () => set('b'),
    );
    await overlap(
      (_, request) => (request.session.theme = 'dark'),
      () => set('c'),
    );
    expect(await look()).toEqual({ exists: true, a: '1', b: '1', c: '1' });
  });

  it("merges the host's own fields, whenever they were changed", async () => {
    await visit((session, request) => (session.start(), (request.session.old = true)));
    await visit(async (session, request) => {
      await visit((_, other) => ((other.session.meanwhile = true), delete other.session.old));
      request.session.late = true;
      session.set('a', '1');
    }, 'early=1');
    const fields = await visit((_, request) => Object.keys(request.session).sort());
    expect(fields).toEqual(['cookie', 'early', 'late', 'meanwhile', 'tapestry']);
  });

  it('keeps a Passport login and the cookie settings through a renewal', async () => {
    await visit(async (_, request) => (await logIn(request), (request.session.cookie.maxAge = 90_000)));
    await set('a');
    const oldId = await visit((session) => session.id);
    await visit((session) => (session.renew(), session.set('b', '1')));
    expect(await look()).toEqual({ exists: true, user: 'Ann', a: '1', b: '1' });
    expect(await visit((_, request) => request.session.cookie.originalMaxAge)).toBeGreaterThan(80_000);
    expect(await stored(oldId)).toBeUndefined();
  });

  it('keeps the session through a login of Passport, but not through its logout', async () => {
    await set('before');
    await visit(async (session, request) => (await logIn(request), session.set('after', '1')));
    await visit((_, request) => logIn(request));
    expect(await look()).toEqual({ exists: true, user: 'Ann', before: '1', after: '1' });
    await visit((_, request) => promisify(request.logout).call(request));
    expect(await look()).toEqual({ exists: false });
  });

  it('leaves the second of two overlapping renewals a session', async () => {
    await set('a');
    await overlap(
      (session) => (session.renew(), session.set('click', '2')),
      () => visit((session) => (session.renew(), session.set('click', '1'))),
    );
    expect(await look()).toEqual({ exists: true, a: '1', click: '2' });
  });

  it('keeps the old session if a renewal cannot be stored', async () => {
    await set('a');
    const write = jest.spyOn(store, 'set').mockImplementationOnce((_id, _data, done) => done!(new Error('full')));
    expect(await visit((session) => (session.renew(), session.set('user', 'Ann')))).toMatch(/^failed: 503/);
    write.mockRestore();
    expect(await look()).toEqual({ exists: true, a: '1' });
  });

  it('ends the login too when invalidated, and can start again at once', async () => {
    await visit((_, request) => logIn(request));
    await set('a');
    await visit((session) => (session.invalidate(), session.set('b', '1')));
    expect(await look()).toEqual({ exists: true, b: '1' });
  });

  it.each<[string, Handler]>([
    ['writes', (session) => session.set('late', '1')],
    ['renews', (session) => session.renew()],
    ['does nothing', () => {}],
  ])('is not brought back by a slow request that %s', async (_, handler) => {
    await visit((_, request) => logIn(request));
    await overlap(handler, () => visit((session) => session.invalidate()));
    expect(await look()).toEqual({ exists: false });
  });

  it('answers 503 when a write fails, and does not make it later', async () => {
    await set('a');
    const write = jest.spyOn(store, 'set').mockImplementationOnce((_id, _data, done) => done!(new Error('full')));
    expect(await set('b')).toBe('failed: 503 The session store is unavailable: full.');
    write.mockRestore();
    expect(await look()).toEqual({ exists: true, a: '1' });
  });

  it('is unavailable while the store is disconnected', async () => {
    await set('a');
    store.emit('disconnect');
    expect(await visit((session) => session.available)).toBe(false);
    expect(await set('b')).toMatch(/^failed: 503/);
    store.emit('connect');
    expect(await look()).toEqual({ exists: true, a: '1' });
  });
});

it('says so when express-session is not mounted', async () => {
  const sessions = sessionsOn('express-session', { log() {} });
  const session = await sessions.open({ ...requestWith(), native: {} });
  expect(faultOf(() => session.start()).message).toContain('express-session is not mounted');
});
