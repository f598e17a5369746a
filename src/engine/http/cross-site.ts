import type { TapestryError } from '../../support/diagnostics/index.js';
import type { RequestContext } from '../../runtime/index.js';
import { fault } from '../errors.js';
import type { CrossSiteOptions } from '../options.js';

/**
 * Refuses a request that the browser says another origin has caused. Browsers set these headers themselves, so no
 * token is needed; a client that sends neither is no browser, and has no cookies of a victim's.
 */
export function refuseCrossSite(context: RequestContext, target: string, options: CrossSiteOptions | undefined): void {
  const [site, origin] = [context.getHeader('sec-fetch-site'), context.getHeader('origin')];
  if (site === null ? origin === null || isOwn(origin, context) : site === 'same-origin' || site === 'none') return;
  // A link that is followed has no Origin header.
  const source = origin ?? URL.parse(context.getHeader('referer') ?? '')?.origin;
  if (
    options?.open?.includes(target) ||
    options?.trustedOrigins?.some(
      (trusted) => URL.parse(trusted)?.origin === source && source !== 'null' && source !== undefined,
    )
  )
    return;
  throw refusal(context, target, source);
}

/** A hidden origin and a proxy that rewrites Host both look like another site. Their errors say so. */
function refusal(context: RequestContext, target: string, source: string | undefined): TapestryError {
  const site = context.getHeader('sec-fetch-site');
  if (site === null && source === 'null') return fault('request-origin-hidden', undefined, target);
  const host = site === null ? (context.getHeader('host') ?? '') : undefined;
  return fault('request-cross-site', undefined, target, source === 'null' ? undefined : source, host);
}

/** The scheme is left out, since a proxy that ends TLS may not be trusted to report it. */
function isOwn(origin: string, context: RequestContext): boolean {
  const host = URL.parse(origin)?.host;
  return (
    host !== undefined && (host === context.getHeader('host') || host === URL.parse(context.getAbsoluteURL('/'))?.host)
  );
}
