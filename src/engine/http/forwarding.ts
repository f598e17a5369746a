import type { Exchange } from './exchange.js';

/** The request as a GET of another URL, from a visitor who already has the cookies that were set so far. */
export function forwarded(exchange: Exchange, url: string, setCookies: readonly string[] = []): Exchange {
  // Of two cookies with one name, the first is read.
  const cookie = [...setCookies.map((header) => header.split(';', 1)[0]!).reverse(), exchange.headers.cookie ?? []]
    .flat()
    .join('; ');
  return {
    method: 'GET',
    url,
    headers: { ...exchange.headers, cookie, 'if-none-match': undefined, 'if-modified-since': undefined },
    secure: exchange.secure,
    host: exchange.host,
    body: undefined,
    request: exchange.request,
    response: exchange.response,
    responseHeader: (name) => exchange.responseHeader(name),
    onEnd: (listener) => exchange.onEnd(listener),
  };
}
