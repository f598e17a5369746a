// What an application's answer tells caches and browsers, beside what the application and the host have said.

import type { BufferedResponse } from './buffered-response.js';
import type { Exchange } from './exchange.js';
import { keepOwnOrigin } from './referrer-policy.js';

const NOT_SHARED = /\b(?:private|no-store)\b/i;
const FOR_SHARED_CACHES = /^(?:public|s-maxage=.*)$/i;
/** Which page a visitor gets depends on these, also while there is no session. */
const DECIDING_HEADERS = 'Accept-Language, Cookie';

/** Call it last, when all cookies are known. */
export function completeHeaders(response: BufferedResponse, exchange: Exchange): void {
  response.headers ??= {};
  const { headers } = response;
  const caching = headers['cache-control'] ?? exchange.responseHeader('cache-control')?.toString();
  const setsCookie = response.cookies !== undefined || exchange.responseHeader('set-cookie') !== undefined;
  const isPrivate = setsCookie || response.isRestricted;
  if (caching === undefined) {
    if (isPrivate || response.hasSession) headers['cache-control'] = 'private, no-cache';
  } else if (isPrivate) headers['cache-control'] = madePrivate(caching);

  if (!caching?.includes('immutable'))
    headers.vary = withDecidingHeaders(headers.vary, exchange.responseHeader('vary'));
  keepOwnOrigin(response, exchange);
}

/** A `Cache-Control` value that lets only the visitor's own browser keep the response. */
export function madePrivate(caching: string): string {
  if (NOT_SHARED.test(caching)) return caching;
  return ['private', ...listed(caching).filter((directive) => !FOR_SHARED_CACHES.test(directive))].join(', ');
}

function withDecidingHeaders(own: string | undefined, ofHost: unknown): string {
  if (own === undefined && ofHost === undefined) return DECIDING_HEADERS;
  const names = listed([ofHost, own, DECIDING_HEADERS].join());
  return names.includes('*') ? '*' : [...new Map(names.map((name) => [name.toLowerCase(), name])).values()].join(', ');
}

function listed(header: string): string[] {
  return header
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}
