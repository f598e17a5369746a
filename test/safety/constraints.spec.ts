import type { IncomingMessage } from 'node:http';
import { type CanActivate, UseGuards } from '@nestjs/common';
import { BasePage, Page, type RequestCycle, type RequestUser } from 'nest-tapestry';
import { start, type TestSetup } from '../harness/test-application.js';
import { PLATFORMS, send } from './support.js';

const roles = (...names: string[]) =>
  `<auth-constraint>${names.map((name) => `<role-name>${name}</role-name>`).join('')}</auth-constraint>`;
const constraint = (pattern: string, demand = '', ...methods: string[]) =>
  `<security-constraint><web-resource-collection><url-pattern>${pattern}</url-pattern>
    ${methods.map((method) => `<http-method>${method}</http-method>`).join('')}</web-resource-collection>${demand}</security-constraint>`;

function userOf(request: unknown): RequestUser | undefined {
  const { headers, user } = request as IncomingMessage & { user?: RequestUser };
  return headers['x-roles'] === undefined ? user : { name: 'ada', roles: String(headers['x-roles']).split(' ') };
}

@Page({ path: '/admin/users/:id', template: 'users' })
class Users extends BasePage {}

@Page({ path: '/about', template: '<a jwcid="go@DirectLink" listener="ognl:listeners.go"/>' })
class About extends BasePage {
  go(cycle: RequestCycle) {
    return cycle.activate(Users);
  }
}

@Page({ template: 'guarded' })
@UseGuards({
  canActivate(context) {
    context.switchToHttp().getRequest().user = { name: 'bob', roles: ['staff'] };
    return true;
  },
} satisfies CanActivate)
class Guarded extends BasePage {}

async function startWith(rules: string, setup: TestSetup = { userOf }) {
  const files = {
    'Home.html': 'home',
    'Login.html': 'login',
    'pay.txt': '',
    'admin/a.txt': '',
    'admin/open/a.txt': '',
  };
  const { origin, logs } = await start({
    files: { ...files, 'WEB-INF/web.xml': `<web-app>${rules}</web-app>` },
    pages: [Users, About, Guarded],
    development: false,
    ...setup,
  });
  const ask = (url: string, role?: string, method = 'GET') =>
    send(origin, url, { method, headers: role === undefined ? {} : { 'x-roles': role } });
  /** For an anonymous visitor, a guest, and a member of the staff. */
  const statuses = (url: string, method?: string) =>
    Promise.all([undefined, 'guest', 'staff'].map(async (role) => (await ask(url, role, method)).status));
  return { origin, logs, ask, statuses };
}

const [OPEN, STAFF, USERS, NOBODY] = [
  [200, 200, 200],
  [401, 403, 200],
  [401, 200, 200],
  [403, 403, 403],
];

describe.each(PLATFORMS)('on %s', (_, fastify) => {
  it('a constraint holds for files, and for a page by every way in', async () => {
    const rules = constraint('/admin/*', roles('staff')) + constraint('/admin/open/*');
    const { ask, statuses, logs } = await startWith(rules, { userOf, fastify, contextPath: '/shop' });
    const closed = [
      '/admin/a.txt',
      '//%61dmin/a.txt',
      '/admin/users/1',
      '/app?service=page/Users',
      '/about?service=direct/0/About/go',
    ];
    for (const url of closed) expect([url, await statuses(`/shop${url}`)]).toEqual([url, STAFF]);
    expect(logs.join()).toMatch(/constraint-login-needed/);
    expect(logs.join()).toMatch(/constraint-role-lacking/);
    for (const url of ['/admin/open/a.txt', '/pay.txt', '/app', '/about'])
      expect(await statuses(`/shop${url}`)).toEqual(OPEN);
    for (const url of closed)
      expect((await ask(`/shop${url}`, 'staff')).headers['cache-control']).toBe('private, no-cache');
  });
});

it("the servlet's constraint holds for its services, and for pages whose path has none", async () => {
  const { ask, statuses } = await startWith(constraint('/app', roles('staff')) + constraint('/about'));
  for (const url of ['/app', '/app;jsessionid=1', '/admin/users/1']) expect(await statuses(url)).toEqual(STAFF);
  expect(await statuses('/app?service=restart')).toEqual([401, 403, 302]);
  expect(await statuses('/about')).toEqual(OPEN);
  expect((await ask('/app?service=page/Guarded')).text).toBe('guarded');
});

