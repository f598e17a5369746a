import { BasePage, Page } from 'nest-tapestry';
import { start, type TestSetup } from '../harness/test-application.js';
import { direct, FORM, send } from './support.js';

const OTHER = 'https://other.example';
const URLS = [direct('link'), '/app?service=action/0/Home/0/action', '/app?service=restart'];

async function startCounting(setup: TestSetup = {}) {
  const count = { calls: 0 };

  @Page({
    template: `<a jwcid="action@ActionLink" listener="ognl:listeners.run"/>
      <a jwcid="link@DirectLink" listener="ognl:listeners.run"/>`,
  })
  class Home extends BasePage {
    run() {
      count.calls++;
    }
  }
  const { origin } = await start({ pages: [Home], ...setup });
  const statuses = (headers: Record<string, string>) =>
    Promise.all(URLS.map(async (url) => (await send(origin, url, { headers })).status));
  return { origin, count, statuses };
}

const [SERVED, REFUSED] = [
  [200, 200, 302],
  [403, 403, 403],
];

it.each<Record<string, string>>([
  { 'sec-fetch-site': 'cross-site' },
  { 'sec-fetch-site': 'same-site' },
  { origin: OTHER },
  { origin: 'null' },
  { origin: OTHER, 'x-forwarded-host': 'other.example' },
])('refuses a direct, action or restart request with %j, and runs nothing', async (headers) => {
  const { origin, count, statuses } = await startCounting();
  expect(await statuses(headers)).toEqual(REFUSED);
  const posted = await send(origin, '/app', { headers: { ...FORM, ...headers }, body: 'service=direct/0/Home/link' });
  expect([posted.status, posted.cookie, count.calls]).toEqual([403, undefined, 0]);
  expect((await send(origin, '/app?service=page/Home', { headers })).status).toBe(200);
});

it('serves its own pages, bookmarks and clients that are no browsers, without a token or a session', async () => {
  const { origin, statuses } = await startCounting();
  for (const headers of [{ 'sec-fetch-site': 'same-origin' }, { 'sec-fetch-site': 'none' }, { origin }, {}]) {
    expect(await statuses(headers as Record<string, string>)).toEqual(SERVED);
  }
});

it('knows its own origin behind a trusted proxy', async () => {
  const { statuses } = await startCounting({ trustProxy: 'loopback' });
  const forwarded = { 'x-forwarded-host': 'shop.example', 'x-forwarded-proto': 'https' };
  expect(await statuses({ ...forwarded, origin: 'https://shop.example' })).toEqual(SERVED);
});

it('serves an origin that is trusted, and none that only resembles it', async () => {
  const { statuses } = await startCounting({ crossSite: { trustedOrigins: [OTHER] } });
  const from = (headers: Record<string, string>) => statuses({ 'sec-fetch-site': 'cross-site', ...headers });
  expect([await from({ origin: OTHER }), await from({ referer: `${OTHER}/page` })]).toEqual([SERVED, SERVED]);
  for (const origin of [`${OTHER}.test`, `${OTHER}:8443`, 'http://other.example', 'null']) {
    expect(await from({ origin, referer: OTHER })).toEqual(REFUSED);
  }
});

it('opens one link to every site, and no other', async () => {
  const { statuses } = await startCounting({ crossSite: { open: ['Home/link'] } });
  expect(await statuses({ 'sec-fetch-site': 'cross-site' })).toEqual([200, 403, 403]);
});
