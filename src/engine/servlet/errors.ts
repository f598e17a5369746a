import { errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'servlet-outside-request': () => ({
    message: 'This RequestContext belongs to no request, so it has no servlet API.',
    fix: 'Use the one that cycle.requestContext gives.',
  }),
  'servlet-class-missing': (role: string, className: string) => ({
    message: `The ${role} ${className} is not run, since no class has that name.`,
    fix: 'Add it to "classes", or remove it from web.xml.',
  }),
  'servlet-feature-ignored': (what: string, fix: string) => ({ message: `${what} has no effect.`, fix }),
  'servlet-response-committed': (method: string) => ({
    message: `${method} is called when the response has already been decided.`,
    fix: 'Return after sendRedirect, sendError or forward.',
  }),
  'filter-not-applied': (name: string) => ({
    message: `The request has not passed the filter "${name}" of web.xml.`,
    fix: "Add consumer.apply(ServletFilters).forRoutes('{*path}') to the module's configure method.",
  }),
});
