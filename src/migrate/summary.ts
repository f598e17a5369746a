import { sep } from 'node:path';
import type { TapestryError } from '../diagnostics/index.js';
import type { PortedClass } from './classes/index.js';
import type { Conversion } from './decorators/index.js';
import type { Migration } from './migrate.js';

/** What was done and what is left, with paths relative to `workingFolder` where they lie in it. */
export function formatSummary(migration: Migration, workingFolder: string): string {
  const { folder, classes, javaFaults, conversion } = migration;
  const sections = [
    listed('Java files that were left out:', javaFaults.map(describeFault)),
    listed('Not ported; these throw an error when they are called:', classes.flatMap(describeUnported)),
    listed('Not converted; what there is of these stays XML:', conversion?.kept.map(describeFault) ?? []),
    [
      describeClasses(classes),
      describeMethods(classes),
      conversion && describeConversion(conversion),
      ...adviceOn(migration),
    ]
      .filter(Boolean)
      .join('\n'),
    `Wrote the project to ${folder}. In that folder, run:\n\n  npm install\n  npm run start:dev`,
  ];
  const text = sections.filter(Boolean).join('\n\n');
  return workingFolder.endsWith(sep) ? text : text.replaceAll(workingFolder + sep, '');
}

function listed(title: string, lines: readonly string[]): string {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)].join('\n') : '';
}

function describeFault({ location, message }: TapestryError): string {
  return location ? `${location}: ${message}` : message;
}

function describeUnported({ javaNames, path, methods, hasSource }: PortedClass): string[] {
  const left = methods.filter(({ translated }) => !translated);
  if (left.length === 0) return [];
  const lines = hasSource
    ? left.map(({ name, reason, location }) => `${name}, at ${location}: ${reason}`)
    : [`${left.map(({ name }) => name).join(', ')}: ${left[0]!.reason}`];
  return [`${javaNames[0]}, in src/${path}`, ...lines.map((line) => `  ${line}`)];
}

function describeClasses(classes: readonly PortedClass[]): string {
  const stubs = classes.filter(({ hasSource }) => !hasSource).length;
  return `Classes: ${classes.length - stubs} from Java source, ${stubs} as stubs.`;
}

function describeMethods(classes: readonly PortedClass[]): string {
  const methods = classes.flatMap((one) => one.methods);
  const translated = methods.filter((method) => method.translated).length;
  const share = translated > 0 ? ` (${Math.floor((100 * translated) / methods.length)}%)` : '';
  return `Methods: ${translated} translated${share}, ${methods.length - translated} not ported.`;
}

function describeConversion({ replaced, kept }: Conversion): string {
  return `Specifications: ${replaced.length} now decorators or options, ${kept.length} not converted. The model is unchanged.`;
}

function adviceOn({ check: { diagnostics, layout }, classes }: Migration): string[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const unread = classes.length > 0 && !classes.some(({ hasSource }) => hasSource) ? layout.javaSources : [];
  return [
    ...(errors > 0
      ? [`Errors that the application had already: ${errors}. "npm run check" in the project lists them.`]
      : []),
    ...unread.map((sources) => `To translate the Java in ${sources}, migrate again with --java and that folder.`),
  ];
}
