import { sep } from 'node:path';
import { errorToJson } from '../check/index.js';
import type { TapestryError } from '../../support/diagnostics/index.js';
import type { PortedClass } from './classes/index.js';
import type { Conversion } from './decorators/index.js';
import type { Migration } from './migrate.js';
import type { RemainingFile } from './remaining/index.js';

interface MethodCount {
  readonly translated: number;
  readonly total: number;
}

const JSON_VERSION = 1;
const COMPONENT = 'org.apache.tapestry.AbstractComponent';
const MOST_PAGES_NAMED = 4;

/** What was done and what is left, with paths relative to `workingFolder` where they lie in it. */
export function formatSummary(migration: Migration, workingFolder: string): string {
  const { folder, classes, javaFaults, leftOut, notRun, remaining, warnings, conversion } = migration;
  const sections = [
    listed('Java files that were left out:', javaFaults.map(describeFault)),
    listed(
      'Classes that were left out, since nothing in the web application leads to them:',
      describeByPackage(leftOut),
    ),
    listed(
      'Listeners and servlets that are not run:',
      notRun.map(({ className, location }) => `${className}, at ${location}`),
    ),
    listed('Not converted; what there is of these stays XML:', conversion?.kept.map(describeFault) ?? []),
    listed('Errors that the application had already:', errorsOf(migration).map(describeFault)),
    listed('Warnings:', describeWarnings(warnings)),
    listed(
      'Left to write, with what may block most pages first. These throw when they are called:',
      remaining.flatMap(describeFile),
    ),
    [
      describeClasses(classes),
      describeMethods(classes),
      describePageMethods(migration),
      conversion && describeConversion(conversion),
      ...adviceOn(migration),
    ]
      .filter(Boolean)
      .join('\n'),
    `Wrote the project to ${folder}. In that folder, run:\n\n  npm install\n  npm run check\n  npm run start:dev`,
  ];
  const text = sections.filter(Boolean).join('\n\n');
  return workingFolder.endsWith(sep) ? text : text.replaceAll(workingFolder + sep, '');
}

/** The summary as `--json` prints it. */
export function summaryToJson(migration: Migration): object {
  const { folder, classes, javaFaults, leftOut, notRun, remaining, warnings, conversion } = migration;
  const stubs = classes.filter(({ hasSource }) => !hasSource).length;
  const members = remaining.flatMap(({ subject, path, members }) =>
    members.map(({ name, reason, pages, location }) => ({
      class: subject,
      member: name,
      file: `src/${path}`,
      reason,
      at: location?.toString() ?? null,
      pages,
    })),
  );
  return {
    version: JSON_VERSION,
    folder,
    classes: { translated: classes.length - stubs, stubs },
    methods: countMethods(classes.filter((one) => !isLibraryStub(one))),
    pageMethods: countMethods(pageClassesOf(migration)),
    remaining: members.sort((a, b) => b.pages.length - a.pages.length),
    leftOut,
    notRun: notRun.map(({ className }) => className),
    javaFaults: javaFaults.map(errorToJson),
    errors: errorsOf(migration).map(errorToJson),
    warnings: warnings.map(errorToJson),
    notConverted: conversion?.kept.map(errorToJson),
  };
}

function listed(title: string, lines: readonly string[]): string {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)].join('\n') : '';
}

function describeFault({ location, message }: TapestryError): string {
  return location ? `${location}: ${message}` : message;
}

/** Those of one kind share their fix. */
function describeWarnings(warnings: readonly TapestryError[]): string[] {
  return [...new Set(warnings.map(({ fix }) => fix))].flatMap((fix) => [
    ...warnings.filter((warning) => warning.fix === fix).map(describeFault),
    ...(fix ? [`  fix: ${fix}`] : []),
  ]);
}

