import { BasePage, Page, RedirectException } from 'nest-tapestry';
import { PageTester, type Visitor } from 'nest-tapestry/testing';
import { start } from './start.js';

@Page({ template: '<a href="/1">Twice</a><a href="/2">Twice</a><a href="https://example.com/">Away</a>' })
class Home extends BasePage {}

@Page({ path: '/circle', template: '' })
class Circle extends BasePage {
  pageBeginRender() {
    throw new RedirectException('/circle');
  }
}

@Page({ template: '<i jwcid="@Absent"/>' })
class Broken extends BasePage {}

const atHome = (step: (visitor: Visitor) => unknown) => async (visitor: Visitor) => {
  await visitor.open(Home);
  return step(visitor);
};

const STEPS: Record<string, (visitor: Visitor) => unknown> = {
  'tester-page-unknown': (visitor) => visitor.open('Hoem'),
  'tester-nothing-open': (visitor) => visitor.click('Twice'),
  'tester-redirect-loop': (visitor) => visitor.open(Circle),
  'tester-server-error': (visitor) => visitor.open(Broken),
  'tester-still-loading': async (visitor) => {
    const opening = visitor.open(Home);
    try {
      visitor.back();
    } finally {
      await opening;
    }
  },
  'tester-history-empty': atHome((visitor) => visitor.back()),
  'tester-element-missing': atHome((visitor) => visitor.click('Once')),
  'tester-element-ambiguous': atHome((visitor) => visitor.click('Twice')),
  'tester-element-too-few': atHome((visitor) => visitor.click('Twice', { nth: 2 })),
  'tester-selector-unmatched': atHome((visitor) => visitor.click('Twice', { within: 'nav' })),
  'tester-form-ambiguous': atHome((visitor) => visitor.submit()),
  'tester-url-foreign': atHome((visitor) => visitor.click('Away')),
};

it('each step that the tester cannot take has its error, whose message holds the fix', async () => {
  const tester = await start({ pages: [Home, Circle, Broken] }, { application: { logger: false } });
  for (const [code, step] of Object.entries(STEPS)) {
    const error = (await Promise.resolve(step(tester.visitor())).catch((thrown: unknown) => thrown)) as { fix: string };
    expect(error).toMatchObject({ code, message: expect.stringContaining(error.fix) });
  }
});

it('a module without pages cannot be tested', () =>
  expect(PageTester.create({}, { application: { logger: false } })).rejects.toMatchObject({
    code: 'tester-without-application',
  }));
