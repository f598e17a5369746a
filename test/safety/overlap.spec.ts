import fc from 'fast-check';
import { BasePage, MemorySessionStore, Page, Persistent, type RequestCycle, type SessionChanges } from 'nest-tapestry';
import { TreeMap, TreeSet } from '../../src/java/index.js';
import type { Parts } from '../../src/state/index.js';
import { start, type TestSetup, textOf } from '../harness/test-application.js';
import { codecFor } from '../state/support.js';
import { direct, Gate, send } from './support.js';

class Basket {
  items: string[] = [];
  constructor(readonly owner: Visit) {}
}

class Visit {
  user = 'nobody';
  theme = 'plain';
  basket = new Basket(this);
  latest: unknown = null;
}

class WatchedStore extends MemorySessionStore {
  written: string[] = [];

  override update(id: string, changes: SessionChanges, timeoutSeconds: number): void {
    this.written.push(...changes.keys());
    super.update(id, changes, timeoutSeconds);
  }
}

type Work = (page: BasePage<any> & { count: number; lines: string[] }) => unknown;

/** One visitor of an application whose listener does whatever the test gives it. */
async function visitorOf(setup: TestSetup = { visit: Visit, classes: [Basket] }) {
  const works: Work[] = [];

  @Page({ template: '<a jwcid="run@DirectLink" listener="ognl:listeners.run"/>' })
  class Home extends BasePage {
    @Persistent() count = 0;
    @Persistent() lines: string[] = [];

    run(cycle: RequestCycle) {
      return works[Number(cycle.serviceParameters[0])]!(this);
    }
  }

  const store = new WatchedStore();
  const { origin } = await start({ pages: [Home], session: { store }, ...setup });
  let cookie = '';
  const attempt = async (work: Work) => {
    const reply = await send(origin, direct('run', String(works.push(work) - 1)), { headers: { cookie } });
    cookie = reply.cookie ?? cookie;
    return reply;
  };
  const run = async <T>(work: (page: Parameters<Work>[0]) => T): Promise<T> => {
    let result!: T;
    const reply = await attempt((page) => (result = work(page)));
    if (reply.status !== 200) throw new Error(textOf(reply));
    return result;
  };
  const together = (...changes: Work[]) => {
    const gate = new Gate();
    const held = changes.map((change) => run((page) => (change(page), gate.pass())));
    return Promise.all([...held, gate.openFor(changes.length)]);
  };
  await run((page) => page.visit);
  return { attempt, run, together, store };
}

describe('overlapping requests of one visitor', () => {
  it('all take effect on different properties and different fields of the visit', async () => {
    const { run, together } = await visitorOf();
    await together(
      (page) => (page.count = 7),
      (page) => page.lines.push('tea'),
      ({ visit }) => (visit.user = 'ann'),
      ({ visit }) => (visit.theme = 'dark'),
      ({ visit }) => visit.basket.items.push('cake'),
    );
    const { count, lines, visit } = await run(({ count, lines, visit }) => ({ count, lines, visit }));
    expect([count, lines, visit.user, visit.theme, visit.basket.items]).toEqual([7, ['tea'], 'ann', 'dark', ['cake']]);
    expect(visit).toBeInstanceOf(Visit);
    expect(visit.basket.owner).toBe(visit);
  });

  it('all take effect on different keys of a visit that is a Map, whose order is kept', async () => {
    const { run, together } = await visitorOf({});
    await run(({ visit }) => visit.set('z', 1).set('y', 2).set(3, 3));
    await together(
      ({ visit }) => visit.delete('z'),
      ({ visit }) => visit.set(3, 'three'),
      ({ visit }) => visit.set('b', 4),
      ({ visit }) => visit.set('3', 5),
    );
    expect(await run(({ visit }) => [...visit].flat())).toEqual(['y', 2, 3, 'three', '3', 5, 'b', 4]);
  });

  it('all append to one list, of a property or of the visit, equal items too', async () => {
    const { run, together } = await visitorOf();
    const append: Work = (page) => (page.lines.push('tea'), page.visit.basket.items.push('tea'));
    await together(append, append, append);
    await together(append, append);
    const lists = await run(({ lines, visit }) => [lines, visit.basket.items, visit.basket.owner === visit]);
    expect(lists).toEqual([Array(5).fill('tea'), Array(5).fill('tea'), true]);
  });

  it('all append to a visit that each of them makes', async () => {
    const { run, together } = await visitorOf();
    await run(({ engine }) => (engine.visit = null));
    await together(
      ({ visit }) => (visit.basket.items.push('tea'), (visit.user = 'ann')),
      ({ visit }) => (visit.basket.items.push('tea'), (visit.theme = 'dark')),
    );
    expect(await run(({ visit }) => [visit.basket.items, visit.user, visit.theme])).toEqual([
      ['tea', 'tea'],
      'ann',
      'dark',
    ]);
  });

  it('keep an object that two fields share, beside a change to a third', async () => {
    const { run, together } = await visitorOf();
    await together(
      ({ visit }) => (visit.latest = visit.basket.items),
      ({ visit }) => (visit.user = 'ann'),
    );
    await run(({ visit }) => visit.latest.push('tea'));
    const visit = await run((page) => page.visit);
    expect([visit.user, visit.basket.items]).toEqual(['ann', ['tea']]);
    expect(visit.latest).toBe(visit.basket.items);
  });

  it('do not bring back a session that one of them has ended', async () => {
    const { run } = await visitorOf();
    const gate = new Gate();
    const slow = run(({ visit }) => ((visit.user = 'ann'), gate.pass()));
    await run(
      ({ engine, requestCycle }) => (engine.restart(requestCycle), requestCycle.requestContext.response.reset()),
    );
    await Promise.all([slow, gate.openFor(1)]);
    expect(await run(({ engine }) => engine.hasVisit)).toBe(false);
  });
});

