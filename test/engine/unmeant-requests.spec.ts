import { BasePage, Page, Persistent, type RequestCycle } from 'nest-tapestry';
import { start, textOf } from '../harness/test-application.js';

let runs = 0;

@Page({
  template: `<span jwcid="@Insert" value="ognl:notice"/>
    <a jwcid="link@DirectLink" listener="ognl:listeners.run"/><a jwcid="action@ActionLink" listener="ognl:listeners.run"/>
    <form jwcid="post@Form" listener="ognl:listeners.run"></form>
    <form jwcid="get@Form" method="GET" listener="ognl:listeners.run"></form>`,
})
class Home extends BasePage {
  @Persistent({ strategy: 'flash' }) notice = '';

  run(cycle: RequestCycle) {
    runs++;
    this.notice = 'Done.';
    return cycle.redirectTo(Home);
  }
}

const LINKS = ['direct/0/Home/link', 'action/0/Home/0/action', 'direct/0/Home/get&sp=S2&Form2=', 'restart'];
const PREFETCHES = [{ 'x-sec-purpose': 'prefetch' }, { 'sec-purpose': 'prefetch;prerender' }, { purpose: 'prefetch' }];

describe.each([false, true])('on Fastify: %s', (fastify) => {
  it('runs a listener only for a GET or POST that the visitor has meant', async () => {
    const { origin } = await start({ fastify, pages: [Home] });
    const ask = (service: string, init?: RequestInit) =>
      fetch(`${origin}/app?service=${service}`, { redirect: 'manual', ...init });
    runs = 0;
    for (const service of LINKS) {
      for (const method of ['HEAD', 'PUT', 'DELETE', 'OPTIONS', 'PATCH'])
        expect((await ask(service, { method })).status).toBe(fastify && method !== 'HEAD' ? 404 : 405);
      for (const headers of PREFETCHES as Record<string, string>[]) {
        const { status, headers: answer } = await ask(service, { headers });
        expect([status, answer.get('content-type'), answer.get('cache-control')]).toEqual([
          403,
          'text/plain; charset=UTF-8',
          'no-store',
        ]);
      }
    }
    const form = 'direct/0/Home/post&sp=S1&Form1=';
    const byGet = await ask(form);
    expect([byGet.status, byGet.headers.get('allow'), runs]).toEqual([405, 'POST', 0]);

    for (const service of LINKS) await ask(service);
    await ask(form, { method: 'POST' });
    expect(runs).toBe(4);
  });

  it('keeps a flash for a request that is seen', async () => {
    const { origin } = await start({ fastify, pages: [Home] });
    const first = await fetch(`${origin}/app?service=${LINKS[0]}`, { redirect: 'manual' });
    const cookie = first.headers.getSetCookie()[0]!.split(';')[0]!;
    const show = async (init: RequestInit = {}) =>
      textOf({ text: await (await fetch(`${origin}/app`, { ...init, headers: { cookie, ...init.headers } })).text() });
    await show({ method: 'HEAD' });
    await show({ headers: { 'x-sec-purpose': 'prefetch' } });
    expect([await show(), await show()]).toEqual(['Done.', '']);
  });
});
