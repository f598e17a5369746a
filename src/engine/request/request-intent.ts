import type { RequestContext } from '../../runtime/index.js';
import type { BufferedResponse } from '../http/buffered-response.js';

/** How browsers and Turbo say that they fetch ahead of a click. */
const PURPOSE_HEADERS = ['sec-purpose', 'x-sec-purpose', 'purpose', 'x-purpose', 'x-moz'];

function isPrefetch(context: RequestContext): boolean {
  return PURPOSE_HEADERS.some((name) => {
    const purpose = context.getHeader(name);
    return purpose !== null && /prefetch|prerender|preview/i.test(purpose);
  });
}

/** Whether the answer may never be shown to anyone. */
export function mayGoUnseen(context: RequestContext): boolean {
  return context.method === 'HEAD' || isPrefetch(context);
}

/** For a service that changes something: answers a request that the visitor has not meant, and gives whether it was one. */
export function turnAwayUnmeant(context: RequestContext, response: BufferedResponse): boolean {
  const { method } = context;
  if (method !== 'GET' && method !== 'POST') {
    response.status = 405;
    response.setHeader('allow', 'GET, POST');
  } else if (isPrefetch(context)) {
    // Turbo may keep this answer for the click, but makes the request anew if it is no HTML.
    response.status = 403;
  } else return false;
  response.setHeader('cache-control', 'no-store');
  response.contentType = 'text/plain; charset=UTF-8';
  response.write('This address runs an action, and only for a click or a submit.');
  return true;
}
