import { checkedSize } from '../values/guards.js';
import { elementsOf, isNull } from '../values/kinds.js';
import { javaString } from '../values/printing.js';
import { IllegalArgumentException } from '../values/exceptions.js';
import { Character } from './characters.js';
import { Strings, stripped, trim } from './strings.js';

/** Most of these give null for null. */
function passingNull<Args extends unknown[], R>(change: (text: string, ...args: Args) => R) {
  return (text: string, ...args: Args): R => (isNull(text) ? null! : change(text, ...args));
}

/** Null or nothing stands for white space. */
function among(characters: string | undefined): (character: string) => boolean {
  return isNull(characters) ? Character.isWhitespace : (character) => characters.includes(character);
}

function allAre(test: (character: string) => boolean): (text: string, ifEmpty?: boolean) => boolean {
  return (text, ifEmpty = true) => (text === '' ? ifEmpty : !isNull(text) && text.split('').every(test));
}

function padding(text: string, width: number, filler: string | undefined): string {
  return ''.padEnd(checkedSize(Math.max(width - text.length, 0)), filler || ' ');
}

function endsAlike(end: 'start' | 'end', ignoresCase: boolean): (text: string, part: string) => boolean {
  return (text, part) =>
    isNull(text) || isNull(part)
      ? isNull(text) && isNull(part)
      : Strings.regionMatches(text, ignoresCase, end === 'start' ? 0 : text.length - part.length, part, 0, part.length);
}

function tokens(text: string, separators: string | undefined, most: number, keepsEmpty: boolean): string[] {
  const [separates, found] = [among(separators), [] as string[]];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    if (!separates(text[index]!)) continue;
    const ends = keepsEmpty || index > start;
    if (ends && found.length === most - 1) break;
    if (ends) found.push(text.slice(start, index));
    start = index + 1;
  }
  return start < text.length || (keepsEmpty && text !== '') ? [...found, text.slice(start)] : found;
}

