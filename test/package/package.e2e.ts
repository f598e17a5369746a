// Uses the package from outside the checkout. It needs a registry, so it has its own script: `npm run test:package`.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Folder } from './folder.js';
import { filesOf, sectionsOf } from './markdown.js';
import { COMMON_JS, ESM, filesOfProject } from './nest-projects.js';

const checkout = new Folder(fileURLToPath(new URL('../..', import.meta.url)));
const outside = new Folder(mkdtempSync(join(tmpdir(), 'nest-tapestry-')));
/** A copy, so that what is tried is the work tree and not its last commit, and packing leaves the checkout's build alone. */
const repository = outside.at('repository');
const manifest = JSON.parse(readFileSync(join(checkout.path, 'package.json'), 'utf8'));
const tarball = join(outside.path, `${manifest.name}-${manifest.version}.tgz`);
const entryPoints = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => manifest.name + path.slice(1));
const firstExample = sectionsOf('README.md').find(({ fences }) => fences.some(({ title }) => title))!;

let packed: string[];

beforeAll(() => {
  const isSource = (path: string) => !['.git', 'node_modules', 'dist'].includes(relative(checkout.path, path));
  cpSync(checkout.path, repository.path, { recursive: true, filter: isSource });
  repository.run('git init -q && git add -A && git -c user.name=Test -c user.email=test@example.org commit -qm Test');
  symlinkSync(join(checkout.path, 'node_modules'), join(repository.path, 'node_modules'));
  repository.run(`npm pack --pack-destination "${outside.path}"`);
  packed = outside
    .run(`tar -tzf "${tarball}"`)
    .trim()
    .split('\n')
    .map((path) => relative('package', path))
    .sort();
});

afterAll(() => rmSync(outside.path, { recursive: true, force: true }));

const megabytesIn = (folder: Folder) => (parseInt(folder.run('du -sk .')) * 1024) / 1e6;

async function wave(origin: string): Promise<void> {
  const page = await fetch(origin + firstExample.paths[0]);
  const html = await page.text();
  expect(html).toContain('waved 0 times');
  const action = /<form [^>]*action="(.*?)"/.exec(html)![1]!.replaceAll('&amp;', '&');
  const { headers } = await fetch(origin + action, { method: 'POST', redirect: 'manual' });
  const cookie = headers.getSetCookie()[0]!.split(';')[0]!;
  const next = await fetch(origin + headers.get('location')!, { headers: { cookie } });
  expect(await next.text()).toContain('waved 1 times');
}

describe('the tarball', () => {
  it('holds no tests and no demo', () => {
    expect(packed.filter((path) => /(^|\/)(test|demo|legacy-specs|src)\/|\.(spec|e2e)\./.test(path))).toEqual([]);
  });

  it('holds its entry points, its licence, and all that the code reads beside itself', () => {
    const filesIn = (folder: string) =>
      readdirSync(join(checkout.path, folder), { recursive: true, encoding: 'utf8' }).filter((path) =>
        /(?<!\.ts|\.md|tsconfig\.json)$(?<=\.\w+)/.test(path),
      );
    const assets = [
      ...filesIn('src').map((path) => `dist/${path}`),
      ...filesIn('modules').flatMap((path) => (path.startsWith('demo/') ? [] : `dist/modules/${path}`)),
    ];
    const targets = Object.values<any>(manifest.exports).flatMap((target) =>
      typeof target === 'string' ? [] : Object.values<string>(target).map((path) => path.slice(2)),
    );
    expect([...assets, ...targets, 'LICENSE', 'NOTICE'].filter((path) => !packed.includes(path))).toEqual([]);
  });
});

