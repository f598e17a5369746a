import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { check as isFormatted } from 'prettier';
import { formatSummary, migrateApplication } from '../../../src/tools/migrate/index.js';
import { page, SHOP } from './applications.js';
import { CLI, filesIn, install, node, REPOSITORY, serving, useFolders } from './support.js';

const newFolder = useFolders();
const SMALL = {
  'WEB-INF/Home.page': page('class="a.Home"'),
  'Home.html': '<span jwcid="@Insert" value="ognl:title"/>',
};

describe('without Java sources', () => {
  let files: Record<string, string>;
  let summary: string;

  beforeAll(async () => {
    const [root, out] = [newFolder(SHOP), newFolder()];
    summary = formatSummary(await migrateApplication({ root, out }), root);
    files = filesIn(out);
  });

  test.each([
    ['pages/home', 'class Home extends BasePage'],
    ['gauge', 'class Gauge extends AbstractComponent'],
    ['shop-engine', 'class ShopEngine extends BaseEngine'],
    ['chart-service', "class ChartService extends AbstractService {\n  readonly name = 'chart';"],
    ['delegate', 'class Delegate extends ValidationDelegate'],
    ['zip-validator', 'class ZipValidator extends BaseValidator'],
    ['prices', 'static round(value1: unknown, value2: unknown): unknown'],
    ['visit', 'total: unknown = null;'],
  ])('the stub %s fits its role', (file, text) => {
    expect(files[`src/app/${file}.ts`]).toContain(text);
  });

  test('a field has the type that is declared for it, or that of the parameter that it is bound to', () => {
    expect(files['src/app/pages/home.ts']).toContain('declare count: number;');
    expect(files['src/app/pages/home.ts']).toContain('heading: string | null = null;');
    expect(files['src/app/pages/order.ts']).toContain('express: boolean = false;');
  });

  test('the context root is copied with the resources of the classpath, and without Java code', () => {
    expect(files['webapp/Home.html']).toBe(SHOP['src/main/webapp/Home.html']);
    expect(files['webapp/WEB-INF/classes/com/shop/ui/Badge.properties']).toBe('new = New:');
    expect(Object.keys(files).filter((path) => /\.(java|class)$/.test(path))).toEqual([]);
  });

  test('every class is formatted', async () => {
    const options = JSON.parse(files['.prettierrc']!) as object;
    for (const [filepath, text] of Object.entries(files).filter(([path]) => path.endsWith('.ts'))) {
      expect([filepath, await isFormatted(text, { ...options, filepath })]).toEqual([filepath, true]);
    }
  });

  test('the summary lists what throws, and points to the sources', () => {
    expect(summary).toContain(
      'com.shop.pages.Home, in src/app/pages/home.ts\n    add, print: its Java source was not given',
    );
    expect(summary).toContain('Methods: 0 translated, 8 not ported.');
    expect(summary).toContain('To translate the Java in src/main/java');
  });
});

test.each([[[]], [['--decorators']]])(
  'a project with Java and %j compiles, passes its check and starts',
  async (flags) => {
    const [root, out] = [newFolder(SHOP), newFolder()];
    const { output } = await node(CLI, 'migrate', root, '--out', out, '--java', join(root, 'src/main/java'), ...flags);
    expect(output).toMatch(/\(Home\): .*, in src\/stubs\//);
    expect(output).toContain('Methods: 3 translated (33%), 6 not ported. Members of library stubs to write: 1.');
    expect(filesIn(root)).toEqual(SHOP);

    install(out);
    expect(await node(join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '-p', out)).toEqual({
      status: 0,
      output: '',
    });
    const check = await node(CLI, 'check', join(out, 'webapp'), '--classes', join(out, 'dist/classes.js'));
    expect(check.output).toMatch(/^0 errors, \d+ warnings?, 0 classes to port/m);

    await serving(out, async (origin) => {
      const get = async (service: string): Promise<string> => (await fetch(`${origin}/app?service=${service}`)).text();
      expect(await get('direct/0/Home/$DirectLink')).toContain('<b>New:Half is 1</b>');
      expect(await get('direct/0/Home/$DirectLink$0')).toContain('java-not-ported');
    });
  },
  240_000,
);

test('a .war is unpacked', async () => {
  const war = zipSync(Object.fromEntries(Object.entries(SMALL).map(([path, text]) => [path, strToU8(text)])));
  const out = newFolder();
  await migrateApplication({ root: join(newFolder({ 'shop.war': war }), 'shop.war'), out });
  expect(filesIn(join(out, 'webapp'))).toEqual(SMALL);
  expect(filesIn(out)['src/classes.ts']).toContain("'a.Home': Home");
});

test('classes of one simple name, or of a name that is taken, get names of their own', async () => {
  const root = newFolder({
    'WEB-INF/One.page': page('class="a.admin.Home"'),
    'WEB-INF/Two.page': page('class="a.user.Home"'),
    'WEB-INF/Three.page': page('class="a.user.Date"'),
  });
  const { classes } = await migrateApplication({ root, out: newFolder() });
  expect(classes.map(({ className, path }) => [className, path])).toEqual([
    ['Home', 'app/admin/home.ts'],
    ['UserDate', 'app/user/date.ts'],
    ['UserHome', 'app/user/home.ts'],
  ]);
});

describe('refusals', () => {
  test('an output folder inside the root, also through a link', async () => {
    const root = newFolder(SMALL);
    const link = join(newFolder(), 'link');
    symlinkSync(root, link);
    for (const out of [root, join(root, 'new/project'), join(link, 'project')]) {
      await expect(migrateApplication({ root, out })).rejects.toMatchObject({ code: 'output-inside-source' });
    }
    expect(filesIn(root)).toEqual(SMALL);
  });

  test("a root that is one of the project's folders", async () => {
    const out = newFolder({ 'src/Home.html': '<p>Hello</p>', 'src/WEB-INF/Home.page': page() });
    await expect(migrateApplication({ root: join(out, 'src'), out })).rejects.toMatchObject({
      code: 'output-inside-source',
    });
  });

  test('a file that exists, before anything is written', async () => {
    const out = newFolder({ 'webapp/Home.html': 'mine' });
    await expect(migrateApplication({ root: newFolder(SMALL), out })).rejects.toMatchObject({ code: 'output-exists' });
    expect(filesIn(out)).toEqual({ 'webapp/Home.html': 'mine' });
  });

  test.each([
    ['missing', 'root-missing'],
    ['.', 'application-empty'],
  ])('the root "%s" of an empty folder', async (path, code) => {
    const out = join(newFolder(), 'project');
    await expect(migrateApplication({ root: join(newFolder(), path), out })).rejects.toMatchObject({ code });
    expect(existsSync(out)).toBe(false);
  });
});
