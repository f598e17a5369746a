// What web.xml asks of a servlet container, which is not here to do it.

import type { TapestryError } from '../../diagnostics/index.js';
import type { WebDescriptor } from '../../xml/index.js';
import { fault } from '../errors.js';

/** The one filter whose work is done here. */
export const REDIRECT_FILTER = 'org.apache.tapestry.RedirectFilter';

/** A warning for each filter that does not apply. */
export function unenforcedRules(descriptor: WebDescriptor | undefined): TapestryError[] {
  return (descriptor?.filters ?? [])
    .filter(({ className }) => className !== REDIRECT_FILTER)
    .map(({ className, location }) => fault('filter-not-run', location, className));
}
