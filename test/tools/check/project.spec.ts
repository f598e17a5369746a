import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jest } from '@jest/globals';
import { checkApplication, type CheckResult } from '../../../src/tools/check/index.js';
import { excerpt } from '../../../src/support/diagnostics/index.js';
import { findingsOf, useCheck } from './support.js';

// Each of these compiles the whole package.
jest.setTimeout(240_000);

const fixture = (path: string): string => fileURLToPath(new URL(`fixtures/${path}`, import.meta.url));

/** In the fixtures, a line that must be reported ends with `expect: code`, and no other line may be. */
function unmarked({ diagnostics }: CheckResult): string[] {
  return diagnostics
    .filter(({ error }) => !error.location || !excerpt(error.location, 0)[0]?.text.includes(`expect: ${error.code}`))
    .map(({ error }) => `${error.location} ${error.code} ${error.message}`);
}

describe('a project with no XML', () => {
  let result: CheckResult;
  beforeAll(async () => {
    result = await checkApplication({ root: fixture('decorated/src'), project: fixture('decorated/tsconfig.json') });
  });
  const codesIn = (file: string): string[] =>
    result.diagnostics.filter(({ error }) => basename(error.location!.file) === file).map(({ error }) => error.code);

  it('finds pages, their names and their templates without running anything', () => {
    expect(result.layout.kind).toBe('code');
    expect(result.pages.map(({ name, runs }) => [name, runs])).toEqual([
      ['Faulty', false],
      ['Home', true],
      ['Inline', false],
    ]);
  });

  it('reports nothing but the marked lines', () => {
    expect(unmarked(result)).toEqual([]);
  });

  it('reports every marked line of a template file', () => {
    const [{ error }] = result.diagnostics.filter((one) => one.error.location!.file.endsWith('Faulty.html')) as [
      CheckResult['diagnostics'][0],
    ];
    const marks = [...error.location!.source!.text.matchAll(/expect: ([a-z-]+)/g)].map(([, code]) => code);
    expect(marks.length).toBeGreaterThan(20);
    expect(codesIn('Faulty.html')).toEqual(marks);
    expect([error.location!.column, error.message, error.fix]).toEqual([
      37,
      'Book has no property "titel".',
      'Did you mean "title"?',
    ]);
  });

  it('places the faults of inline templates and of decorators in the source', () => {
    expect(codesIn('pages.ts')).toEqual(['member-unknown', 'member-unknown', 'asset-missing']);
  });
});

describe('a project with XML', () => {
  it('types expressions by the classes that the specifications name', async () => {
    const result = await checkApplication({ root: fixture('mixed/web'), project: fixture('mixed/tsconfig.json') });
    expect(unmarked(result)).toEqual([]);
    expect(findingsOf(result)).toEqual([
      'error member-unknown Home.html:3',
      'error member-unknown Home.html:5',
      'error parameter-required Home.html:7',
      'warning division-ambiguous Home.html:8',
    ]);
    expect(result.unported.map((one) => one.class)).toEqual(['shop.Later']);
  });
});

describe('a project whose lists are computed', () => {
  it('counts every decorated class as listed, and still reads the other options', async () => {
    const result = await checkApplication({ root: fixture('computed'), project: fixture('computed') });
    expect(unmarked(result)).toEqual([]);
    expect(result.diagnostics.map(({ error }) => error.code)).toEqual([
      'project-value-unknown',
      'member-unknown',
      'component-type-unknown',
      'project-value-unknown',
      'route-taken',
    ]);
    expect(result.pages.map(({ name }) => name)).toEqual(['Generated', 'Home', 'Twin']);
  });
});

describe('a project that cannot be read', () => {
  const { check, at } = useCheck();

  it.each([
    ['is missing', {}],
    ['has no files', { 'tsconfig.json': '{}' }],
  ])('is refused if it %s', async (_, files) => {
    await expect(check(files, { project: at('tsconfig.json') })).rejects.toMatchObject({ code: 'project-unreadable' });
  });
});
