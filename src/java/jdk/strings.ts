import { type Bytes, bytesOf, charsetOf, type Encoding, signedBytes } from '../io/bytes.js';
import { Pattern } from '../regex/pattern.js';
import { formatString, Locale } from '../text/index.js';
import { checkedIndex, checkedRange } from '../values/bounds.js';
import { present } from '../values/catching.js';
import { checkedSize } from '../values/guards.js';
import { elementsOf, isNull } from '../values/kinds.js';
import { type Comparator, javaCompare } from '../values/order.js';
import { javaString, type PrintedType } from '../values/printing.js';
import { Character } from './characters.js';

/** `String.valueOf` of an object. Its type, such as `'double[]'`, tells how the numbers in it print. */
export function text(value: unknown, type?: PrintedType): string {
  return javaString(value, type);
}

/** `String.valueOf` of a double, as in `2.0`. */
export function doubleText(value: number): string {
  return javaString(value, 'double');
}

/** `String.valueOf` of a float. */
export function floatText(value: number): string {
  return javaString(value, 'float');
}

/** Unlike JavaScript's, it fails outside the text. */
export function charAt(source: string, index: number): string {
  return source[checkedIndex(index, source.length, 'text')]!;
}

/** Unlike JavaScript's, it fails outside the text. */
export function substring(source: string, start: number, end: number = source.length): string {
  return source.slice(...checkedRange(start, end, source.length, 'text'));
}

/** Unlike JavaScript's, it trims control characters and leaves a no-break space. */
export function trim(source: string): string {
  return stripped(source, (character) => character <= ' ');
}

/** The text without the characters at its ends that a test is true of. */
export function stripped(source: string, strips: (character: string) => boolean, ends = 'both'): string {
  let [start, end] = [0, source.length];
  while (ends !== 'end' && start < end && strips(source[start]!)) start++;
  while (ends !== 'start' && start < end && strips(source[end - 1]!)) end--;
  return source.slice(start, end);
}

/** It is a class so that a session can hold it. */
export class CaseInsensitiveOrder implements Comparator<string> {
  compare(left: string, right: string): number {
    return Strings.compareToIgnoreCase(left, right);
  }
}

/** `String.CASE_INSENSITIVE_ORDER`. */
export const CASE_INSENSITIVE_ORDER: Comparator<string> = Object.freeze(new CaseInsensitiveOrder());

/** The methods of `java.lang.String` that JavaScript lacks, or has with another meaning. */
export const Strings = {
  fromBytes: (bytes: Bytes, encoding?: Encoding): string => charsetOf(encoding).decode(bytesOf(bytes)),

  fromPartOfBytes: (bytes: Bytes, offset: number, length: number, encoding?: Encoding): string =>
    charsetOf(encoding).decode(bytesOf(bytes, offset, length)),

  fromChars: (characters: readonly string[], offset: number, count: number): string =>
    substring(characters.join(''), offset, offset + count),

  getBytes: (source: string, encoding?: Encoding): number[] => signedBytes(charsetOf(encoding).encode(present(source))),

  getChars(source: string, start: number, end: number, target: string[], offset: number): void {
    const part = substring(source, start, end);
    checkedRange(offset, offset + part.length, target.length, 'text');
    for (let index = 0; index < part.length; index++) target[offset + index] = part[index]!;
  },

  codePointAt: (source: string, index: number): number =>
    source.codePointAt(checkedIndex(index, source.length, 'text'))!,

  /** A number is the code of a character. */
  indexOf(source: string, part: string | number, from = 0): number {
    return typeof part === 'number' && part < 0 ? -1 : source.indexOf(sought(part), from);
  },

  lastIndexOf(source: string, part: string | number, from = Infinity): number {
    return from < 0 || (typeof part === 'number' && part < 0) ? -1 : source.lastIndexOf(sought(part), from);
  },

  startsWith: (source: string, part: string, from: number): boolean =>
    from >= 0 && from <= source.length && source.startsWith(present(part), from),

  regionMatches(
    source: string,
    ignoresCase: boolean,
    from: number,
    other: string,
    otherFrom: number,
    count: number,
  ): boolean {
    if (Math.min(from, otherFrom) < 0 || from + count > source.length || otherFrom + count > other.length) return false;
    const [left, right] = [source.slice(from, from + count), other.slice(otherFrom, otherFrom + count)];
    return count <= 0 || (ignoresCase ? fold(left) === fold(right) : left === right);
  },

  equalsIgnoreCase: (source: string, other: string): boolean =>
    present(source) === other || (!isNull(other) && fold(source) === fold(other)),

  compareToIgnoreCase: (source: string, other: string): number => javaCompare(fold(source), fold(other)),

  toUpperCase: (source: string, locale: Locale): string => source.toLocaleUpperCase(locale.toLanguageTag()),

  toLowerCase: (source: string, locale: Locale): string => source.toLocaleLowerCase(locale.toLanguageTag()),

  isBlank: (source: string): boolean => Strings.strip(source) === '',

  strip: (source: string, ends?: 'start' | 'end'): string => stripped(source, Character.isWhitespace, ends),

  repeat: (source: string, count: number): string =>
    checkedSize(checkedSize(count) * source.length) ? source.repeat(count) : '',

  /** JavaScript's `padStart` and `padEnd`, within the size that a text may have. */
  pad: (source: string, end: 'padStart' | 'padEnd', length: number, filler: string): string =>
    source[end](checkedSize(length), filler),

  replace(source: string, old: unknown, fresh: unknown): string {
    const replacement = javaString(present(fresh));
    return source.replaceAll(javaString(present(old)), () => replacement);
  },

  replaceAll: (source: string, pattern: string, fresh: string): string =>
    Pattern.compile(pattern).matcher(source).replaceAll(fresh),

  replaceFirst: (source: string, pattern: string, fresh: string): string =>
    Pattern.compile(pattern).matcher(source).replaceFirst(fresh),

  matches: (source: string, pattern: string): boolean => Pattern.matches(pattern, source),

  split: (source: string, pattern: string, limit?: number): string[] => Pattern.compile(pattern).split(source, limit),

  join: (separator: unknown, parts: unknown): string =>
    elementsOf(present(parts))
      .map((part) => javaString(part))
      .join(javaString(present(separator))),

  format(
    ...args: [pattern: string, args: readonly unknown[]] | [Locale, pattern: string, args: readonly unknown[]]
  ): string {
    const [locale, pattern, values] = args.length === 2 ? [undefined, ...args] : args;
    return formatString(pattern, values ?? [null], locale instanceof Locale ? locale : undefined);
  },
};

function sought(part: string | number): string {
  return typeof part === 'number' ? String.fromCodePoint(part) : present(part);
}

function fold(source: string): string {
  return Array.from(source, (character) => Character.toLowerCase(Character.toUpperCase(character))).join('');
}
