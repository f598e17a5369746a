import { sep } from 'node:path';
import { excerpt, formatError, type Location, type TapestryError } from '../../../support/diagnostics/index.js';
import type { CheckResult } from '../check-application.js';
import type { PageStatus } from './page-status.js';
import type { NeededMember, NeededMethod, UnportedClass } from './work-list.js';

const JSON_VERSION = 1;

/** The result for a terminal, with paths relative to `folder` where they lie in it. */
export function formatReport(result: CheckResult, folder: string): string {
  const { diagnostics, unported, pages } = result;
  const sections = [
    ...diagnostics.map(({ error, severity }) => formatError(error, severity)),
    ...(unported.length > 0 ? [['Classes to port:', ...unported.flatMap(describeClass)].join('\n')] : []),
    ...describeStops(pages),
    summaryOf(result),
  ];
  const text = sections.join('\n\n');
  return folder.endsWith(sep) ? text : text.replaceAll(folder + sep, '');
}

/** The result as `--json` prints it. */
export function toJson({ layout, diagnostics, unported, pages, runningPages, requested }: CheckResult): object {
  return {
    version: JSON_VERSION,
    diagnostics: diagnostics.map(({ severity, error }) => ({ severity, ...errorToJson(error) })),
    unported: unported.map(classToJson),
    pages: pages.map(({ stoppedBy, ...page }) => ({ ...page, stoppedBy: stoppedBy && errorToJson(stoppedBy) })),
    runningPages,
    requested,
    layout,
  };
}

function describeClass(unported: UnportedClass): string[] {
  const { roles, namedAt, properties, listeners, methods, staticFields, staticMethods } = unported;
  const names = (members: readonly NeededMember[]): string[] => members.map(({ name }) => name);
  const calls = (members: readonly NeededMethod[]): string[] =>
    members.flatMap(({ name, arities }) => arities.map((arity) => `${name}(${Array(arity).fill('_').join(', ')})`));
  const needs = {
    properties: properties.map(({ name, written }) => (written ? `${name} (written)` : name)),
    listeners: names(listeners),
    methods: calls(methods),
    statics: [...names(staticFields), ...calls(staticMethods)],
  };
  const others = namedAt.length > 1 ? ` and ${count(namedAt.length - 1, 'other place')}` : '';
  return [
    `  ${unported.class} (${roles.join(', ')}), named at ${namedAt[0]}${others}`,
    ...Object.entries(needs).flatMap(([kind, members]) =>
      members.length > 0 ? `    ${kind}: ${members.join(', ')}` : [],
    ),
  ];
}

/** Each obstacle once, with the one that stops most pages first. */
function describeStops(pages: readonly PageStatus[]): string[] {
  const stopped = new Map<string, string[]>();
  for (const { name, stoppedBy } of pages) {
    if (!stoppedBy) continue;
    const { code, message, location } = stoppedBy;
    const place = location && code !== 'java-not-ported' ? `${location}: ` : '';
    const obstacle = `${place}${code}: ${message.replaceAll('\n', '\n    ')}`;
    stopped.set(obstacle, [...(stopped.get(obstacle) ?? []), name]);
  }
  const lines = [...stopped]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([obstacle, names]) => [`  ${obstacle}`, `    ${count(names.length, 'page')}: ${names.join(', ')}`]);
  return lines.length > 0 ? [['What stopped a request:', ...lines].join('\n')] : [];
}

function summaryOf({ diagnostics, unported, pages, runningPages }: CheckResult): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const counts = [
    count(errors, 'error'),
    count(diagnostics.length - errors, 'warning'),
    `${count(unported.length, 'class', 'classes')} to port`,
  ];
  return `${counts.join(', ')}. Pages that run: ${runningPages} of ${pages.length}.`;
}

function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${number} ${number === 1 ? singular : plural}`;
}

export function errorToJson({ code, location, message, fix, related }: TapestryError): object {
  const source = location && excerpt(location, 0)[0]?.text;
  return {
    code,
    ...placeOf(location),
    message,
    source: source ?? null,
    fix: fix ?? null,
    related: related.map(placeOf),
  };
}

function classToJson({ class: name, roles, namedAt, ...needs }: UnportedClass): object {
  const lists = Object.entries(needs).map(([kind, members]: [string, readonly NeededMember[]]) => [
    kind,
    members.map(({ location, ...member }) => ({ ...member, ...placeOf(location) })),
  ]);
  return { class: name, roles, namedAt: namedAt.map(placeOf), ...Object.fromEntries(lists) };
}

function placeOf(location: Location | undefined): object {
  return { file: location?.file ?? null, line: location?.line ?? null, column: location?.column ?? null };
}
