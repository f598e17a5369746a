import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { examplesOf } from './component-examples.js';
import { componentReference, JOBS, REFERENCE, shippedComponents } from './component-reference.js';
import { ENTRY_POINTS, exportReferences, EXPORTS, JAVA_EXPORTS, readExports } from './export-reference.js';

/** `npm run docs` writes the page first. */
function expectCurrent(page: string, generated: string): void {
  if (process.env.npm_lifecycle_event === 'docs') writeFileSync(page, generated);
  expect(readFileSync(page, 'utf8')).toBe(generated);
}

describe('the component reference', () => {
  const libraries = shippedComponents();
  const namesIn = (library: string) => libraries[library]!.map(({ name }) => name).sort();

  it.each(Object.keys(libraries))('has an example for each component of %s', (library) => {
    const examples = [...examplesOf(library)];
    expect(examples.map(([name]) => name).sort()).toEqual(namesIn(library));

    const unused = examples.filter(([name, { template }]) => !new RegExp(`@(\\w+:)?${name}"`).test(template));
    const placedByTables = ['SimpleTableColumnComponent', 'SimpleTableColumnFormComponent'];
    expect(unused.filter(([name]) => !placedByTables.includes(name))).toEqual([]);
  });

  it("gives each of the framework's components a job", () => {
    expect(Object.values(JOBS).flat(2).sort()).toEqual(namesIn('Framework'));
  });

  it('describes every component and parameter', () => {
    const parts = Object.values(libraries)
      .flat()
      .flatMap((component) => [component, ...component.parameters.values()]);
    expect(parts.filter((part) => !part.description).map(({ name, location }) => `${name} at ${location}`)).toEqual([]);
  });

  it('is current; if not, run `npm run docs`', () => expectCurrent(REFERENCE, componentReference()));
});

describe('the lists of exports', () => {
  const exports = readExports();

  it.each(Object.entries(exportReferences(exports)))('are current in %s; if not, run `npm run docs`', expectCurrent);

  it('say what each export is', () => {
    expect(Object.values(exports).flatMap((list) => list.filter(({ summary }) => !summary))).toEqual([]);
  });

  it.each(Object.entries(ENTRY_POINTS))('name all that %s gives at run time', async (entry, file) => {
    const page = readFileSync(entry === 'nest-tapestry/java' ? JAVA_EXPORTS : EXPORTS, 'utf8');
    const names = Object.keys(await import(resolve(file)));
    expect(names).not.toEqual([]);
    expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });
});
