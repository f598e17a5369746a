import { createRequire } from 'node:module';
import type { INestApplication } from '@nestjs/common';
import expressSession from 'express-session';
import { BasePage, Locale, Page, Persistent, RedirectException, type RequestCycle } from 'nest-tapestry';
import { start, textOf } from '../harness/test-application.js';
import { direct, FORM, Gate, PLATFORMS, send } from './support.js';

const LISTENERS = ['add', 'renew', 'french', 'notify', 'remember', 'hold', 'login'];
let gate: Gate;

@Page({
  template: `<p jwcid="@Insert" value="ognl:summary"/>${LISTENERS.map(
    (name) => `<a jwcid="${name}@DirectLink" listener="ognl:listeners.${name}"/>`,
  ).join('')}`,
})
class Home extends BasePage {
  @Persistent() lines: string[] = [];
  @Persistent({ strategy: 'flash' }) notice = '';
  observed = '';

  get #request(): any {
    return this.requestCycle.requestContext.request;
  }

  get summary() {
    return [this.#request.user, ...this.lines, this.notice, this.observed].join(' ');
  }

  add(cycle: RequestCycle) {
    this.lines.push(String(cycle.serviceParameters[0]));
  }

  renew() {
    this.engine.renewSession();
  }

  french() {
    this.engine.locale = Locale.FRENCH;
  }

  notify() {
    this.notice = 'saved';
    throw new RedirectException('/app');
  }

  remember() {
    this.fireObservedChange('observed', 'remembered');
  }

  hold() {
    this.remember();
    return gate.pass();
  }

  async login() {
    await new Promise((done) => this.#request.login('bob', { keepSessionInfo: true }, done));
  }
}

describe.each(PLATFORMS)('the session cookie on %s', (_, fastify) => {
  const overHttps = { headers: { 'x-forwarded-proto': 'https' } };

  it('comes with the first change, and is HttpOnly and SameSite=Lax', async () => {
    const { origin } = await start({ pages: [Home], fastify, contextPath: '/shop' });
    expect((await send(origin, '/shop/app')).headers['set-cookie']).toBeUndefined();
    expect((await send(origin, `/shop${direct('add', 'tea')}`)).headers['set-cookie']).toEqual([
      expect.stringMatching(/^JSESSIONID=[\w-]{32}; Path=\/shop; HttpOnly; SameSite=Lax$/),
    ]);
  });

  it.each([
    ['loopback', true],
    ['10.0.0.1', false],
    [undefined, false],
  ])('behind a proxy, when %s is trusted, is Secure: %s', async (trustProxy, secure) => {
    const { origin } = await start({ pages: [Home], fastify, trustProxy });
    for (const listener of ['add', 'french']) {
      const { headers } = await send(origin, direct(listener, 'tea'), overHttps);
      expect(headers['set-cookie']!.map((cookie) => cookie.includes('; Secure'))).toEqual([secure]);
    }
  });
});

describe('a session', () => {
  it('never has an id that the client chose', async () => {
    const { origin } = await start({ pages: [Home] });
    const chosen = `JSESSIONID=${'a'.repeat(32)}`;
    const { cookie } = await send(origin, direct('add', 'tea'), { headers: { cookie: chosen } });
    expect(cookie).toMatch(/^JSESSIONID=(?!a{32})/);
    expect(textOf(await send(origin, '/app', { headers: { cookie: chosen } }))).toBe('');
    expect(textOf(await send(origin, `/app;${cookie!.replace('JSESSIONID', 'jsessionid')}`))).toBe('');
  });

  it('keeps its contents when it is renewed, and its old id is worth nothing', async () => {
    const { origin } = await start({ pages: [Home] });
    const old = { cookie: (await send(origin, direct('add', 'tea'))).cookie };
    const renewed = { cookie: (await send(origin, direct('renew'), { headers: old })).cookie };
    expect(textOf(await send(origin, '/app', { headers: renewed }))).toBe('tea');
    expect(textOf(await send(origin, '/app', { headers: old }))).toBe('');
  });

  it('keeps a flash value until it has been shown, and an observed change from then on', async () => {
    const { visitor } = await start({ pages: [Home] });
    await visitor.get(direct('notify'));
    expect(textOf(await visitor.open('Home'))).toBe('saved');
    await visitor.get(direct('remember'));
    expect(textOf(await visitor.open('Home'))).toBe('remembered');
  });
});

describe('express-session with Passport', () => {
  async function startWithPassport() {
    const require = createRequire(import.meta.url);
    const passport = new (require('passport').Passport)();
    const { Strategy } = require('passport-local');
    type Done = (error: null, user: unknown) => void;
    passport.use(new Strategy((name: string, word: string, done: Done) => done(null, word === 'right' && name)));
    passport.serializeUser((user: string, done: Done) => done(null, user));
    passport.deserializeUser((user: string, done: Done) => done(null, user));
    const prepare = (app: INestApplication) => {
      app.use(expressSession({ secret: 'of the host', resave: false, saveUninitialized: false }), passport.session());
      app.use('/login', passport.authenticate('local', { successRedirect: '/app', keepSessionInfo: true }));
    };
    const { origin } = await start({ pages: [Home], session: { store: 'express-session' }, prepare });
    const get = (path: string, cookie = '') => send(origin, path, { headers: { cookie } });
    const logIn = async (cookie = '') => (await get('/login?username=ann&password=right', cookie)).cookie!;
    return { origin, get, logIn };
  }

  it('shares one cookie and the login, through renewal, until a restart', async () => {
    const { get, logIn } = await startWithPassport();
    expect((await get('/app')).cookie).toBeUndefined();
    const first = await get(direct('add', 'tea'));
    expect(first.headers['set-cookie']).toEqual([expect.stringMatching(/^connect\.sid=/)]);

    const loggedIn = await logIn(first.cookie);
    expect(textOf(await get(direct('add', 'cake'), loggedIn))).toBe('ann tea cake');
    const renewed = (await get(direct('renew'), loggedIn)).cookie;
    expect(textOf(await get('/app', renewed))).toBe('ann tea cake');

    await get('/app?service=restart', renewed);
    for (const cookie of [first.cookie, loggedIn, renewed]) expect(textOf(await get('/app', cookie))).toBe('');
  });

  it('lets a listener log the visitor in', async () => {
    const { origin, get } = await startWithPassport();
    const { cookie } = await get(direct('add', 'tea'));
    const reply = await send(origin, '/app', { headers: { ...FORM, cookie }, body: 'service=direct/0/Home/login' });
    expect(textOf(await get('/app', reply.cookie))).toBe('bob tea');
    expect(textOf(await get('/app', cookie))).toBe('');
  });

  it('keeps the changes of overlapping requests', async () => {
    const { get, logIn } = await startWithPassport();
    const cookie = await logIn();
    gate = new Gate();
    const held = get(direct('hold'), cookie);
    await get(direct('add', 'tea'), cookie);
    await Promise.all([held, gate.openFor(1)]);
    expect(textOf(await get('/app', cookie))).toBe('ann tea remembered');
  });
});