describe.each([ESM, COMMON_JS])('$name', (kind) => {
  const project = outside.at(kind.type);
  let weight: number;

  beforeAll(() => {
    project.write({ ...filesOfProject(kind), ...filesOf([firstExample]) });
    project.run('npm install');
    const before = megabytesIn(project.at('node_modules'));
    project.run(`npm install "${tarball}"`);
    weight = megabytesIn(project.at('node_modules')) - before;
  });

  it('grows by at most 22 MB on disk', () => {
    expect(weight).toBeLessThanOrEqual(22);
  });

  it('migrates Java with no further install', () => {
    project.write({
      'old/web/Home.html': '<span jwcid="@Insert" value="ognl:answer"/>',
      'old/web/WEB-INF/Home.page': '<page-specification class="shop.Home"/>',
      'old/java/shop/Home.java': `package shop;
        public class Home extends org.apache.tapestry.html.BasePage { public int getAnswer() { return 6*7; } }`,
    });
    project.run('npx --no nest-tapestry migrate old/web --java old/java --out ../ported-' + kind.type);
    expect(outside.run(`cat ported-${kind.type}/src/app/home.ts`)).toContain('    return 6 * 7;');
  });

  it("builds and serves the README's first example, on Express and Fastify", async () => {
    project.run('npm run build');
    await project.serving(['dist/main.js'], wave);
    await project.serving(['dist/main.js', '--fastify'], wave);
  });

  it('loads every entry point, and their declarations are valid', () => {
    const imports = entryPoints.map((name, index) => `export * as entry${index} from '${name}';`);
    project.write({ 'src/entries.ts': imports.join('\n') });
    const { output } = project.attempt('npx tsc -p tsconfig.build.json --skipLibCheck false');
    // Other packages' declarations are not ours to mend.
    const errors = output
      .split('\n')
      .filter((line) => /^(?!node_modules\/(?!nest-tapestry\/))\S*.*error TS/.test(line));
    expect(errors).toEqual([]);
    project.run('node dist/entries.js');
  });

  it('runs a test with the page tester', () => {
    expect(project.run('npm test')).toMatch(/Tests:? +1 passed/);
  });

  it('runs the command line', async () => {
    project.write({ 'site/Home.html': '<span jwcid="@Insert" value="ognl:6 * 7"/>' });
    project.run('npx --no nest-tapestry check site');
    await project.serving(['node_modules/.bin/nest-tapestry', 'serve', 'site', '--port', '0'], async (origin) => {
      expect(await (await fetch(`${origin}/app`)).text()).toBe('42');
    });
  });
});

describe('a git URL', () => {
  it("installs the same files as the tarball, and serves the README's first example", async () => {
    const project = outside.at('from-git');
    project.write({ ...filesOfProject(ESM), ...filesOf([firstExample]) });
    project.run(`npm install "git+${pathToFileURL(repository.path)}"`);

    const installed = project.at('node_modules/nest-tapestry').run('find . -type f -not -path "./node_modules/*"');
    expect(installed.trim().replaceAll(/^\.\//gm, '').split('\n').sort()).toEqual(packed);
    project.run('npm run build');
    await project.serving(['dist/main.js'], wave);
  });
});

describe('the tutorial', () => {
  let folder = outside.at('tutorial');

  function type(line: string): void {
    const [, target] = /^cd (.*)/.exec(line) ?? [];
    if (target) folder = folder.at(target);
    else if (line === 'npm test') expectTestsToPass(2);
    else folder.run(line.replace('$TARBALL', tarball));
  }

  function expectTestsToPass(count: number): void {
    expect(folder.run('npm test')).toMatch(new RegExp(`Tests: +${count} passed, ${count} total`));
  }

  const steps = sectionsOf('docs/tutorial.md').filter(({ fences }) => fences.length > 0);

  it.each(steps)('can be followed: $heading', async (step) => {
    for (const { language, title, code } of step.fences) {
      if (language === 'sh') code.trim().split('\n').forEach(type);
      else folder.write({ [title!]: code });
    }
    if (step.paths.length === 0) return;
    if (step === steps[0]) expectTestsToPass(1);
    folder.run('npm run build');
    await folder.serving(['dist/main.js', '--dev'], async (origin) => {
      for (const path of step.paths) {
        const page = await fetch(origin + path);
        expect({ status: page.status, html: await page.text() }).toMatchObject({ status: 200 });
      }
    });
  });
});
