import type { Location, Report } from '../../support/diagnostics/index.js';
import type { Declared, Named } from './declarations.js';
import { fault } from './errors.js';

/** A part of a specification, with the place that stated each of its attributes. */
export type Merged<T> = T & { readonly origins: Readonly<Record<string, Location>> };

/** What a part of each list is called in an error. */
const NOUNS: Readonly<Record<string, string>> = {
  assets: 'asset',
  beans: 'bean',
  bindings: 'binding',
  components: 'component',
  componentTypes: 'component type',
  configuration: 'setting',
  extensions: 'extension',
  initializers: 'property',
  injections: 'field',
  libraries: 'library',
  meta: 'meta property',
  pages: 'page',
  parameters: 'parameter',
  properties: 'property',
  reservedParameters: 'reserved parameter',
  services: 'service',
};

/** These tell where something was said, not what, so two sources cannot disagree about them. */
const PROVENANCE = new Set(['location', 'valueLocation', 'classFile', 'homes', 'resource', 'implied']);

export interface MergeRules {
  /** The form in which two values of an attribute are compared, so that a class equals its Java name. */
  canonical(attribute: string, value: unknown): unknown;
  readonly report: Report;
}

/** The union of what the sources state about one thing: lists by name, all else attribute by attribute. */
export function merge<T extends Declared>(subject: string, sources: readonly T[], rules: MergeRules): Merged<T> {
  const merged: Record<string, unknown> = {};
  const origins: Record<string, Location> = {};
  const lists: Record<string, readonly Named[]> = {};
  for (const source of sources) {
    for (const attribute in source) {
      const value: unknown = source[attribute];
      if (value === undefined) continue;
      if (attribute in NOUNS) lists[attribute] = lists[attribute]?.concat(value as Named[]) ?? (value as Named[]);
      else if (PROVENANCE.has(attribute)) merged[attribute] ??= value;
      else if (!(attribute in merged)) {
        merged[attribute] = value;
        origins[attribute] = source.location;
      } else if (rules.canonical(attribute, value) !== rules.canonical(attribute, merged[attribute])) {
        const values: [string, string] = [show(value), show(merged[attribute])];
        rules.report(fault('merge-conflict', source.location, subject, attribute, values, origins[attribute]!));
      }
    }
  }
  for (const attribute in lists) merged[attribute] = mergeByName(NOUNS[attribute]!, lists[attribute]!, rules);
  return Object.assign(merged, { origins }) as Merged<T>;
}

export function byName<T extends Named, R>(parts: readonly T[], complete: (part: Merged<T>) => R): Map<string, R> {
  return new Map(parts.map((part) => [part.name, complete(part as Merged<T>)]));
}

function mergeByName(noun: string, parts: readonly Named[], rules: MergeRules): Named[] {
  if (parts.length === 0) return [];
  const groups = new Map<string, Named[]>();
  for (const part of parts) groups.set(part.name, [...(groups.get(part.name) ?? []), part]);
  return Array.from(groups, ([name, group]) => merge(`the ${noun} "${name}"`, group, rules));
}

function show(value: unknown): string {
  return typeof value === 'function' ? value.name : JSON.stringify(value);
}
