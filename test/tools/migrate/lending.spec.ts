// Follows docs/migration.md with the application that it describes, and holds the page to what the commands print.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf, SAMPLES } from '../../docs/manual.js';
import { CLI, install, node, REPOSITORY, serving, transpile, useFolders } from './support.js';

const APPLICATION = join(REPOSITORY, 'test/tools/migrate/fixtures/lending');
const STUB = 'src/stubs/com/vendor/db/database.ts';

const samples = SAMPLES.filter(({ page }) => page === 'docs/migration.md');
const [summary, withFilter, withStub, finished] = samples
  .filter(({ language }) => language === 'text')
  .map(({ code }) => code);
const project = useFolders()();

async function check(): Promise<string> {
  const [classes, module] = ['classes', 'app.module'].map((name) => join(project, `dist/${name}.js`));
  return (await node(CLI, 'check', join(project, 'webapp'), '--classes', classes!, '--module', module!)).output;
}

function expectLines(output: string, sample: string): void {
  for (const line of sample.split('\n')) expect(output).toContain(line);
}

describe('the application of the manual', () => {
  it('is migrated with the summary that the manual shows', async () => {
    const flags = ['--java', join(APPLICATION, 'src/main/java'), '--async', 'com.vendor.db.Database'];
    const { status, output } = await node(CLI, 'migrate', APPLICATION, ...flags, '--out', project);
    install(project);
    transpile(project);
    expect([status, output.slice(0, summary!.length)]).toEqual([0, summary]);
  }, 120_000);

  it('refuses every page while a filter is a stub', async () => {
    const output = await check();
    expectLines(output, withFilter!);
    expect(output).toContain('Pages that run: 0 of 2.');
  }, 60_000);

  it('is not said to run by a check that only reads its types', async () => {
    const { output } = await node(CLI, 'check', join(project, 'webapp'), '--project', project);
    expect(output).toContain('page-not-requested: ');
    expect(output).toContain('0 errors, 0 warnings, 0 classes to port. Pages that run: 0 of 2.');
  }, 120_000);

  it('stops at the database once that filter is deleted', async () => {
    const file = join(project, 'webapp/WEB-INF/web.xml');
    const declarations = /<(filter|filter-mapping)>\s*<filter-name>compression[^]*?<\/\1>/g;
    writeFileSync(file, readFileSync(file, 'utf8').replace(declarations, ''));
    const output = await check();
    expectLines(output, withStub!);
    expect(output).toContain('Pages that run: 1 of 2.');
  }, 60_000);

  it('compiles and runs with nothing written but the stub', async () => {
    writeFileSync(join(project, STUB), filesOf(samples)[STUB]!);
    expect(await node(join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '-p', project)).toEqual({
      status: 0,
      output: '',
    });
    expect(await check()).toBe(finished);
  }, 240_000);

  it('answers 200 for those pages, with its listener, servlet, filter and beans at work', async () => {
    await serving(project, async (origin) => {
      const home = await fetch(`${origin}/app?service=page/Home`);
      expect([home.status, await home.text()]).toEqual([200, expect.stringContaining('Harbour Street, open 9 to 5')]);

      const shelf = await fetch(`${origin}/app?service=page/Shelf&card=ada`);
      expect(shelf.status).toBe(200);
      const hidden = [...(await shelf.text()).matchAll(/type="hidden" name="(.*?)" value="(.*?)"/g)];
      const donate = (title: string, cookie = ''): Promise<Response> => {
        const fields = [...hidden.map(([, name, value]) => [name!, value!]), ['title', title]];
        return fetch(`${origin}/app`, {
          method: 'POST',
          body: new URLSearchParams(fields as [string, string][]),
          headers: { cookie },
        });
      };
      expect((await donate('Emma')).status).toBe(403);

      const cookie = shelf.headers.getSetCookie()[0]!.split(';')[0];
      expect(await (await donate('Ulysses', cookie)).text()).toMatch(/Thank you, ada[^]*<li>Ulysses<\/li>/);
      await donate('Beloved', cookie);
      expect(await (await donate('Dune', cookie)).text()).toMatch(/The shelf is full[^]*Beloved<\/li>\s*<\/ul>/);
    });
  }, 60_000);
});
