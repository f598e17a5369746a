// Headers with parameters, such as `form-data; name="photo"; filename="me.jpg"`.

import { Charset } from '../../support/resources/index.js';

const PARAMETER = /;[ \t]*([^\s=;]+)[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;
const BEYOND_LATIN_1 = /[^\0-\xff]/;

interface HeaderValue {
  /** What comes before the parameters, in lower case. */
  readonly type: string;
  /** By their names in lower case. */
  readonly parameters: ReadonlyMap<string, string>;
}

/** Other backslashes than those before a quote or a backslash stay: old browsers send Windows paths unescaped. */
export function parseHeader(header: string): HeaderValue {
  const parameters = new Map<string, string>();
  for (const [, name, quoted, bare] of header.matchAll(PARAMETER)) {
    const value = quoted?.replace(/\\(["\\])/g, '$1') ?? bare!.trim().replace(/^"|"$/g, '');
    if (!parameters.has(name!.toLowerCase())) parameters.set(name!.toLowerCase(), value);
  }
  return { type: header.split(';', 1)[0]!.trim().toLowerCase(), parameters };
}

/** Reads `UTF-8'en'na%C3%AFve.txt` (RFC 8187). Undefined if it is malformed or its character set unknown. */
export function decodeExtendedValue(value: string): string | undefined {
  const [, charset = '', text = ''] = /^([^']*)'[^']*'(.*)$/s.exec(value) ?? [];
  return Charset.find(charset)?.urlDecode(text.replaceAll('+', '%2B'));
}

/** A header can only hold Latin-1. Other text is escaped, a download's name in the way that browsers read back. */
export function encodeHeader(lowerCaseName: string, value: string): string {
  if (!BEYOND_LATIN_1.test(value)) return value;
  const wellFormed = value.toWellFormed();
  // Old applications often leave out `inline` or `attachment`.
  const { type, parameters } = parseHeader(/^\s*filename\s*=/i.test(value) ? `inline;${wellFormed}` : wellFormed);
  const fileName = lowerCaseName === 'content-disposition' ? parameters.get('filename') : undefined;
  if (fileName === undefined) return wellFormed.replace(/[^\0-\x7f]+/g, encodeURIComponent);
  const fallback = fileName.replace(/[^ -~]|["\\%]/gu, '_');
  const escaped = encodeURIComponent(fileName).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `${type}; filename="${fallback}"; filename*=UTF-8''${escaped}`;
}
