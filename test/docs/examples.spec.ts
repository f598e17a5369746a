// Runs the examples of the component reference, all in one application.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Test } from '@nestjs/testing';
import { load } from 'cheerio';
import { type BaseComponent, BasePage, Page, TapestryModule } from 'nest-tapestry';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { PageTester } from 'nest-tapestry/testing';
import { WmlLibrary } from 'nest-tapestry/wml';
import { SECRET } from '../harness/test-application.js';
import * as contrib from './examples/contrib.js';
import * as framework from './examples/framework.js';
import * as wml from './examples/wml.js';
import { filesOf, SAMPLES } from './manual.js';

const SCRIPT = 'WEB-INF/Clear.script';

const examples = Object.entries({ framework, contrib, wml }).flatMap(([library, classes]) =>
  Object.values(classes).map((type) => ({
    name: library + type.name,
    type,
    isComponent: !(type.prototype instanceof BasePage),
  })),
);

function pageAround(component: typeof BaseComponent & { attributes?: string }): typeof BasePage {
  @Page({ template: `<div jwcid="@${component.name}" ${component.attributes ?? ''}>The body</div>` })
  class Around extends BasePage {}
  return Around;
}

@Page({ template: 'Home' })
class Home extends BasePage {}

describe('the examples of the component reference', () => {
  const warnings: unknown[] = [];
  const root = mkdtempSync(join(tmpdir(), 'tapestry-'));
  let tester: PageTester;

  beforeAll(async () => {
    mkdirSync(dirname(join(root, SCRIPT)));
    writeFileSync(join(root, SCRIPT), filesOf(SAMPLES)[SCRIPT]!);
    const pages = examples.map(({ name, type, isComponent }) => [name, isComponent ? pageAround(type) : type]);
    const tapestry = TapestryModule.forRoot({
      modern: true,
      development: true,
      secret: SECRET,
      contextRoot: root,
      pages: { Home, ...Object.fromEntries(pages) },
      components: examples.flatMap(({ type, isComponent }) => (isComponent ? [type] : [])),
      libraries: { contrib: ContribLibrary, wml: WmlLibrary },
    });
    const warn = (message: unknown) => void warnings.push(message);
    const logger = { log: () => undefined, warn, error: warn };
    tester = await PageTester.create(Test.createTestingModule({ imports: [tapestry] }).setLogger(logger));
  });

  afterAll(async () => {
    await tester.close();
    rmSync(root, { recursive: true, force: true });
  });

  function expectSuccess(): void {
    expect([tester.status, tester.error, warnings.splice(0)]).toEqual([200, undefined, []]);
  }

  it.each(examples)('$name renders, and its form and links work', async ({ name, type }) => {
    tester.clearCookies();
    await tester.open(name);
    expectSuccess();
    expect(tester.html.replace(/\s+/g, ' ')).toContain(type.writes);

    const $ = load(tester.html);
    if ($('form').length > 0) {
      const button = $('button:not([type=button])').text();
      await (button ? tester.click(button) : tester.submit());
      expectSuccess();
    }
    for (const link of $('a[href^="/"]')) {
      await tester.open(link.attribs.href!);
      expectSuccess();
    }
  });
});
