import type { RequestContext } from '../../runtime/index.js';

/** The headers by which the same URL gives a page or a part of it. */
export const DECIDING_HEADERS = 'HX-Request, HX-Request-Type, HX-Target, Turbo-Frame';

/** What a request of htmx or Turbo says of the part of the page that it will replace. */
export interface PartialRequest {
  readonly client: 'htmx' | 'turbo';
  /** The id of the element that it asks for. */
  readonly target: string | undefined;
  /** Whether it would put a fragment that it has not asked for in the fragment's own place. */
  readonly takesAny: boolean;
}

export function partialRequestOf(context: RequestContext): PartialRequest | undefined {
  if (context.getHeader('hx-request') === 'true') return htmxRequest(context);
  const target = context.getHeader('turbo-frame') ?? undefined;
  const takesAny = context.getHeader('accept')?.includes('text/vnd.turbo-stream.html') === true;
  return target !== undefined || takesAny ? { client: 'turbo', target, takesAny } : undefined;
}

/** htmx 2 names an element by its id; htmx 4 as `tag#id`, and says when it wants the whole page. */
function htmxRequest(context: RequestContext): PartialRequest | undefined {
  if (context.getHeader('hx-history-restore-request') === 'true') return undefined;
  const type = context.getHeader('hx-request-type');
  const named = context.getHeader('hx-target');
  const source = context.getHeader(type === null ? 'hx-trigger' : 'hx-source');
  const id = type === null && !named?.includes('#') ? named : named?.split('#').slice(1).join('#');
  const isEncoded = type !== null || context.getHeader('hx-target-uri-autoencoded') !== null;
  return {
    client: 'htmx',
    target: id && type !== 'full' ? (isEncoded ? decoded(id) : id) : undefined,
    // Without `hx-target`, the target is the element that was clicked, or for a boosted one the body.
    takesAny: !id || named === source,
  };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
