import { readFileSync } from 'node:fs';
import {
  BaseComponent,
  BasePage,
  Component,
  MemorySessionStore,
  Page,
  Persistent,
  type RequestCycle,
} from 'nest-tapestry';
import { start, textOf } from '../harness/test-application.js';
import { send } from './support.js';

// Sessions and bookmarks outlive a release. These fixtures must open for ever: add new ones, never change them.
const fixture = (name: string) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'));

class Line {
  declare name: string;
  declare visit: Visit;
}

class Visit {
  declare user: string;
  declare since: Date;
  declare lines: Line[];
  declare latest: Line;
}

@Component({ template: '<i jwcid="@Insert" value="ognl:count"/>' })
class Counter extends BaseComponent {
  @Persistent() count = 0;
}

@Component({ template: '<i jwcid="counter@Counter"/>' })
class Border extends BaseComponent {}

@Page({
  template: `<p jwcid="@Insert" value="ognl:{locale, notice, tags, taken}"/> <i jwcid="border@Border"/>
    <a jwcid="take@DirectLink" listener="ognl:listeners.take"/>`,
})
class Cart extends BasePage<Visit> {
  static seen: Visit | null;
  @Persistent() tags = new Set<string>();
  @Persistent({ strategy: 'flash' }) notice = '';
  taken = '';

  pageBeginRender() {
    Cart.seen = this.engine.visit;
  }

  take(cycle: RequestCycle) {
    const [count, line]: unknown[] = cycle.serviceParameters;
    this.taken = `${count} ${line instanceof Line && line.name}`;
  }
}

const shop = {
  contextPath: '/shop',
  pages: [Cart],
  components: [Border, Counter],
  classes: { 'com.shop.Line': Line, 'com.shop.Visit': Visit },
  visit: Visit,
};

it('opens a whole stored session, and leaves it as it is but for the flash value', async () => {
  const { id, entries } = fixture('session-1.json');
  const store = new MemorySessionStore();
  store.create(id, new Map(Object.entries(entries)), 600);
  const { origin } = await start({ ...shop, session: { store } });
  const page = await send(origin, '/shop/app?service=page/Cart', { headers: { cookie: `JSESSIONID=${id}` } });

  expect(textOf(page)).toBe('[fr_CA, Saved, [gift], ] 3');
  const visit = Cart.seen!;
  expect([visit.constructor, Object.keys(visit)]).toEqual([Visit, ['user', 'lines', 'since', 'latest']]);
  expect([visit.user, visit.since, visit.latest.name]).toEqual(['ann', new Date('2005-04-01Z'), 'tea']);
  expect(visit.latest).toBe(visit.lines[0]);
  expect(visit.latest.visit).toBe(visit);
  expect(Object.fromEntries(store.load(id)!)).toEqual({ ...entries, '/shop/app:page/Cart//notice': undefined });
});

it('opens a signed link', async () => {
  const { secret, link } = fixture('link-1.json');
  const { visitor } = await start({ ...shop, secret });
  expect(textOf(await visitor.get(link))).toContain('7 tea');
});
