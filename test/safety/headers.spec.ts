import type { IncomingMessage, ServerResponse } from 'node:http';
import session from 'express-session';
import helmet from 'helmet';
import { BaseEngine, BasePage, Page, Persistent, type RequestCycle } from 'nest-tapestry';
import { start, xml } from '../harness/test-application.js';
import { direct, PLATFORMS, send } from './support.js';

@Page({
  template: `<a jwcid="count@DirectLink" listener="ognl:listeners.add"/><a jwcid="set@DirectLink" listener="ognl:listeners.set"/>`,
})
class Home extends BasePage {
  @Persistent() count = 0;

  add() {
    this.count++;
  }

  set({ serviceParameters: [name, value, counts], requestContext }: RequestCycle) {
    requestContext.response.setHeader(name, value);
    if (counts) this.count++;
  }
}

const setting = (...parameters: string[]) => direct('set', ...parameters.map(encodeURIComponent));

const WITH_ASSET = {
  'Logo.html': '<img jwcid="@Image" image="ognl:assets.logo"/>',
  'WEB-INF/Logo.page': xml(
    '<page-specification><private-asset name="logo" resource-path="/logo.gif"/></page-specification>',
  ),
  'WEB-INF/classes/logo.gif': 'logo',
};

async function assetFrom(origin: string) {
  const { text } = await send(origin, '/app?service=page/Logo');
  return send(origin, /src="([^"]*)"/.exec(text)![1]!.replaceAll('&amp;', '&'));
}

describe.each(PLATFORMS)('on %s', (_, fastify) => {
  it('a page tells caches what it depends on', async () => {
    const { origin } = await start({ pages: [Home], files: WITH_ASSET, fastify });
    const caching = async (url: string, cookie = '') => {
      const { headers } = await send(origin, url, { headers: { cookie } });
      return [headers['cache-control'], headers.vary];
    };
    const { cookie } = await send(origin, direct('count'));
    const vary = 'Accept-Language, Cookie';
    expect(await caching('/app')).toEqual([undefined, vary]);
    expect(await caching('/app', cookie)).toEqual(['private, no-cache', vary]);
    expect(await caching(setting('Cache-Control', 'public, max-age=9'))).toEqual(['public, max-age=9', vary]);
    expect(await caching(setting('Cache-Control', 'public, s-maxage=9, max-age=9', '1'))).toEqual([
      'private, max-age=9',
      vary,
    ]);
    const { headers } = await assetFrom(origin);
    expect([headers['cache-control'], headers.vary]).toEqual(['public, max-age=31536000, immutable', undefined]);
  });

  it("what middleware has said is kept, but for helmet's no-referrer over plain HTTP", async () => {
    const own = (_: IncomingMessage, response: ServerResponse, next: () => void) => {
      response.setHeader('Vary', 'Origin').setHeader('Cache-Control', 'no-store').setHeader('Set-Cookie', 'own=1');
      next();
    };
    const { origin } = await start({
      pages: [Home],
      fastify,
      trustProxy: 'loopback',
      prepare: (app) => app.use(helmet()).use(own),
    });
    expect((await send(origin, direct('count'))).headers).toMatchObject({
      vary: 'Origin, Accept-Language, Cookie',
      'cache-control': 'no-store',
      'set-cookie': ['own=1', expect.stringMatching(/^JSESSIONID=/)],
      'referrer-policy': 'same-origin',
    });
    const secure = await send(origin, '/app', { headers: { 'x-forwarded-proto': 'https' } });
    expect(secure.headers['referrer-policy']).toBe('no-referrer');
  });

  it('a download may have any name', async () => {
    const { origin } = await start({ pages: [Home], fastify });
    const sent = async (value: string, name = 'content-disposition') =>
      (await send(origin, setting(name, value))).headers[name];
    const extended = `filename="__ (1).csv"; filename*=UTF-8''%E4%BB%B7%E7%9B%AE%20%281%29.csv`;
    expect(await sent('attachment; filename=价目 (1).csv')).toBe(`attachment; ${extended}`);
    expect(await sent('filename="价目 (1).csv"')).toBe(`inline; ${extended}`);
    expect(await sent('attachment; filename="plain.csv"')).toBe('attachment; filename="plain.csv"');
    expect(await sent('0; url=/价', 'refresh')).toBe('0; url=/%E4%BB%B7');
  });
});

describe('an asset is not public if its response has a session cookie', () => {
  class Eager extends BaseEngine {
    override setupForRequest() {
      this.visit = new Map();
    }
  }

  it.each([
    ['of ours', { engine: Eager }],
    [
      'of express-session',
      { prepare: (app) => app.use(session({ secret: 's', resave: false, saveUninitialized: true })) },
    ],
  ] satisfies [string, Parameters<typeof start>[0]][])('%s', async (_, setup) => {
    const { cookie, headers } = await assetFrom((await start({ files: WITH_ASSET, ...setup })).origin);
    expect([cookie, headers['cache-control']]).toEqual([expect.any(String), 'private, max-age=31536000, immutable']);
  });
});

it.each(['UTF-8', 'Shift_JIS'])('a page in %s that hides its referrer still tells its own site', async (encoding) => {
  const page = (policy: string) => `<META content='${policy}' name=referrer><meta name="x" content="no-referrer">`;
  const { origin } = await start({
    files: { 'Home.html': page('no-referrer'), 'Other.html': page('no-referrer-when-downgrade') },
    settings: { 'org.apache.tapestry.output-encoding': encoding },
    development: false,
  });
  expect((await send(origin, '/app')).text).toBe(page('same-origin'));
  expect((await send(origin, '/app', { headers: { 'sec-fetch-site': 'none' } })).text).toBe(page('no-referrer'));
  expect((await send(origin, '/app?service=page/Other')).text).toBe(page('no-referrer-when-downgrade'));
});

it('the log names the cause of a cross-site refusal', async () => {
  const { origin, logs } = await start({ pages: [Home] });
  for (const from of ['null', 'https://shop.example'])
    await send(origin, direct('count'), { headers: { origin: from } });
  expect(logs).toEqual([
    expect.stringMatching(/request-origin-hidden.*no-referrer/s),
    expect.stringMatching(/request-cross-site.*https:\/\/shop\.example.*Host header to "127\.0\.0\.1/s),
  ]);
});
