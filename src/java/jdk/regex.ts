import { LRUCache } from 'lru-cache';
import { fault } from '../errors.js';

const LEADING_FLAGS = /^\(\?([imsu]+)\)/;
const ESCAPE_OR_BRACKET = /\\Q(.*?)(?:\\E|$)|\\([pP])\{(\w+)\}|\\(.)|[[\]]/gs;
const REPLACEMENT_PART = /\\(.)|\$(\d+)|\$\{(\w+)\}|[\\$]/gs;

const POSIX_CLASSES: ReadonlyMap<string, string> = new Map([
  ['Lower', 'a-z'],
  ['Upper', 'A-Z'],
  ['Alpha', 'a-zA-Z'],
  ['Digit', '0-9'],
  ['Alnum', 'a-zA-Z0-9'],
  ['XDigit', '0-9a-fA-F'],
  ['Punct', '!-/:-@\\[-`{-~'],
  ['Graph', '!-~'],
  ['Print', ' -~'],
  ['Blank', ' \\t'],
  ['Space', ' \\t-\\r'],
  ['Cntrl', '\\0-\\x1f\\x7f'],
  ['ASCII', '\\0-\\x7f'],
]);

const ANCHORS: Readonly<Record<string, string>> = {
  A: '(?<![^])',
  z: '(?![^])',
  Z: '(?=\\r?\\n?(?![^]))',
  R: '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
};

const translations = new LRUCache<string, { anywhere: RegExp; whole: RegExp }>({ max: 200, memoMethod: translate });

export function matches(text: string, pattern: string): boolean {
  return translations.memo(pattern).whole.test(text);
}

/** As `String.split`: no captured groups, and with a limit of 0 no empty strings at the end. */
export function split(text: string, pattern: string, limit = 0): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { index, 0: separator } of text.matchAll(translations.memo(pattern).anywhere)) {
    if (parts.length === limit - 1) break;
    if (index + separator.length === 0) continue;
    parts.push(text.slice(start, index));
    start = index + separator.length;
  }
  if (parts.length === 0) return [text];
  parts.push(text.slice(start));
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

export function replace(text: string, pattern: string, replacement: string, which: 'first' | 'all'): string {
  let [result, start] = ['', 0];
  for (const match of text.matchAll(translations.memo(pattern).anywhere)) {
    result += text.slice(start, match.index) + expand(replacement, match);
    start = match.index + match[0].length;
    if (which === 'first') break;
  }
  return result + text.slice(start);
}

function expand(replacement: string, match: RegExpExecArray): string {
  return replacement.replace(REPLACEMENT_PART, (part, escaped?: string, digits: string = '', name?: string) => {
    if (escaped !== undefined) return escaped;
    if (name !== undefined && match.groups && name in match.groups) return match.groups[name] ?? '';
    // The group's number takes as many digits as still name a group.
    for (let length = digits.length; length > 0; length--) {
      const group = Number(digits.slice(0, length));
      if (group < match.length) return (match[group] ?? '') + digits.slice(length);
    }
    throw fault('argument-invalid', undefined, 'a reference to a group', `"${part}"`);
  });
}

function translate(pattern: string): { anywhere: RegExp; whole: RegExp } {
  const flags = new Set(LEADING_FLAGS.exec(pattern)?.[1]?.replaceAll('u', ''));
  let inClass = false;

  const namedClass = (letter: string, name: string): string => {
    const members = POSIX_CLASSES.get(name);
    if (members && !inClass) return `[${letter === 'P' ? '^' : ''}${members}]`;
    if (members && letter === 'p') return members;
    flags.add('u');
    return `\\${letter}{${name.replace(/^Is/, '')}}`;
  };

  const source = pattern
    .replace(LEADING_FLAGS, '')
    .replace(ESCAPE_OR_BRACKET, (part, quoted?: string, letter?: string, name?: string, escaped?: string) => {
      if (quoted !== undefined) return literally(quoted);
      if (name !== undefined) return namedClass(letter!, name);
      if (escaped !== undefined) return /[a-z\d]/i.test(escaped) ? (ANCHORS[escaped] ?? part) : literally(escaped);
      // JavaScript would silently read a class within a class as something else.
      if (inClass && part === '[') throw fault('regex-invalid', undefined, pattern, undefined);
      inClass = part === '[';
      return part;
    });

  try {
    const options = [...flags].join('');
    return {
      anywhere: new RegExp(source, `${options}g`),
      whole: new RegExp(`${ANCHORS.A}(?:${source})${ANCHORS.z}`, options),
    };
  } catch (error) {
    throw fault('regex-invalid', undefined, pattern, error);
  }
}

function literally(text: string): string {
  return text.replace(/[^a-z\d]/gi, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
