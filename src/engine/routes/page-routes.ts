import { pagePathOf, urlFieldsOf } from '../../declarations/decorators/index.js';
import type { Class } from '../../declarations/model/index.js';
import { fault } from '../errors.js';
import { escapePath } from '../http/addresses.js';
import { PageRoute } from './page-route.js';

export interface RouteMatch {
  readonly route: PageRoute;
  readonly values: Readonly<Record<string, string>>;
}

/** The readable paths of one application. */
export class PageRoutes {
  readonly #byPage = new Map<string, PageRoute>();
  readonly #fixed = new Map<string, RouteMatch>();
  /** By the text before their first parameter, up to a slash; so a path is only tried on routes that could fit it. */
  readonly #variable = new Map<string, PageRoute[]>();
  #longestStem = 0;

  get all(): Iterable<PageRoute> {
    return this.#byPage.values();
  }

  get isEmpty(): boolean {
    return this.#byPage.size === 0;
  }

  add(pageName: string, type: Class, prefixOf: (path: string) => string): void {
    const { path, location } = pagePathOf(type)!;
    const absolute = path.startsWith('/') ? path : `/${path}`;
    const route = new PageRoute(pageName, (prefixOf(absolute) + absolute).replace(/(?<=.)\/$/, ''), location);
    for (const field of urlFieldsOf(type)) {
      if (field.source === 'path' && !route.names.includes(field.name))
        throw fault('route-value-unknown', field.location, field.name, path, route.names);
    }
    const start = /^[^:*{]*\/(?=[^/]*[:*{])/.exec(route.pattern)?.[0];
    const stem = start && escapePath(start);
    const address = escapePath(route.pattern);
    const shape = ({ pattern }: PageRoute): string => pattern.replace(/([:*])\w+/g, '$1');
    const rival =
      stem === undefined
        ? this.#fixed.get(address)?.route
        : this.#variable.get(stem)?.find((other) => shape(other) === shape(route));
    if (rival) throw fault('route-taken', location, path, rival.pageName, rival.location);
    this.#byPage.set(pageName, route);
    this.#longestStem = Math.max(this.#longestStem, stem?.length ?? 0);
    if (stem === undefined) this.#fixed.set(address, { route, values: {} });
    else this.#variable.set(stem, [...(this.#variable.get(stem) ?? []), route]);
  }

  of(pageName: string): PageRoute | undefined {
    return this.isEmpty ? undefined : this.#byPage.get(pageName);
  }

  /** The route with the longest fixed start wins. */
  match(path: string): RouteMatch | undefined {
    if (this.isEmpty) return undefined;
    const fixed = this.#fixed.get(path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path);
    if (fixed) return fixed;
    for (
      let end = path.lastIndexOf('/', this.#longestStem);
      end >= 0;
      end = end === 0 ? -1 : path.lastIndexOf('/', end - 1)
    ) {
      for (const route of this.#variable.get(path.slice(0, end + 1)) ?? []) {
        const values = route.match(path);
        if (values) return { route, values };
      }
    }
    return undefined;
  }
}