function describeByPackage(classNames: readonly string[]): string[] {
  const packages = new Map<string, string[]>();
  for (const name of classNames) {
    const dot = name.lastIndexOf('.');
    const owner = dot < 0 ? '(no package)' : name.slice(0, dot);
    packages.set(owner, [...(packages.get(owner) ?? []), name.slice(dot + 1)]);
  }
  return [...packages].map(([owner, names]) => `${owner}: ${names.join(', ')}`);
}

/** Members that are left for one reason and block as many pages share a line. */
function describeFile(file: RemainingFile): string[] {
  const { subject, path, hasSource, members, pages } = file;
  const lines = new Map<string, string[]>();
  for (const { name, location, reason, pages: own } of members) {
    const why = hasSource && location ? `, at ${location}: ${reason}` : isLibraryStub(file) ? '' : `: ${reason}`;
    const rest = why + (own.length === pages.length ? '' : ` (${countPages(own)})`);
    lines.set(rest, [...(lines.get(rest) ?? []), name]);
  }
  const named = pages.length > 0 && pages.length <= MOST_PAGES_NAMED ? ` (${pages.join(', ')})` : '';
  const head = `${countPages(pages)}${named}: ${subject}, in src/${path}`;
  return [head, ...[...lines].map(([rest, names]) => `  ${names.join(', ')}${rest}`)];
}

function countPages({ length }: readonly string[]): string {
  return `${length || 'no'} ${length > 1 ? 'pages' : 'page'}`;
}

/** Whether a stub stands for a library's class, and not for one that the application's XML and templates name. */
function isLibraryStub({ path }: { readonly path: string }): boolean {
  return path.startsWith('stubs/');
}

function describeClasses(classes: readonly PortedClass[]): string {
  const stubs = classes.filter(({ hasSource }) => !hasSource).length;
  return `Classes: ${classes.length - stubs} from Java source, ${stubs} as stubs.`;
}

function describeMethods(classes: readonly PortedClass[]): string {
  const { translated, total } = countMethods(classes.filter((one) => !isLibraryStub(one)));
  const stubbed = countMethods(classes.filter(isLibraryStub)).total;
  const libraries = stubbed > 0 ? ` Members of library stubs to write: ${stubbed}.` : '';
  const share = translated > 0 ? ` (${Math.floor((100 * translated) / total)}%)` : '';
  return `Methods: ${translated} translated${share}, ${total - translated} not ported.${libraries}`;
}

function describePageMethods(migration: Migration): string {
  const { translated, total } = countMethods(pageClassesOf(migration));
  return total > 0 ? `Methods of pages and components: ${translated} of ${total} translated.` : '';
}

function describeConversion({ replaced, kept }: Conversion): string {
  return `Specifications: ${replaced.length} now decorators or options, ${kept.length} not converted. The model is unchanged.`;
}

function adviceOn({ check: { layout }, classes }: Migration): string[] {
  const unread = classes.length > 0 && !classes.some(({ hasSource }) => hasSource) ? layout.javaSources : [];
  return unread.map((sources) => `To translate the Java in ${sources}, migrate again with --java and that folder.`);
}

function errorsOf({ check }: Migration): TapestryError[] {
  return check.diagnostics.flatMap(({ severity, error }) => (severity === 'error' ? error : []));
}

function countMethods(classes: readonly PortedClass[]): MethodCount {
  const methods = classes.flatMap((one) => one.methods);
  return { translated: methods.filter(({ translated }) => translated).length, total: methods.length };
}

/** The classes with source that are pages or components, or that those extend. */
function pageClassesOf({ classes, check }: Migration): PortedClass[] {
  const named = check.unported.filter(({ roles }) => roles.includes('page') || roles.includes('component'));
  const own = classes.filter(({ javaNames }) => named.some((needs) => javaNames.includes(needs.class)));
  return classes.filter(
    (one) =>
      one.hasSource &&
      (own.includes(one) ||
        one.superclasses.includes(COMPONENT) ||
        own.some(({ superclasses }) => superclasses.includes(one.javaNames[0]!))),
  );
}
