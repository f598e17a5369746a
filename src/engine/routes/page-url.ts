import { fault } from '../errors.js';
import type { Conversation } from '../request/conversation.js';
import { type PageRoute, urlText, type UrlValues } from './page-route.js';

/** Where a link leads: a path, and a query that may be empty. */
export interface Destination {
  readonly path: string;
  readonly query: string;
}

/** The URL of a page that has a path, if the values fill it. Those that it has no place for go in the query. */
export function destinationOf(
  route: PageRoute,
  values: UrlValues,
  conversation: Conversation,
): Destination | undefined {
  const path = route.pathFor(values);
  return path === undefined ? undefined : { path, query: queryOf(values, route.names, conversation) };
}

export function queryOf(values: UrlValues, taken: readonly string[], { sources: { charset } }: Conversation): string {
  return Object.entries(values)
    .filter(([name]) => !taken.includes(name))
    .flatMap(([name, value]) => [value].flat().map((one: unknown) => [name, one] as const))
    .filter(([, value]) => value !== undefined && value !== null && value !== '')
    .map(([name, value]) => `${charset.urlEncode(name)}=${charset.urlEncode(urlText(value))}`)
    .join('&');
}

/** The parameters of a link by name: they are one map or object, or the values of the path in order. */
export function namedValues(parameters: readonly unknown[], route: PageRoute | undefined, pageName: string): UrlValues {
  const [first] = parameters;
  if (first instanceof Map) return Object.fromEntries(first) as UrlValues;
  if (typeof first === 'object' && first !== null && !(first instanceof Date)) return first as UrlValues;
  const names = route?.names ?? [];
  if (parameters.length > names.length) throw fault('route-values-unfit', undefined, pageName, names);
  return Object.fromEntries(parameters.map((value, index) => [names[index]!, value]));
}
