// What web.xml asks of a servlet container, which is not here to do it.

import type { TapestryError } from '../../diagnostics/index.js';
import type { WebDescriptor } from '../../xml/index.js';
import { fault } from '../errors.js';

/** The one filter whose work is done here. */
export const REDIRECT_FILTER = 'org.apache.tapestry.RedirectFilter';

/** A warning for each security constraint and filter that does not apply. */
export function unenforcedRules(descriptor: WebDescriptor | undefined): TapestryError[] {
  if (!descriptor) return [];
  return [
    ...descriptor.securityConstraints.map(({ urlPatterns, restricted, location }) =>
      fault('constraint-not-enforced', location, urlPatterns, restricted),
    ),
    ...descriptor.filters
      .filter(({ className }) => className !== REDIRECT_FILTER)
      .map(({ className, location }) => fault('filter-not-run', location, className)),
  ];
}

/** Whether a container would ask for a role. As there, only the constraints whose pattern fits best count. */
export function isRestricted(path: string, descriptor: WebDescriptor | undefined): boolean {
  const matches = (descriptor?.securityConstraints ?? []).flatMap(({ urlPatterns, restricted }) =>
    urlPatterns.map((pattern) => ({ fit: fitOf(pattern, path), restricted })),
  );
  const best = Math.max(1, ...matches.map(({ fit }) => fit));
  return matches.some(({ fit, restricted }) => restricted && fit === best);
}

/** The exact path fits best, then the longest prefix, then an extension, then `/`. Zero is no match. */
function fitOf(pattern: string, path: string): number {
  if (pattern === path) return Infinity;
  if (pattern.endsWith('/*')) return `${path}/`.startsWith(pattern.slice(0, -1)) ? 1 + pattern.length : 0;
  if (pattern.startsWith('*.')) return path.endsWith(pattern.slice(1)) ? 2 : 0;
  // Some containers take a bare `*` for every path.
  return pattern === '/' || pattern === '*' ? 1 : 0;
}
