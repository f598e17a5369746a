import { Double, Integer, isException, isNull, Lists, Long, NumberFormatException } from '../index.js';

const XML_ENTITIES: Readonly<Record<string, string>> = { '"': 'quot', '&': 'amp', "'": 'apos', '<': 'lt', '>': 'gt' };
const CONTROL_ESCAPES: Readonly<Record<string, string>> = { '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r' };

/** The `ArrayUtils` of Commons Lang, to which null is an empty array. */
export const ArrayUtils = {
  indexOf: (array: readonly unknown[], element: unknown): number => Lists.indexOf(array ?? [], element),
  add: <T>(array: readonly T[], element: T): T[] => [...(array ?? []), element],
  addAll: <T>(array: readonly T[], others: readonly T[]): T[] =>
    isNull(array ?? others) ? null! : [...(array ?? []), ...(others ?? [])],
};

function orElse<T>(parse: (text: string) => T): (text: string, fallback?: number) => T | number {
  return (text, fallback = 0) => {
    try {
      return isNull(text) ? fallback : parse(text);
    } catch (error) {
      if (!isException(error, NumberFormatException)) throw error;
      return fallback;
    }
  };
}

/** The `NumberUtils` of Commons Lang. */
export const NumberUtils = {
  toInt: orElse(Integer.parseInt),
  toLong: orElse(Long.parseLong),
  toDouble: orElse(Double.parseDouble),
};

function escapedForScript(character: string): string {
  if (`'"\\/`.includes(character)) return `\\${character}`;
  return `\\${CONTROL_ESCAPES[character] ?? `u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`}`;
}

/** The `StringEscapeUtils` of Commons Lang 2. */
export const StringEscapeUtils = {
  escapeXml: (text: string): string =>
    text?.replace(/["&'<>\x80-\uffff]/g, (one) => `&${XML_ENTITIES[one] ?? `#${one.charCodeAt(0)}`};`) ?? null!,
  escapeJavaScript: (text: string): string => text?.replace(/['"\\/]|[^ -\x7f]/g, escapedForScript) ?? null!,
  escapeSql: (text: string): string => text?.replaceAll("'", "''") ?? null!,
};

/** The `FilenameUtils` of Commons IO, which knows the separators of both Unix and Windows. */
export const FilenameUtils = {
  getName: (path: string): string => path?.replace(/^.*[/\\]/s, '') ?? null!,
  getBaseName: (path: string): string => FilenameUtils.removeExtension(FilenameUtils.getName(path)),
  getExtension: (path: string): string => path?.slice(FilenameUtils.removeExtension(path).length + 1) ?? null!,
  removeExtension: (path: string): string => path?.replace(/\.[^./\\]*$/, '') ?? null!,
};
