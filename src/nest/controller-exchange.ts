import { Readable } from 'node:stream';
import { type Exchange, URL_ENCODED } from '../engine/index.js';

/** Who asks for a page: `@RenderPage()`, or a call of `PageRenderer`, which may show an error or have no request. */
export type Caller = 'decorator' | 'code' | 'error' | 'offline';

/** A request that Nest has routed to a controller. Where that has read a form with files, the page gets its fields. */
export function controllerExchange(plain: Exchange, caller: Caller): Exchange {
  const { headers, body, request } = plain;
  const exchange = Object.create(plain, { caller: { value: caller } }) as Exchange;
  const isUnread = body instanceof Readable && !body.readableDidRead;
  if (isUnread || !/^multipart\//i.test(headers['content-type'] ?? '')) return exchange;
  return Object.defineProperties(exchange, {
    headers: { value: { ...headers, 'content-type': URL_ENCODED } },
    body: { value: (request as { body?: unknown }).body },
  });
}

/** A made-up GET, for a page that is rendered without a request. */
export function offlineExchange(baseUrl = 'http://localhost'): Exchange & { caller: Caller } {
  const { protocol, host } = new URL(baseUrl);
  const request = { method: 'GET', url: '/', headers: { host } };
  return {
    ...request,
    caller: 'offline',
    secure: protocol === 'https:',
    host,
    body: undefined,
    request,
    response: {},
    responseHeader: () => undefined,
    onEnd: () => undefined,
  };
}

/** Undefined for a request that came by a page's own URL. */
export function callerOf(exchange: Exchange): Caller | undefined {
  return (exchange as { caller?: Caller }).caller;
}
