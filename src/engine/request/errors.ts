import { didYouMean, errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'page-not-routable': (name: string) => ({
    message: `The page ${name} has no URL.`,
    fix: 'Remove "routable: false" from it, or show it from code.',
    status: 404,
  }),
  'link-on-unroutable-page': (name: string) => ({
    message: `A link or form cannot lead back to ${name}, which has no URL.`,
    fix: 'Remove "routable: false" from the page, or link to another page.',
  }),
  'page-redirects-offline': (name: string, cause: Error) => ({
    message: `The page ${name} redirects, and there is no request to answer.`,
    fix: 'Give it all that it needs as values: it has no visitor and no session.',
    cause,
  }),
  'fragment-unknown': (id: string, page: string, known: Iterable<string>) => ({
    message: `A listener answers with the fragment "${id}", and ${page} has rendered none with that id.`,
    fix: didYouMean(id, known) ?? 'Name a Fragment that the page shows after the listener has run.',
  }),
});
