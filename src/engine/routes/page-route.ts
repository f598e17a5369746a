import { match, parse, pathToRegexp, type Token } from 'path-to-regexp';
import type { Location } from '../../support/diagnostics/index.js';
import { fault } from '../errors.js';
import { escapePath } from '../http/addresses.js';

export type UrlValues = Readonly<Record<string, unknown>>;

/** An expression gives a map, where code gives an object. */
export type NamedValues = UrlValues | ReadonlyMap<string, unknown>;

export function valueIn(values: NamedValues, name: string): unknown {
  return values instanceof Map ? values.get(name) : (values as UrlValues)[name];
}

const NEEDS_ESCAPE = /[^\w.~-]/;

/** The readable path of a page, such as `/books/:id`. */
export class PageRoute {
  /** Of the path's parameters, in order. */
  readonly names: readonly string[];
  readonly tokens: readonly Token[];
  readonly #match: ReturnType<typeof match>;

  constructor(
    readonly pageName: string,
    /** With the context path. */
    readonly pattern: string,
    readonly location: Location,
  ) {
    try {
      const { keys } = pathToRegexp(pattern);
      this.names = keys.map((key) => key.name);
      this.#match = match(pattern, { sensitive: true, encodePath: escapePath });
      this.tokens = parse(pattern, { encodePath: escapePath }).tokens;
    } catch (error) {
      throw fault('route-invalid', location, pattern, error);
    }
  }

  /** The values in a path, if it is this page's. */
  match(path: string): Readonly<Record<string, string>> | undefined {
    try {
      const found = this.#match(path);
      return found
        ? Object.fromEntries(Object.entries(found.params).map(([name, value]) => [name, [value].flat().join('/')]))
        : undefined;
    } catch {
      // A malformed escape.
      return undefined;
    }
  }

  /** The path for these values, by name or in order; undefined if one that it needs is missing. */
  pathFor(values: NamedValues | readonly unknown[]): string | undefined {
    return fill(
      this.tokens,
      Array.isArray(values) ? values : this.names.map((name) => valueIn(values as NamedValues, name)),
      this.names,
    );
  }

  /** The parameters that the path needs, and that these values do not fill. */
  missingIn(values: NamedValues): string[] {
    const needed = this.tokens.filter((token) => 'name' in token);
    return needed
      .filter(({ name, type }) => segmentsFor(valueIn(values, name), type === 'wildcard') === undefined)
      .map(({ name }) => name);
  }
}

/** An optional group whose values are missing is left out. */
function fill(tokens: readonly Token[], values: readonly unknown[], names: readonly string[]): string | undefined {
  let path = '';
  for (const token of tokens) {
    let text;
    if (token.type === 'text') text = token.value;
    else if (token.type === 'group') text = fill(token.tokens, values, names) ?? '';
    else text = segmentsFor(values[names.indexOf(token.name)], token.type === 'wildcard');
    if (text === undefined) return undefined;
    path += text;
  }
  return path;
}

/** What stands in a path for the value of a parameter; undefined if the value cannot fill it. */
export function segmentsFor(value: unknown, isWildcard: boolean): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (Number.isSafeInteger(value)) return String(value);
  if (!isWildcard) return segmentFor(typeof value === 'string' ? value : urlText(value));
  const segments = urlText(value).split('/').filter(Boolean).map(segmentFor);
  return segments.length === 0 || segments.includes(undefined) ? undefined : segments.join('/');
}

/** Browsers resolve "." and "..", however they are escaped. */
function segmentFor(text: string): string | undefined {
  if (text === '.' || text === '..') return undefined;
  return NEEDS_ESCAPE.test(text) ? encodeURIComponent(text.toWellFormed()) : text;
}

export function urlText(value: unknown): string {
  return (value instanceof Date ? value.toISOString() : String(value)).toWellFormed();
}
