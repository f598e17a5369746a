import { errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'redirect-not-local': (url: string) => ({
    message: `redirectTo takes a page or a path of this site, and ${JSON.stringify(url)} is neither.`,
    fix: 'To lead to another site, throw a RedirectException with a URL that you trust.',
    status: 400,
  }),
});
