import { didYouMean, errorCatalog } from '../support/diagnostics/index.js';

export const fault = errorCatalog({
  'feature-without-application': (name: string | undefined, known: string[]) => ({
    message:
      name === undefined
        ? 'TapestryModule.forFeature() does not know which application to add to.'
        : `There is no application "${name}".`,
    fix:
      name === undefined
        ? 'Import TapestryModule.forRoot() once; with several, give each a "name" and the feature an "application".'
        : (didYouMean(name, known) ?? 'Give TapestryModule.forRoot() that "name".'),
  }),
  'enhancer-unbuildable': (enhancer: string, owner: string, reason: string) => ({
    message: `${enhancer}, which ${owner} uses, cannot be built: ${reason}`,
    fix: 'Give the decorator a class of the right kind, and provide what that takes in a module of the application.',
  }),
  'provider-outside-request': (token: string) => ({
    message: `${token} is request-scoped, and is used where there is no request.`,
    fix: 'Use it in a method that a request calls, not in a constructor. Its consumer must be listed in the options, as under "classes".',
  }),
  'visit-outside-application': () => ({
    message: 'visitOf was given a request of a Nest application that has no pages.',
    fix: 'Import TapestryModule.forRoot() in it, and call visitOf only where context.getType() is "http".',
  }),
  'page-unrenderable': (page: string | { name: string }) => ({
    message: `No application has the page ${typeof page === 'string' ? page : page.name}.`,
    fix: 'List it under "pages".',
  }),
});
