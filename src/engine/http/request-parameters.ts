import type { Charset } from '../../resources/index.js';
import { fault } from '../errors.js';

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

  /** URLSearchParams would do, but it knows only UTF-8 and has no limit. */
  addEncoded(text: string, charset: Charset): void {
    for (let start = 0; start < text.length;) {
      const ampersand = text.indexOf('&', start);
      const pair = text.slice(start, ampersand < 0 ? undefined : ampersand);
      start += pair.length + 1;
      const equals = pair.indexOf('=');
      if (equals >= 0) this.add(charset.urlDecode(pair.slice(0, equals)), charset.urlDecode(pair.slice(equals + 1)));
      else if (pair !== '') this.add(charset.urlDecode(pair), '');
    }
  }
}
