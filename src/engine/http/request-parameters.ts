import type { Charset } from '../../support/resources/index.js';
import { fault } from '../errors.js';

const PERCENT = 37;
export const AMPERSAND = 38;
const PLUS = 43;
const EQUALS = 61;

/** The query and form parameters of a request. Names are kept as they are: no brackets or dots are interpreted. */
export class RequestParameters {
  readonly #values = new Map<string, string[]>();
  #count = 0;

  constructor(private readonly limit: number) {}

  get names(): string[] {
    return [...this.#values.keys()];
  }

  get(name: string): string[] | undefined {
    return this.#values.get(name);
  }

  add(name: string, value: string): void {
    if (++this.#count > this.limit) throw fault('request-too-large', undefined, 'fields', this.limit, 'fieldCount');
    const values = this.#values.get(name);
    if (values) values.push(value);
    else this.#values.set(name, [value]);
  }

  addPairs(pairs: readonly string[]): void {
    for (let index = 0; index < pairs.length; index += 2) this.add(pairs[index]!, pairs[index + 1]!);
  }

  addQuery(query: string, charset: Charset): void {
    this.addPairs(decodePairs(query, (text) => charset.urlDecode(text), this.limit + 1));
  }
}

/** Gives names and values in turn. URLSearchParams would do, but it knows only UTF-8 and has no limit. */
export function decodePairs(text: string, decode: (escaped: string) => string, most: number): string[] {
  const pairs: string[] = [];
  for (let start = 0, end; start < text.length && pairs.length < 2 * most; start = end + 1) {
    let equals = -1;
    let isNameEscaped = false;
    let isValueEscaped = false;
    for (end = start; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === AMPERSAND) break;
      if (code === EQUALS && equals < 0) equals = end;
      else if (code !== PERCENT && code !== PLUS && code < 128) continue;
      else if (equals < 0) isNameEscaped = true;
      else isValueEscaped = true;
    }
    if (end === start) continue;
    const name = text.slice(start, equals < 0 ? end : equals);
    const value = equals < 0 ? '' : text.slice(equals + 1, end);
    pairs.push(isNameEscaped ? decode(name) : name, isValueEscaped ? decode(value) : value);
  }
  return pairs;
}
