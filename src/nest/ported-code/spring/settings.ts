import { existsSync, readFileSync } from 'node:fs';
import { SourceFile } from '../../../support/diagnostics/index.js';
import { decodeText, parseCatalog } from '../../../support/resources/index.js';
import { fault } from './errors.js';

export type Entries = Iterable<readonly [unknown, unknown]>;

/** The innermost placeholder, with its default if it has one. */
const PLACEHOLDER = /\$\{((?:(?!\$\{)[^:}])*)(?::((?:(?!\$\{)[^}])*))?\}/;

export function entriesIn(text: string, name = '(a bean file)'): [string, string][] {
  return [...parseCatalog(new SourceFile(name, text))].map(([key, entry]) => [key, entry.text]);
}

/** A later file wins. One that is missing shows when its keys are asked for. */
export function readEntries(files: readonly string[], defaults: Entries): Map<string, string> {
  const read = (name: string): [string, string][] => entriesIn(decodeText(readFileSync(name), { name }), name);
  const given = [...defaults].map(([key, value]) => [String(key), String(value)] as const);
  return new Map([...given, ...files.filter((file) => existsSync(file)).flatMap(read)]);
}

export function fillIn(text: string, entries: ReadonlyMap<string, string>, open: readonly string[] = []): string {
  const match = PLACEHOLDER.exec(text);
  if (!match) return text;
  const [placeholder, key = '', fallback] = match;
  if (open.includes(key)) throw fault('bean-placeholder-circular', undefined, open);
  const value = entries.get(key) ?? process.env[key] ?? fallback;
  if (value === undefined) throw fault('bean-placeholder-unknown', undefined, key, entries.keys());
  const filled = fillIn(value, entries, [...open, key]);
  return fillIn(
    text.replace(placeholder, () => filled),
    entries,
    open,
  );
}
