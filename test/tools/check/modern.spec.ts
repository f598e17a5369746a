import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkApplication, type CheckResult } from '../../../src/tools/check/index.js';

const fixture = (path: string): string => fileURLToPath(new URL(`fixtures/modern/${path}`, import.meta.url));

let result: CheckResult;
beforeAll(async () => {
  result = await checkApplication({ root: fixture('src'), project: fixture('tsconfig.json') });
}, 240_000);

it.each(['app.module.ts', 'sound.html', 'faulty.html', 'classic.html'])(
  'reports the marked lines of %s, and no others',
  (file) => {
    const marked = readFileSync(fixture(`src/${file}`), 'utf8')
      .split('\n')
      .flatMap((line, index) => [...line.matchAll(/expect: ([a-z-]+)/g)].map(([, code]) => `${index + 1} ${code}`));
    const reported = result.diagnostics
      .filter(({ error }) => basename(error.location!.file) === file)
      .map(({ error }) => `${error.location!.line} ${error.code}`);
    expect(reported).toEqual(marked);
  },
);

it('counts a page with warnings alone as running', () => {
  expect(result.pages.filter(({ runs }) => runs).map(({ name }) => name)).toEqual(['Classic', 'Sound']);
});
