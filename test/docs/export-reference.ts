// Generates the two pages that name every export, from the doc comments.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { generatedPage } from './manual.js';

export const EXPORTS = 'docs/exports.md';
export const JAVA_EXPORTS = 'docs/java-exports.md';

export interface Export {
  readonly name: string;
  /** The first paragraph of its doc comment. */
  readonly summary: string;
  readonly isType: boolean;
  /** Where it is declared. */
  readonly file: string;
}

/** Headings, each with the files whose exports go under it. The first that fits takes an export. */
type Subjects = Readonly<Record<string, RegExp>>;

const SUBJECTS: Subjects = {
  'The module and its options': /^src\/(nest\/|engine\/(options|http\/request-user|request\/))/,
  Decorators: /^src\/(declarations\/decorators\/|index)/,
  'Errors, redirects and callbacks': /diagnostics\/|exceptions|error|callbacks/,
  'The engine and its extension points': /^src\/(engine|languages|java\/access)\/|api\/engine/,
  'Pages and components': /^src\/(runtime|declarations)\//,
  'Forms and validation': /^src\/components\/(forms|validation)\//,
  'Links and other built-in components': /^src\/components\//,
  Promises: /\/flow\//,
  'Session stores': /^src\/state\//,
  'Locales, formats and comparisons': /^src\/java\//,
  Other: /./,
};

const JAVA_SUBJECTS: Subjects = {
  Spring: /\/spring\//,
  'The servlet API': /servlet/,
  "Tapestry's classes": /^src\/(components|engine|runtime)\/|framework-/,
  'Commons and logging': /\/(builders|commons|digester|file-utils|log|string-utils)\.ts/,
  Exceptions: /exceptions|throwable|catching/,
  'Files and streams': /\/io\//,
  'Collections and arrays': /collection|arrays|lists|\/maps?\b|iterator|kinds|loops/,
  Numbers: /number\.|numbers|longs|maths|big-|random/,
  'Text, dates and formats': /text|string|character|charset|regex|dates|collator|url-coding|resource-bundle/,
  'Classes, casts and enums': /class|checks|enums|declarations|inherited|unported/,
  'Objects, functions and the rest of the JDK': /./,
};

/** The source of each entry point of package.json, by the name that imports it. */
export const ENTRY_POINTS: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries<string | { types: string }>(JSON.parse(readFileSync('package.json', 'utf8')).exports).flatMap(
    ([path, target]) => (typeof target === 'string' ? [] : [[`nest-tapestry${path.slice(1)}`, sourceOf(target.types)]]),
  ),
);

function sourceOf(declarationFile: string): string {
  return declarationFile.replace(/^\.\/dist\/(modules\/)?/, (_, modules = 'src/') => modules).replace('.d.ts', '.ts');
}

/** The exports of each entry point, types included. */
export function readExports(): Record<string, Export[]> {
  const options = { noLib: true, types: [] };
  const host = ts.createCompilerHost(options);
  // Reading the declarations of dependencies would take most of the time, and no export is theirs.
  host.resolveModuleNameLiterals = (names, importer) =>
    names.map(({ text }) => ({
      resolvedModule: text.startsWith('.')
        ? { resolvedFileName: join(dirname(importer), text.replace(/\.js$/, '.ts')), extension: ts.Extension.Ts }
        : undefined,
    }));
  const program = ts.createProgram(Object.values(ENTRY_POINTS), options, host);
  const checker = program.getTypeChecker();

  function describe(exported: ts.Symbol): Export {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const [summary] = ts.displayPartsToString(symbol.getDocumentationComment(checker)).split('\n\n');
    return {
      name: exported.name,
      summary: summary!.replace(/\s+/g, ' ').replace(/\{@link (\S+?) ?\}/g, '`$1`'),
      isType: !(symbol.flags & ts.SymbolFlags.Value) || exported.declarations!.some(ts.isTypeOnlyExportDeclaration),
      file: symbol.declarations![0]!.getSourceFile().fileName.replace(`${process.cwd()}/`, ''),
    };
  }

  const exportsOf = (file: string) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!).map(describe);
  return Object.fromEntries(Object.entries(ENTRY_POINTS).map(([entry, file]) => [entry, exportsOf(file)]));
}

/** The text of the two pages, by their paths. */
export function exportReferences(exports: Record<string, Export[]>): Record<string, string> {
  const { 'nest-tapestry': main, 'nest-tapestry/java': java, ...others } = exports;
  return {
    [EXPORTS]: generatedPage('Exports', [
      'What each entry point exports, from the doc comments. An editor shows the members of each. ' +
        '`nest-tapestry/java`, which only migrated applications need, has [a page of its own](java-exports.md).',
      '## nest-tapestry',
      ...sectionsOf(main!, SUBJECTS, '###'),
      ...Object.entries(others).flatMap(([entry, list]) => [`## ${entry}`, listOf(list)]),
    ]),
    [JAVA_EXPORTS]: generatedPage('Exports of nest-tapestry/java', [
      "Translated code imports these as `java`, with `import * as java from 'nest-tapestry/java'`. Look here for what " +
        'a name in such code stands for. [Java API](java-api.md) goes the other way, from Java to TypeScript.',
      ...sectionsOf(java!, JAVA_SUBJECTS, '##'),
    ]),
  };
}

function sectionsOf(exports: readonly Export[], subjects: Subjects, level: string): string[] {
  const headings = Object.keys(subjects);
  return headings.flatMap((heading) => {
    const own = exports.filter(({ file }) => headings.find((one) => subjects[one]!.test(file)) === heading);
    return own.length > 0 ? [`${level} ${heading}`, listOf(own)] : [];
  });
}

/** Exports whose comment only names the Java class of the same name share a line. */
function listOf(exports: readonly Export[]): string {
  const sorted = exports.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  const namesakes = sorted.filter(({ name, summary }) => new RegExp(`^\`([a-z]+\\.)+${name}\`\\.$`).test(summary));
  const lines = sorted
    .filter((one) => !namesakes.includes(one))
    .map(({ name, isType, summary }) => `- \`${name}\`${isType ? ' (type)' : ''}: ${summary}`);
  if (namesakes.length > 0) lines.push(`- As in Java: ${namesakes.map(({ name }) => `\`${name}\``).join(', ')}.`);
  return lines.join('\n');
}