describe('what a request writes', () => {
  it('is nothing if it changes nothing, and one entry if it changes one field', async () => {
    const { run, store } = await visitorOf();
    await run((page) => (page.lines.push('tea'), (page.visit.latest = page.visit.basket)));
    store.written = [];
    await run((page) => [page.visit.user, page.lines, (page.visit.theme = 'plain')]);
    expect(store.written).toEqual([]);
    await run(({ visit }) => (visit.user = 'ann'));
    expect(store.written).toEqual(['/app:visit/"user"']);
  });

  it('leaves nothing of a visit that is replaced or removed', async () => {
    const { run } = await visitorOf();
    await run(({ engine }) => (engine.visit = { other: 1 }));
    expect(await run(({ visit }) => visit)).toEqual({ other: 1 });
    await run(({ engine }) => (engine.visit = null));
    expect(await run(({ engine }) => engine.hasVisit)).toBe(false);
  });

  it('includes a TreeMap and a TreeSet in natural order, which go on sorting', async () => {
    const { run } = await visitorOf();
    await run(({ visit }) => (visit.latest = [new TreeMap({ c: 1, a: 2 }), new TreeSet([10, 2])]));
    const [map, set] = await run(({ visit }) => visit.latest);
    expect([[...map.set('b', 3).keys()], [...set.add(5)]]).toEqual([
      ['a', 'b', 'c'],
      [2, 5, 10],
    ]);
  });

  it.each<[string, Work, RegExp]>([
    ['a property', (page) => page.lines.push((() => 1) as never), /"lines" of the page Home/],
    ['a field of the visit', ({ visit }) => visit.basket.items.push(Symbol()), /basket\.items\[0\]/],
    ['a TreeSet ordered by a function', ({ visit }) => (visit.latest = new TreeSet(() => 0)), /comparator\(\)/],
  ])('is an error, in the memory store too, if %s cannot be stored', async (_, work, message) => {
    const { attempt, run } = await visitorOf();
    const reply = await attempt(work);
    expect([reply.status, textOf(reply)]).toEqual([500, expect.stringMatching(message)]);
    expect(await run((page) => [page.lines, page.visit.basket.items])).toEqual([[], []]);
  });
});

it('gives a sorted map and set back with their comparator', () => {
  class Descending {
    compare(a: number, b: number) {
      return b - a;
    }
  }
  const codec = codecFor({ Descending });
  const set = new TreeSet<number>(new Descending()).add(1).add(3);
  const [map, copy, same] = codec.decode(
    codec.encode([new TreeMap(new Descending()).set(1, 'a'), set, set], 'it'),
  ) as any;
  expect([[...map.set(2, 'b').keys()], [...copy.add(2)], copy === same]).toEqual([[2, 1], [3, 2, 1], true]);
});

it('gives any visit back from its parts, in any order, as it would come back whole', () => {
  const codec = codecFor();
  const textsOf = ({ shell, fields }: Parts) => ({
    shell: shell.text,
    fields: new Map([...fields].map(([name, { text }]) => [name, text])),
  });
  const entry = fc.tuple(fc.oneof(fc.string(), fc.nat(5), fc.constant('shared')), fc.nat(7));
  const property = fc.property(fc.array(entry), fc.boolean(), (entries, asMap) => {
    const visit: any = asMap ? new Map() : Object.create(null);
    const inner = [new Date(0)];
    const values = [visit, inner, { inner }, { visit }, [], 'text', undefined, new Set([1])];
    for (const [key, index] of entries) {
      if (asMap) visit.set(key === 5 ? inner : key, values[index]);
      else visit[key] = values[index];
    }
    const parts = codec.encodeParts(visit, 'the visit');
    const { shell, fields } = textsOf(parts);
    const { value, ranks } = codec.decodeParts({ shell, fields: new Map([...fields].reverse()) });
    expect(codec.encode(value, 'the visit')).toBe(codec.encode(visit, 'the visit'));
    expect(textsOf(codec.encodeParts(value, 'the visit', ranks))).toEqual({ shell, fields });
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
