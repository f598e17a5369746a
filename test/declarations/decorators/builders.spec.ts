import { readFileSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { compileFunction } from 'node:vm';
import { jest } from '@jest/globals';
import * as tapestry from 'nest-tapestry';
import { useScratchFolder } from '../../support/resources/support.js';
import { start } from '../../testing/start.js';

const folder = useScratchFolder();
const logger = { log: jest.fn(), warn: jest.fn(), error: jest.fn() };

const SOURCE = `import { BasePage, Page, QueryParam } from 'nest-tapestry';

@Page({ path: '/cart' })
export class Cart extends BasePage {
  @QueryParam() size: number | null = null;
}`;
const COMPILED = `let Cart = class Cart extends tapestry.BasePage { size = null; };
  Reflect.defineMetadata('design:type', Object, Cart.prototype, 'size');
  tapestry.QueryParam()(Cart.prototype, 'size');
  tapestry.Page({ path: '/cart' })(Cart);
  return Cart;`;
const BUNDLED = `/* __webpack_require__ */\n${COMPILED}`;
const ASSETS = { 'cart.page.html': '{{ message:next }} {{ size + 1 }}', 'cart.page.properties': 'next=Next' };

interface Build {
  readonly sources: string;
  readonly main: string;
  readonly code: string;
  readonly copies: string;
  /** How the source map names the source. */
  readonly mapped?: string;
}

const TSC: Build = {
  sources: 'src/shop',
  main: 'dist/shop/cart.page.js',
  code: COMPILED,
  copies: 'dist/shop',
  mapped: '../../src/shop/cart.page.ts',
};
const WEBPACK: Build = { sources: 'src/shop', main: 'dist/main.js', code: BUNDLED, copies: 'dist/shop' };
const BUILDS: Record<string, Build> = {
  tsc: TSC,
  'SWC, which may keep "src" in the path of the code alone': {
    ...TSC,
    main: 'dist/src/shop/cart.page.js',
    mapped: '../../../src/shop/cart.page.ts',
  },
  'webpack, without a source map': WEBPACK,
  'webpack, of a library in a monorepo': {
    sources: 'libs/ui/src/shop',
    main: 'dist/apps/web/main.js',
    code: BUNDLED,
    copies: 'dist/apps/web/shop',
  },
  'rspack, in a monorepo': {
    sources: 'apps/web/src/shop',
    main: 'dist/apps/web/main.js',
    code: BUNDLED,
    copies: 'dist/apps/web/apps/web/src/shop',
    mapped: 'webpack://@acme/web/./apps/web/src/shop/cart.page.ts',
  },
};

function write({ sources, main, code, copies, mapped }: Build): void {
  const under = (path: string) =>
    Object.fromEntries(Object.entries(ASSETS).map(([name, text]) => [`${path}/${name}`, text]));
  // Every place maps to the third line of the source.
  const map = { version: 3, names: [], sources: [mapped], sourcesContent: [SOURCE], mappings: 'AAEA' };
  folder.write({
    'package.json': '{}',
    'nest-cli.json': JSON.stringify({ projects: { ui: { sourceRoot: 'libs/ui/src' } } }),
    [`${sources}/cart.page.ts`]: SOURCE,
    [main]: code,
    ...(mapped && { [`${main}.map`]: JSON.stringify(map) }),
    ...under(sources),
    ...under(copies),
  });
}

async function run({ main }: Build, development: boolean) {
  const filename = folder.at(main);
  const page = compileFunction(readFileSync(filename, 'utf8'), ['tapestry', 'Reflect'], { filename })(
    tapestry,
    Reflect,
  );
  const tester = await start(
    { modern: true, development, pages: [page] },
    { allowErrors: true, application: { logger } },
  );
  await tester.open('/cart?size=2');
  return tester;
}

const remove = (path: string): void => rmSync(folder.at(path), { recursive: true });

describe.each(Object.entries(BUILDS))('a class built by %s', (_, build) => {
  it('has its template, its catalog and its types, and in development follows edits to the source', async () => {
    write(build);
    const tester = await run(build, true);
    expect(tester.text()).toBe('Next 3');
    folder.write({ [`${build.sources}/cart.page.html`]: 'Edited: {{ sise }}' });
    await tester.reload();
    expect(relative(folder.at('.'), String(tester.error?.location))).toBe(`${build.sources}/cart.page.html:1:12`);
  });

  it('runs where only the build is deployed', async () => {
    write(build);
    remove(build.sources);
    remove('nest-cli.json');
    // Only a source map carries the type.
    expect((await run(build, false)).html).toBe(build.mapped ? 'Next 3' : 'Next 21');
  });
});

describe('production', () => {
  it('keeps to the copy when the source has changed since', async () => {
    write(TSC);
    folder.write({ 'src/shop/cart.page.html': 'Not built yet' });
    expect((await run(TSC, false)).html).toBe('Next 3');
  });

  it('names the source of a copy in an error', async () => {
    write(TSC);
    folder.write({ 'src/shop/cart.page.html': '{{ sise }}', 'dist/shop/cart.page.html': '{{ sise }}' });
    expect((await run(TSC, false)).error?.location?.file).toBe(folder.at('src/shop/cart.page.html'));
  });

  it('warns of a template that the build has not copied', async () => {
    write(TSC);
    remove('dist/shop/cart.page.html');
    expect((await run(TSC, false)).html).toBe('Next 3');
    expect(logger.warn.mock.calls.join()).toMatch(/cart\.page\.ts:3:1: warning template-not-copied/);
  });

  it('does not guess between two templates that fit a class of a bundle', async () => {
    write(WEBPACK);
    remove('src');
    folder.write({ 'dist/admin/cart.page.html': 'Another' });
    await expect(run(WEBPACK, false)).rejects.toThrow(/no template for the page Cart/);
  });
});

it('tells two classes of one name in a bundle apart by their code', async () => {
  write(WEBPACK);
  folder.write({
    'src/admin/cart.page.ts': '@Page() class Cart extends BasePage {}',
    'src/admin/cart.page.html': 'Another',
  });
  expect((await run(WEBPACK, true)).text()).toBe('Next 3');
});