/** The `StringUtils` of Commons Lang 2. */
export const StringUtils = {
  isEmpty: (text: string): boolean => !text,
  isNotEmpty: (text: string): boolean => !!text,
  isBlank: (text: string): boolean => !text || Strings.isBlank(text),
  isNotBlank: (text: string): boolean => !StringUtils.isBlank(text),
  isAlpha: allAre(Character.isLetter),
  isAlphanumeric: allAre(Character.isLetterOrDigit),
  isNumeric: allAre(Character.isDigit),
  isWhitespace: allAre(Character.isWhitespace),
  length: (text: string): number => text?.length ?? 0,

  defaultString: (text: string, fallback = ''): string => text ?? fallback,
  defaultIfEmpty: (text: string, fallback: string): string => text || fallback,
  defaultIfBlank: (text: string, fallback: string): string => (StringUtils.isBlank(text) ? fallback : text),

  trim: passingNull(trim),
  trimToEmpty: (text: string): string => trim(text ?? ''),
  trimToNull: (text: string): string => trim(text ?? '') || null!,
  strip: passingNull((text, characters?: string) => stripped(text, among(characters))),
  stripStart: passingNull((text, characters: string) => stripped(text, among(characters), 'start')),
  stripEnd: passingNull((text, characters: string) => stripped(text, among(characters), 'end')),
  stripToEmpty: (text: string): string => Strings.strip(text ?? ''),
  stripToNull: (text: string): string => Strings.strip(text ?? '') || null!,
  deleteWhitespace: passingNull((text) => tokens(text, undefined, 0, false).join('')),
  normalizeSpace: passingNull((text) => tokens(text, undefined, 0, false).join(' ')),
  chomp: passingNull((text) => text.replace(/(\r\n|\r|\n)$/, '')),
  chop: passingNull((text) => text.slice(0, text.endsWith('\r\n') ? -2 : -1)),

  equals: (text: string, other: string): boolean => (text ?? null) === (other ?? null),
  equalsIgnoreCase: (text: string, other: string): boolean =>
    isNull(text) ? isNull(other) : Strings.equalsIgnoreCase(text, other),
  startsWith: endsAlike('start', false),
  startsWithIgnoreCase: endsAlike('start', true),
  endsWith: endsAlike('end', false),
  endsWithIgnoreCase: endsAlike('end', true),
  indexOf: (text: string, part: string, from = 0): number =>
    isNull(text) || isNull(part) ? -1 : text.indexOf(part, from),
  lastIndexOf: (text: string, part: string): number => (isNull(text) || isNull(part) ? -1 : text.lastIndexOf(part)),
  contains: (text: string, part: string): boolean => StringUtils.indexOf(text, part) >= 0,
  containsIgnoreCase: (text: string, part: string): boolean =>
    !isNull(text) &&
    !isNull(part) &&
    `${text} `.split('').some((_, at) => Strings.regionMatches(text, true, at, part, 0, part.length)),
  countMatches: (text: string, part: string): number => (text && part ? text.split(part).length - 1 : 0),

  substring: passingNull((text, start: number, end?: number) => text.slice(start, end)),
  left: passingNull((text, length: number) => text.slice(0, Math.max(length, 0))),
  right: passingNull((text, length: number) => (length > 0 ? text.slice(-length) : '')),
  mid: passingNull((text, start: number, length: number) =>
    text.slice(Math.max(start, 0)).slice(0, Math.max(length, 0)),
  ),
  substringBefore: passingNull((text, part: string) =>
    !isNull(part) && text.includes(part) ? text.slice(0, text.indexOf(part)) : text,
  ),
  substringAfter: passingNull((text, part: string) =>
    !isNull(part) && text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '',
  ),
  substringBeforeLast: passingNull((text, part: string) =>
    part && text.includes(part) ? text.slice(0, text.lastIndexOf(part)) : text,
  ),
  substringAfterLast: passingNull((text, part: string) =>
    part && text.includes(part) ? text.slice(text.lastIndexOf(part) + part.length) : '',
  ),
  substringBetween(text: string, open: string, close: string = open): string {
    const start = StringUtils.indexOf(text, open);
    const end = start < 0 ? -1 : StringUtils.indexOf(text, close, start + open.length);
    return end < 0 ? null! : text.slice(start + open.length, end);
  },
  abbreviate: passingNull((text, width: number) => {
    if (width < 4) throw new IllegalArgumentException('Minimum abbreviation width is 4');
    return text.length > width ? `${text.slice(0, width - 3)}...` : text;
  }),

  split: passingNull((text, separators?: string, most: number = 0) => tokens(text, separators, most, false)),
  splitPreserveAllTokens: passingNull((text, separators?: string) => tokens(text, separators, 0, true)),
  join: (parts: unknown, separator?: string): string =>
    isNull(parts)
      ? null!
      : elementsOf(parts)
          .map((part) => javaString(part ?? ''))
          .join(separator ?? ''),

  replace: passingNull((text, old: string, fresh: string, most: number = -1) => {
    let count = 0;
    return old && !isNull(fresh) ? text.replaceAll(old, () => (most < 0 || count++ < most ? fresh : old)) : text;
  }),
  replaceOnce: (text: string, old: string, fresh: string): string => StringUtils.replace(text, old, fresh, 1),
  replaceChars: passingNull((text, old: string, fresh: string) =>
    old ? text.replace(/./gs, (one) => (old.includes(one) ? (fresh?.[old.indexOf(one)] ?? '') : one)) : text,
  ),
  remove: (text: string, part: string): string => StringUtils.replace(text, part, ''),
  removeStart: passingNull((text, part: string) => (part && text.startsWith(part) ? text.slice(part.length) : text)),
  removeEnd: passingNull((text, part: string) => (part && text.endsWith(part) ? text.slice(0, -part.length) : text)),

  repeat: passingNull((text, count: number) => Strings.repeat(text, Math.max(count, 0))),
  leftPad: passingNull((text, width: number, filler?: string) => padding(text, width, filler) + text),
  rightPad: passingNull((text, width: number, filler?: string) => text + padding(text, width, filler)),
  center: passingNull((text, width: number, filler?: string) => {
    const shifted = padding(text, text.length + ((width - text.length) >> 1), filler) + text;
    return shifted + padding(shifted, width, filler);
  }),

  upperCase: passingNull((text) => text.toUpperCase()),
  lowerCase: passingNull((text) => text.toLowerCase()),
  capitalize: passingNull((text) => Character.toUpperCase(text.slice(0, 1)) + text.slice(1)),
  uncapitalize: passingNull((text) => Character.toLowerCase(text.slice(0, 1)) + text.slice(1)),
  reverse: passingNull((text) => [...text].reverse().join('')),
};
