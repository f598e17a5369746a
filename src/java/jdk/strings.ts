import { formatString, type Locale } from '../text/index.js';
import { javaCompare } from '../values/equality.js';
import { checkedIndex, checkedRange, checkedSize } from '../values/guards.js';
import { elementsOf } from '../values/kinds.js';
import { javaString } from '../values/printing.js';
import type { Functions, Methods } from './method-table.js';
import { matches, replace, split } from './regex.js';

export const STRING_METHODS: Methods<string> = {
  'int length()': (text) => text.length,
  'boolean isEmpty()': (text) => text === '',
  'boolean isBlank()': (text) => text.trim() === '',
  'char charAt(int)': (text, index: number) => text[checkedIndex(index, text.length)],
  'int codePointAt(int)': (text, index: number) => text.codePointAt(checkedIndex(index, text.length)),
  'String substring(int)': (text, start: number) => substring(text, start, text.length),
  'String substring(int, int)': substring,
  'String subSequence(int, int)': substring,
  'int indexOf(String)': (text, part: string) => text.indexOf(part),
  'int indexOf(int)': (text, code: number) => text.indexOf(String.fromCharCode(code)),
  'int indexOf(String, int)': (text, part: string, from: number) => text.indexOf(part, from),
  'int lastIndexOf(String)': (text, part: string) => text.lastIndexOf(part),
  'int lastIndexOf(int)': (text, code: number) => text.lastIndexOf(String.fromCharCode(code)),
  'int lastIndexOf(String, int)': (text, part: string, from: number) => (from < 0 ? -1 : text.lastIndexOf(part, from)),
  'boolean contains(String)': (text, part: string) => text.includes(part),
  'boolean startsWith(String)': (text, part: string) => text.startsWith(part),
  'boolean startsWith(String, int)': (text, part: string, from: number) => from >= 0 && text.startsWith(part, from),
  'boolean endsWith(String)': (text, part: string) => text.endsWith(part),
  'boolean contentEquals(String)': (text, other: string) => text === other,
  'boolean equalsIgnoreCase(Object)': (text, other: unknown) => typeof other === 'string' && fold(text) === fold(other),
  'int compareToIgnoreCase(String)': compareIgnoringCase,
  'String toUpperCase()': (text) => text.toUpperCase(),
  'String toUpperCase(Locale)': (text, locale: Locale) => text.toLocaleUpperCase(locale.toLanguageTag()),
  'String toLowerCase()': (text) => text.toLowerCase(),
  'String toLowerCase(Locale)': (text, locale: Locale) => text.toLocaleLowerCase(locale.toLanguageTag()),
  'String trim()': trim,
  'String strip()': (text) => text.trim(),
  'String concat(String)': (text, other: string) => text + other,
  'String repeat(int)': (text, count: number) =>
    checkedSize(checkedSize(count) * text.length) ? text.repeat(count) : '',
  'String intern()': (text) => text,
  'String replace(String, String)': (text, old: string, fresh: string) => text.replaceAll(old, () => fresh),
  'String replaceAll(String, String)': (text, pattern: string, fresh: string) => replace(text, pattern, fresh, 'all'),
  'String replaceFirst(String, String)': (text, pattern: string, fresh: string) =>
    replace(text, pattern, fresh, 'first'),
  'boolean matches(String)': matches,
  'String[] split(String)': split,
  'String[] split(String, int)': split,
  'char[] toCharArray()': (text) => text.split(''),
  'byte[] getBytes()': (text) => [...new Int8Array(Buffer.from(text))],
  'char charValue()': (text) => text,

  // JavaScript's names, for templates that never were Java.
  'boolean includes(String)': (text, part: string) => text.includes(part),
  'String slice(int)': (text, start: number) => text.slice(start),
  'String slice(int, int)': (text, start: number, end: number) => text.slice(start, end),
  'String padStart(int, String)': (text, length: number, filler: string) => text.padStart(checkedSize(length), filler),
  'String padEnd(int, String)': (text, length: number, filler: string) => text.padEnd(checkedSize(length), filler),
};

