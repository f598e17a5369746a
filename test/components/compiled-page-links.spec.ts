import { jest } from '@jest/globals';
import fc from 'fast-check';
import { BaseEngine, BasePage, Page, type RequestCycle } from 'nest-tapestry';
import { PageService } from '../../src/engine/index.js';
import { PageRoute } from '../../src/engine/routes/page-route.js';
import { start, type TestSetup, xml } from '../harness/test-application.js';

const PATHS = {
  Fixed: '/about',
  Root: '/',
  One: '/books/:id',
  Two: '/q&a/:id/é "x"/:tab',
  Optional: '/shelves/:id{/:tab{/page-:n}}{/all}',
  Leading: '/staff{/:tab}/:id.html',
  Rest: '/files/*id',
  Pathless: undefined,
};

const targets = Object.entries(PATHS).map(([name, path]) => {
  @Page({ name, path: path?.replaceAll('"', '\\"'), template: '' })
  class Target extends BasePage {}
  return Target;
});

let current: unknown;

/** A page with one link to each target, whose parameters are `current`. */
const linking = Object.keys(PATHS).map((name) => {
  @Page({
    name: `To${name}`,
    template: `<a jwcid="@PageLink" page="${name}" parameters="ognl:given"/>
      <a jwcid="@PageLink" page="${name}" parameters="ognl:given" anchor="a&é"/><a jwcid="@PageLink" page="${name}"/>`,
  })
  class Linking extends BasePage {
    given = current;
  }
  return Linking;
});

async function serving(setup: TestSetup = {}) {
  const { visitor, logs } = await start({ development: false, pages: [...targets, ...linking], ...setup });
  return async (name: string, given: unknown) => {
    current = given;
    const { status, text } = await visitor.open(`To${name}`);
    const urls = [...text.matchAll(/href="([^"]*)"/g)].map(([, url]) => url);
    return status === 200 ? urls : logs.splice(0).map((line) => line.split('\n', 1)[0]);
  };
}

afterEach(() => jest.restoreAllMocks());

it.each([
  ['Fixed', null, '/about'],
  ['Fixed', { q: ['a b', 'c'], none: null }, '/about?q=a+b&amp;q=c'],
  ['One', 7, '/books/7'],
  ['One', 'a/"<é', '/books/a%2F%22%3C%C3%A9'],
  ['Two', [1, 'x'], '/q&amp;a/1/%C3%A9%20%22x%22/x'],
  ['Optional', [1], '/shelves/1/all'],
  ['Optional', new Map(Object.entries({ id: 1, tab: 't', n: 2, by: 'date' })), '/shelves/1/t/page-2/all?by=date'],
  ['Optional', { id: 1, n: new Date(NaN) }, '/shelves/1/all'],
  ['Rest', 'a b/c', '/files/a%20b/c'],
])('links to %s with %p without filling its path at run time', async (name, given, url) => {
  const urlsOf = await serving();
  const pathFor = jest.spyOn(PageRoute.prototype, 'pathFor');
  expect((await urlsOf(name, given)).slice(0, 2)).toEqual([url, `${url}#a&amp;é`]);
  // The third link has no parameters, and is left to the service if the path needs some.
  expect(pathFor.mock.calls.map(([values]) => values)).toEqual(name === 'Fixed' ? [] : [[]]);
});

it('gives the URLs and the errors that the page service gives', async () => {
  const scalar = fc.oneof(
    fc.constantFrom(null, undefined, '', '.', '..', 'a/../b', '\ud800', true, 1.5, 10n, new Date(0), new Date(NaN)),
    fc.integer(),
    fc.string({ unit: fc.constantFrom(...'a /&"<%?#\'é'), maxLength: 4 }),
  );
  const named = fc.dictionary(fc.constantFrom('id', 'tab', 'n', 'a&b'), fc.oneof(scalar, fc.array(scalar)));
  const map = named.map((values) => new Map(Object.entries(values)));
  const list = fc.array(fc.oneof({ arbitrary: scalar, weight: 6 }, named, fc.array(scalar)), { maxLength: 4 });
  const links = fc.tuple(fc.constantFrom(...Object.keys(PATHS)), fc.oneof(scalar, named, map, list));
  const answersWith = async (compiled: boolean) => {
    const urlsOf = await serving({ settings: { 'nest-tapestry.compiled-uses': String(compiled) } });
    const answers = [];
    for (const [name, given] of fc.sample(links, { seed: 3, numRuns: 300 }))
      answers.push({ name, given: fc.stringify(given), urls: await urlsOf(name, given) });
    return answers;
  };
  expect(await answersWith(true)).toEqual(await answersWith(false));
});

describe('an application that makes links to pages in its own way', () => {
  class Marked extends PageService {
    override getLink(cycle: RequestCycle, component: any, [page]: readonly unknown[]) {
      return super.getLink(cycle, component, [page, { id: 1, own: true }]);
    }
  }
  class Engine extends BaseEngine {
    override getService(name: string) {
      return name === 'page' ? new Marked() : super.getService(name);
    }
  }

  it.each<[string, TestSetup]>([
    ['a service', { configure: (container) => void container.bind('service:page').to(Marked) }],
    [
      'its engine',
      { files: { 'WEB-INF/app.application': xml('<application engine-class="Engine"/>') }, classes: [Engine] },
    ],
  ])('is asked, as %s', async (_, setup) => {
    const urlsOf = await serving(setup);
    expect((await urlsOf('One', 7))[0]).toBe('/books/1?own=true');
    expect((await urlsOf('Pathless', null))[2]).toBe('/app?id=1&amp;own=true&amp;service=page/Pathless');
  });
});
