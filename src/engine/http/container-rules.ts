import type { TapestryError } from '../../support/diagnostics/index.js';
import type { Deployment } from '../../declarations/loader/index.js';
import { fault } from '../errors.js';

/** The one filter whose work is done here. */
export const REDIRECT_FILTER = 'org.apache.tapestry.RedirectFilter';

/** A warning for each filter whose class the application lacks. */
export function unenforcedRules({ descriptor, classes }: Deployment): TapestryError[] {
  return (descriptor?.filters ?? [])
    .filter(({ className }) => className !== REDIRECT_FILTER && !classes.resolve(className))
    .map(({ className, location }) => fault('filter-not-run', location, className));
}
