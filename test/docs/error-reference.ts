import { format, resolveConfig } from 'prettier';
import type { CatalogEntry } from './error-catalogs.js';
import { anchorOf } from './manual.js';

export const ERROR_REFERENCE = 'docs/errors.md';

const INTRODUCTION = `# Error codes

Every error and warning has a code, which a program can test for as the \`code\` of a \`TapestryError\`. This page lists
each with its message and its fix. ‹Angle quotes› stand for the details of the case, and an error about an unknown name
also suggests the nearest known ones. A number is the HTTP status of a request that fails with that code; most others
give 500.

The page is generated from the \`errors.ts\` files of the source: run \`npm run docs\` after changing one.`;

/** The folders of each section. A catalog belongs to the innermost that is listed. */
const SUBJECTS: Readonly<Record<string, readonly string[]>> = {
  Templates: ['src/languages/template'],
  'Expressions and Java values': ['src/languages/ognl', 'src/java'],
  'Decorators and declarations': ['src/declarations'],
  'Finding pages, components and their parameters': ['src/declarations/loader'],
  'Pages and components at work': ['src/runtime'],
  'Forms and other built-in components': ['src/components'],
  'Requests, URLs and services': ['src/engine'],
  'Sessions and stored values': ['src/state'],
  'The Nest module': ['src/nest'],
  'Files and encodings': ['src/support/resources'],
  'The page tester': ['src/testing'],
  'XML specifications': ['src/declarations/xml'],
  'Listener scripts and script specifications': ['src/languages'],
  'Servlets and filters': ['src/engine/servlet'],
  'Translated Java and Spring beans': ['src/java/translated-code', 'src/nest/ported-code'],
  'The check command': ['src/tools/check'],
  'The migrate command': ['src/tools/migrate'],
  'Other commands': ['src/tools', 'src/cli'],
  'Contrib and WML': ['modules'],
  'Raised in several places': ['src'],
};

const ONLY_PLACEHOLDERS = /^(?:‹[^›]*›)+$/;

export async function errorReference(entries: readonly CatalogEntry[]): Promise<string> {
  const titles = Object.keys(SUBJECTS);
  const sorted = entries.toSorted((one, other) => (one.code < other.code ? -1 : 1));
  const sections = titles.map((title) => {
    const items = sorted.filter((entry) => subjectOf(entry) === title).map(itemOf);
    return `## ${title}\n\n${items.join('\n')}`;
  });
  const contents = titles.map((title) => `- [${title}](#${anchorOf(title)})`).join('\n');
  const options = { ...(await resolveConfig(ERROR_REFERENCE)), parser: 'markdown' };
  return format([INTRODUCTION, contents, ...sections].join('\n\n'), options);
}

function subjectOf({ file }: CatalogEntry): string {
  const holders = Object.entries(SUBJECTS).flatMap(([title, folders]) =>
    folders.filter((folder) => file.startsWith(`${folder}/`)).map((folder) => ({ title, depth: folder.length })),
  );
  return holders.sort((one, other) => other.depth - one.depth)[0]!.title;
}

function itemOf({ code, status, messages, fixes }: CatalogEntry): string {
  const worded = fixes.filter((text) => !ONLY_PLACEHOLDERS.test(text));
  const fix = worded.length > 0 ? either(worded) : 'The error says what to do in each case.';
  return `- \`${code}\`${status ? ` (${status})` : ''}: ${either(messages)} **Fix:** ${fix}`;
}

function either(cases: readonly string[]): string {
  const escaped = cases.map((text) => text.replace(/[\\`*_<[\]&$~]/g, '\\$&').replace(/\s+/g, ' '));
  return [...new Set(escaped)].join(' _Or:_ ');
}