export const STRING_STATICS: Functions = {
  'new()': () => '',
  'new(List)': (characters: unknown[]) => join('', characters),
  'new(String)': (text: string) => text,
  'String valueOf(Text)': (text: string) => text,
  'String format(Locale, String, Object...)': (locale: Locale, pattern: string, args: unknown[]) =>
    formatString(pattern, args, locale),
  'String format(String, Object...)': (pattern: string, args: unknown[]) => formatString(pattern, args),
  'String join(String, Collection)': join,
  'String join(String, Object...)': join,
};

export const CHARACTER_STATICS: Functions = {
  'new(char)': (character: string) => character,
  'char valueOf(char)': (character: string) => character,
  'String toString(char)': (character: string) => character,
  'boolean isDigit(char)': (character: string) => /\p{Nd}/u.test(character),
  'boolean isLetter(char)': (character: string) => /\p{L}/u.test(character),
  'boolean isLetterOrDigit(char)': (character: string) => /[\p{L}\p{Nd}]/u.test(character),
  'boolean isUpperCase(char)': (character: string) => /\p{Uppercase}/u.test(character),
  'boolean isLowerCase(char)': (character: string) => /\p{Lowercase}/u.test(character),
  'boolean isWhitespace(char)': (character: string) => /[^\S\xa0\u2007\u202f\ufeff]/.test(character),
  'char toUpperCase(char)': (character: string) => oneCharacter(character.toUpperCase(), character),
  'char toLowerCase(char)': (character: string) => oneCharacter(character.toLowerCase(), character),
  'int getNumericValue(char)': (character: string) => (/[a-z\d]/i.test(character) ? parseInt(character, 36) : -1),
};

/** Text that grows, as `java.lang.StringBuffer` and `StringBuilder`. */
export class StringBuffer {
  text: string;

  /** A number is a capacity, which means nothing here. */
  constructor(start: unknown = '') {
    this.text = typeof start === 'number' ? '' : javaString(start);
  }

  toString(): string {
    return this.text;
  }
}

export const STRING_BUFFER_METHODS: Methods<StringBuffer> = {
  'append(Text)': (buffer, text: string) => splice(buffer, buffer.text.length, buffer.text.length, text),
  'insert(int, Text)': (buffer, index: number, text: string) => splice(buffer, index, index, text),
  'replace(int, int, String)': splice,
  'delete(int, int)': (buffer, start: number, end: number) => splice(buffer, start, end, ''),
  'deleteCharAt(int)': (buffer, index: number) =>
    splice(buffer, checkedIndex(index, buffer.text.length), index + 1, ''),
  'void setCharAt(int, char)': (buffer, index: number, character: string) =>
    void splice(buffer, checkedIndex(index, buffer.text.length), index + 1, character),
  'void setLength(int)': (buffer, length: number) => {
    buffer.text = buffer.text.slice(0, checkedSize(length)).padEnd(length, '\0');
  },
  'reverse()': (buffer) => splice(buffer, 0, buffer.text.length, [...buffer.text].reverse().join('')),
  ...Object.fromEntries(
    Object.entries(STRING_METHODS)
      .filter(([signature]) => / (length|isEmpty|charAt|substring|indexOf|lastIndexOf)\(/.test(signature))
      .map(([signature, body]) => [signature, (buffer: StringBuffer, ...args: never[]) => body(buffer.text, ...args)]),
  ),
};

export function compareIgnoringCase(left: unknown, right: unknown): number {
  return javaCompare(fold(javaString(left)), fold(javaString(right)));
}

export function join(separator: string, parts: unknown): string {
  return elementsOf(parts)
    .map((part) => javaString(part))
    .join(separator);
}

function substring(text: string, start: number, end: number): string {
  return text.slice(...checkedRange(start, end, text.length));
}

/** Java trims control characters and the space, but no other white space. */
function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text[start]! <= ' ') start++;
  while (start < end && text[end - 1]! <= ' ') end--;
  return text.slice(start, end);
}

function fold(text: string): string {
  return Array.from(text, (character) => oneCharacter(character.toUpperCase(), character).toLowerCase()).join('');
}

function oneCharacter(mapped: string, original: string): string {
  return mapped.length === original.length ? mapped : original;
}

function splice(buffer: StringBuffer, start: number, end: number, inserted: string): StringBuffer {
  const { text } = buffer;
  checkedRange(start, Math.min(end, text.length), text.length);
  buffer.text = text.slice(0, start) + inserted + text.slice(end);
  return buffer;
}
