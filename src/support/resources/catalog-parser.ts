import type { Location, SourceFile } from '../diagnostics/index.js';
import { fault } from './errors.js';

interface CatalogEntry {
  readonly text: string;
  /** Where the key starts. */
  readonly location: Location;
}

/** The lines of one entry, joined, with escapes still in place. */
interface LogicalLine {
  readonly text: string;
  readonly offset: number;
}

const LINES = /([ \t\f]*)([^\r\n]*)(?:\r\n?|\n|$)/g;
const KEY_END = /[=: \t\f]/;
const SEPARATOR = /^[ \t\f]*[=:]?[ \t\f]*/;
const ESCAPES = /\\(u.{0,4}|.)/gs;
const CONTROLS: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** Reads the format of `java.util.Properties`. Of a repeated key the last wins. */
export function parseCatalog(source: SourceFile): Map<string, CatalogEntry> {
  const entries = new Map<string, CatalogEntry>();
  for (const { text, offset } of logicalLines(source.text)) {
    const location = source.locationAt(offset);
    const key = text.slice(0, keyLength(text));
    const value = text.slice(key.length).replace(SEPARATOR, '');
    entries.set(unescape(key, location), { text: unescape(value, location), location });
  }
  return entries;
}

function* logicalLines(catalog: string): Generator<LogicalLine> {
  let text = '';
  let offset = 0;
  // The last match is always an empty line, which ends an entry that the file left open.
  for (const match of catalog.matchAll(LINES)) {
    const [, indent = '', line = ''] = match;
    if (text === '') {
      if (line === '' || line.startsWith('#') || line.startsWith('!')) continue;
      offset = match.index + indent.length;
    }
    if (isContinued(line)) {
      text += line.slice(0, -1);
    } else {
      yield { text: text + line, offset };
      text = '';
    }
  }
}

function isContinued(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

function keyLength(line: string): number {
  let end = 0;
  while (end < line.length && !KEY_END.test(line[end]!)) end += line[end] === '\\' ? 2 : 1;
  return end;
}

function unescape(text: string, location: Location): string {
  return text.replace(ESCAPES, (escape, body: string) => {
    if (!body.startsWith('u')) return CONTROLS[body] ?? body;
    if (!/^u[\da-fA-F]{4}$/.test(body)) throw fault('catalog-escape-malformed', location, escape);
    return String.fromCharCode(parseInt(body.slice(1), 16));
  });
}
