import { TapestryError } from '../../support/diagnostics/index.js';
import { type MaybePromise, recover } from '../../support/flow/index.js';
import type { RequestState } from './request-state.js';

/** An application whose start page has the path `/` need not call it Home. Its home service then leads there. */
export function redirectIfHomeIsMissing({
  application,
  engine,
  cycle,
  entryPage,
}: RequestState): MaybePromise<unknown> {
  if (cycle.service.name !== 'home' || entryPage === undefined) return;
  const root = application.routes.match(`${engine.contextPath}/`)?.route.pageName;
  if (root === undefined || root === entryPage) return;
  return recover(
    () => cycle.planOf(entryPage),
    (error) => {
      throw error instanceof TapestryError && error.code === 'page-unknown' ? cycle.redirectTo(root) : error;
    },
  );
}
