import { compile, match, type ParamData, pathToRegexp } from 'path-to-regexp';
import type { Location } from '../../diagnostics/index.js';
import { fault } from '../errors.js';
import { escapePath } from '../http/addresses.js';

export type UrlValues = Readonly<Record<string, unknown>>;

/** The readable path of a page, such as `/books/:id`. */
export class PageRoute {
  /** Of the path's parameters, in order. */
  readonly names: readonly string[];
  readonly #match: ReturnType<typeof match>;
  readonly #compile: ReturnType<typeof compile>;
  readonly #wildcards: ReadonlySet<string>;

  constructor(
    readonly pageName: string,
    /** With the context path. */
    readonly pattern: string,
    readonly location: Location,
  ) {
    try {
      const { keys } = pathToRegexp(pattern);
      this.names = keys.map((key) => key.name);
      this.#wildcards = new Set(keys.filter((key) => key.type === 'wildcard').map((key) => key.name));
      this.#match = match(pattern, { sensitive: true, encodePath: escapePath });
      this.#compile = compile(pattern, { encodePath: escapePath });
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

  /** The path for these values; undefined if one that it needs is missing. */
  pathFor(values: UrlValues): string | undefined {
    const given = this.names.filter((name) => values[name] !== undefined && values[name] !== null);
    const parts: ParamData = Object.fromEntries(
      given.map((name) => [
        name,
        this.#wildcards.has(name) ? urlText(values[name]).split('/').filter(Boolean) : urlText(values[name]),
      ]),
    );
    // Browsers resolve these, however they are escaped.
    if (
      Object.values(parts)
        .flat()
        .some((part) => part === '.' || part === '..')
    )
      return undefined;
    try {
      return this.#compile(parts);
    } catch {
      return undefined;
    }
  }
}

export function urlText(value: unknown): string {
  return (value instanceof Date ? value.toISOString() : String(value)).toWellFormed();
}
