import type { Charset } from '../../support/resources/index.js';
import { fault } from '../errors.js';

/** The query and form parameters of a request. Names are kept as they are: no brackets or dots are interpreted. */
export class RequestParameters {
  /** Most names come once, and need no list. */
  readonly #values = new Map<string, string | string[]>();
  #count = 0;

  constructor(private readonly limit: number) {}

  get names(): string[] {
    return [...this.#values.keys()];
  }

  first(name: string): string | undefined {
    const values = this.#values.get(name);
    return typeof values === 'object' ? values[0] : values;
  }

  all(name: string): string[] | undefined {
    const values = this.#values.get(name);
    return typeof values === 'string' ? [values] : values?.slice();
  }

  add(name: string, value: string): void {
    if (++this.#count > this.limit) throw fault('request-too-large', undefined, 'fields', this.limit, 'fieldCount');
    const earlier = this.#values.get(name);
    if (typeof earlier === 'object') earlier.push(value);
    else this.#values.set(name, earlier === undefined ? value : [earlier, value]);
  }

  /** URLSearchParams would do, but it knows only UTF-8. */
  addQuery(query: string, charset: Charset): void {
    for (let start = 0, end; start < query.length; start = end + 1) {
      end = query.indexOf('&', start);
      if (end < 0) end = query.length;
      const pair = query.slice(start, end);
      const equals = pair.indexOf('=');
      if (equals >= 0) this.add(charset.urlDecode(pair.slice(0, equals)), charset.urlDecode(pair.slice(equals + 1)));
      else if (pair !== '') this.add(charset.urlDecode(pair), '');
    }
  }

  /** These and then the others. It may give either, so add no more to it. */
  followedBy(others: RequestParameters): RequestParameters {
    if (this.#count === 0) return others;
    others.#values.forEach((values, name) => {
      if (typeof values === 'string') this.add(name, values);
      else for (const value of values) this.add(name, value);
    });
    return this;
  }

  /** Gives the object a property for each name, with a list for one that came several times. */
  copyTo(fields: Record<string, string | string[]>): void {
    this.#values.forEach((values, name) => {
      fields[name] = typeof values === 'string' ? values : values.slice();
    });
  }
}
