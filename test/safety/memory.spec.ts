import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BasePage, MemorySessionStore } from 'nest-tapestry';
import { requestStateOf } from '../../src/engine/request/request-state.js';
import { start, type TestSetup, textOf, xml } from '../harness/test-application.js';
import { send, survivors } from './support.js';

/** An application that keeps a weak reference to something of each request. */
async function watching(pick: (page: BasePage) => object | object[], setup: TestSetup = {}) {
  const references: WeakRef<object>[] = [];
  class Home extends BasePage {
    pageBeginRender() {
      references.push(...[pick(this)].flat().map((one) => new WeakRef(one)));
    }
  }
  const files = {
    'WEB-INF/Home.page': xml(`<page-specification class="Home">
      <bean name="stripe" class="org.apache.tapestry.bean.EvenOdd" lifecycle="page"/></page-specification>`),
    'Home.html': `<p jwcid="@Insert" value="ognl:beans.stripe.next"/><a jwcid="@PageLink" page="Home"/>
      <p jwcid="@Insert" value="ognl:1.5" format="ognl:@java.text.NumberFormat@getInstance(locale)"/>`,
    'style.css': 'p {}',
  };
  return { references, ...(await start({ files, classes: [Home], development: false, ...setup })) };
}

/** A language code of three letters. */
const letters = (n: number) =>
  [...n.toString(26).padStart(3, '0')].map((d) => String.fromCharCode(97 + parseInt(d, 26))).join('');

it.each([
  ['Accept-Language', (n: number) => ({ 'accept-language': letters(n) }), 600],
  ['the locale cookie', (n: number) => ({ cookie: `org.apache.tapestry.locale=${letters(n)}_US` }), 100],
])('keeps a bounded number of the locales that %s names', async (_, headersOf, bound) => {
  const { origin, references } = await watching((page) => page.locale);
  for (let n = 0; n < 2 * bound; n++) expect((await send(origin, '/app', { headers: headersOf(n) })).status).toBe(200);
  expect(new Set(references.slice(-20).map((one) => String(one.deref()))).size).toBe(20);
  expect(await survivors(references)).toBeLessThan(bound);
});

it('keeps nothing of the page names, services and paths that do not exist', async () => {
  const { origin, logs } = await watching((page) => page);
  const ask = async (from: number, to: number) => {
    for (let n = from; n < to; n++) {
      const name = `Unheard${n}Of`;
      for (const url of [
        `/app?service=page/${name}`,
        `/app?service=page/${name}:Home`,
        `/app?service=${name}`,
        `/${name}/a.css`,
      ]) {
        expect((await send(origin, url)).status).toBe(404);
      }
    }
  };
  const added = await entriesAddedBy(() => ask(0, 50), /Unheard\d+Of/);
  expect([logs.length, added]).toEqual([150, []]);
});

it('keeps nothing of a request once it is answered', async () => {
  const pick = (page: BasePage) => [page, page.requestCycle, page.engine, page.visit as object];
  const { origin, references } = await watching(pick);
  for (let n = 0; n < 25; n++) await send(origin, '/app');
  expect([references.length, await survivors(references.slice(0, -4))]).toEqual([100, 0]);
});

it('keeps a bounded number of sessions in memory', async () => {
  const store = new MemorySessionStore({ maxSessions: 10 });
  const { origin } = await watching((page) => page.visit as object, { session: { store } });
  const ids: string[] = [];
  for (let n = 0; n < 30; n++) ids.push((await send(origin, '/app')).cookie!.split('=')[1]!);
  expect(ids.filter((id) => store.load(id))).toEqual(ids.slice(-10));
});

it('keeps nothing of the files as they were before a reload', async () => {
  const pick = (page: BasePage) => [requestStateOf(page.engine).sources, page.specification, page.constructor];
  const { origin, root, visitor, references } = await watching(pick, { development: true });
  for (let n = 0; n < 12; n++) {
    writeFileSync(join(root, 'Home.html'), `<p jwcid="@Insert" value="ognl:pageName + ${n}"/>${' '.repeat(n)}`);
    expect(textOf(await visitor.open('Home'))).toBe(`Home${n}`);
    await send(origin, '/style.css');
  }
  const latest = references.slice(-3).map((one) => one.deref());
  const earlier = references.filter((one) => !latest.includes(one.deref()));
  expect(await survivors(earlier)).toBe(0);
});

/** The matching keys that are put in any Map or Set that is still alive after the work. */
async function entriesAddedBy(work: () => Promise<void>, pattern: RegExp): Promise<string[]> {
  const holders: WeakRef<Map<unknown, unknown> | Set<unknown>>[] = [];
  const [set, add] = [Map.prototype.set, Set.prototype.add];
  const noting = <T>(original: (...args: any[]) => T) =>
    function (this: Map<unknown, unknown>, ...args: unknown[]): T {
      if (typeof args[0] === 'string' && pattern.test(args[0])) holders.push(new WeakRef(this));
      return original.apply(this, args);
    };
  [Map.prototype.set, Set.prototype.add] = [noting(set), noting(add)];
  try {
    await work();
  } finally {
    [Map.prototype.set, Set.prototype.add] = [set, add];
  }
  await survivors(holders);
  const keys = [...new Set(holders.map((one) => one.deref()))].flatMap((holder) => [...(holder?.keys() ?? [])]);
  return keys.map(String).filter((key) => pattern.test(key));
}
