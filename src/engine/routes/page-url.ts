import type { Class } from '../../declarations/model/index.js';
import type { Application } from '../application/application.js';
import { fault } from '../errors.js';
import type { Sources } from '../application/sources.js';
import { fault as routeFault } from './errors.js';
import { type NamedValues, type PageRoute, urlText, type UrlValues, valueIn } from './page-route.js';

/** Where a link leads: a path, and a query that may be empty. */
export interface Destination {
  readonly path: string;
  readonly query: string;
}

/** The URL of a page that has a path, if the values fill it. Those that it has no place for go in the query. */
export function destinationOf(
  route: PageRoute,
  values: NamedValues,
  context: { readonly sources: Sources },
): Destination | undefined {
  const path = route.pathFor(values);
  if (path === undefined) return undefined;
  return { path, query: queryOf(values, route.names, context) };
}

/** The same for the parameters of a link. Values that are given in order need no names. */
export function destinationFor(
  route: PageRoute,
  parameters: readonly unknown[],
  context: { readonly sources: Sources },
): Destination | undefined {
  if (isNamed(parameters[0]) || parameters.length > route.names.length)
    return destinationOf(route, namedValues(parameters, route, route.pageName), context);
  const path = route.pathFor(parameters);
  return path === undefined ? undefined : { path, query: '' };
}

/** Whether the first parameter of a link holds all its values by name. */
export function isNamed(parameter: unknown): parameter is object {
  return typeof parameter === 'object' && parameter !== null && !(parameter instanceof Date);
}

export function queryOf(
  values: NamedValues,
  taken: readonly string[],
  { sources: { charset } }: { readonly sources: Sources },
  separator = '&',
): string {
  let query = '';
  for (const name of values instanceof Map ? (values as Map<string, unknown>).keys() : Object.keys(values)) {
    if (taken.includes(name)) continue;
    const value = valueIn(values, name);
    for (const one of Array.isArray(value) ? (value as unknown[]) : [value]) {
      if (one === undefined || one === null || one === '') continue;
      query += `${query === '' ? '' : separator}${charset.urlEncode(String(name))}=${charset.urlEncode(urlText(one))}`;
    }
  }
  return query;
}

/** A path of this site, with the values added to its query. The path may be a visitor's, as that to go to after a login. */
export function localUrl(url: string, values: UrlValues, context: { readonly sources: Sources }): string {
  // A browser takes a backslash for a slash, and drops tabs and line ends.
  if (!/^\/(?![/\\])\P{Cc}*$/u.test(url)) throw routeFault('redirect-not-local', undefined, url);
  const query = queryOf(values, [], context);
  return query === '' ? url : url.replace(/^[^#]*/, (start) => `${start}${start.includes('?') ? '&' : '?'}${query}`);
}

/** What a link to the page would lead to, for whoever has no request. */
export function urlOfPage(application: Application, page: string | Class, values: UrlValues): string {
  const name = typeof page === 'string' ? page : application.sources.pageNameOf(page)!;
  const route = application.routes.of(name);
  const { path, query } = (route && destinationOf(route, values, application)) ?? {
    path: application.servletPath,
    query: [queryOf(values, [], application), `service=page/${application.sources.charset.urlEncode(name)}`]
      .filter(Boolean)
      .join('&'),
  };
  return query ? `${path}?${query}` : path;
}

/** The parameters of a link by name: they are one map or object, or the values of the path in order. */
export function namedValues(
  parameters: readonly unknown[],
  route: PageRoute | undefined,
  pageName: string,
): NamedValues {
  const [first] = parameters;
  if (isNamed(first)) return first as NamedValues;
  const names = route?.names ?? [];
  if (parameters.length > names.length) throw fault('route-values-unfit', undefined, pageName, names);
  return new Map(parameters.map((value, index) => [names[index]!, value]));
}