it.each([
  ['roles add up', constraint('/*', roles('guest')) + constraint('/*', roles('staff')), USERS],
  ['no role outweighs', constraint('/*') + constraint('/*', roles()), NOBODY],
  ['no demand opens', constraint('/*') + constraint('/*', roles('staff')), OPEN],
  ['any user', constraint('/*', roles('*')), USERS],
  [
    'any declared role',
    `${constraint('/*', roles('*'))}<security-role><role-name>staff</role-name></security-role>`,
    STAFF,
  ],
  ['other methods', constraint('/*', roles(), 'PUT', 'TRACE'), OPEN],
  ['uncovered methods', `${constraint('/*', '', 'PUT')}<deny-uncovered-http-methods/>`, NOBODY],
  ['a pattern without its slash', constraint('app', roles('staff')), STAFF],
])('constraints combine as in a container: %s', async (_, rules, expected) => {
  expect(await (await startWith(rules)).statuses('/app')).toEqual(expected);
});

it('a plain file that needs a role needs it as a page too, but hiding templates closes no page', async () => {
  const { statuses } = await startWith(constraint('/Login.html', roles('staff')) + constraint('*.html', roles()));
  expect([await statuses('/app?service=page/Login'), await statuses('/app')]).toEqual([STAFF, OPEN]);
});

it('no method shows what GET may not', async () => {
  const { statuses } = await startWith(constraint('/app', roles('staff'), 'GET'));
  for (const method of ['HEAD', 'POST', 'PUT']) expect(await statuses('/app', method)).toEqual(STAFF);
});

it('a constraint on POST alone leaves GET open', async () => {
  const { statuses } = await startWith(constraint('/about', roles('staff'), 'post'));
  expect([await statuses('/about'), await statuses('/about', 'POST')]).toEqual([OPEN, STAFF]);
});

it('without userOf, only a page that a guard covers is served, and the log says what to set', async () => {
  const { ask, logs } = await startWith(constraint('/*', roles('staff')), {});
  logs.length = 0;
  const urls = ['/app', '/about', '/pay.txt', '/app?service=page/Guarded'];
  expect(await Promise.all(urls.map(async (url) => (await ask(url)).status))).toEqual([403, 403, 404, 200]);
  expect(logs[0]).toMatch(/web\.xml:1:.*constraint-user-unknown.*"userOf"/s);
});

it('a promise does not pass for a user', async () => {
  const { ask, logs } = await startWith(constraint('/*', roles('*')), { userOf: (async () => undefined) as never });
  expect([(await ask('/app')).status, (await ask('/pay.txt')).status]).toEqual([500, 500]);
  expect(logs[0]).toContain('user-malformed');
});

it('an anonymous visitor is asked to log in as <login-config> says', async () => {
  const login = (method: string, rest: string) =>
    startWith(
      `${constraint('/*', roles('staff'))}<login-config><auth-method>${method}</auth-method>${rest}</login-config>`,
    );
  const page = '/app?service=page/Login';
  const basic = await login('BASIC', '<realm-name>Shop</realm-name>');
  const form = await login('FORM', `<form-login-config><form-login-page>${page}</form-login-page></form-login-config>`);
  for (const url of ['/app', '/pay.txt']) {
    expect((await basic.ask(url)).headers['www-authenticate']).toBe('Basic realm="Shop"');
    expect(await form.ask(url)).toMatchObject({ status: 302, headers: { location: page } });
  }
  expect((await form.ask(page)).text).toBe('login');
});

it('a transport guarantee needs HTTPS', async () => {
  const demand = '<user-data-constraint><transport-guarantee>CONFIDENTIAL</transport-guarantee></user-data-constraint>';
  const { origin, logs } = await startWith(constraint('/*', demand), { trustProxy: 'loopback' });
  for (const url of ['/app?a=1', '/pay.txt']) {
    expect((await send(origin, url, { headers: { host: 'shop.example' } })).headers.location).toBe(
      `https://shop.example${url}`,
    );
    expect((await send(origin, url)).status).toBe(403);
    expect((await send(origin, url, { headers: { 'x-forwarded-proto': 'https' } })).status).toBe(200);
  }
  expect(logs[0]).toContain('constraint-needs-https');
});

it('a misspelt constraint stops the start', async () => {
  await expect(startWith(constraint('/*', '<auth-constrain/>'))).rejects.toThrow('cannot hold <auth-constrain>');
});
