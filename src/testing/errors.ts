import { didYouMean, errorCatalog, sentences } from '../support/diagnostics/index.js';

const MOST_LISTED = 30;

/** A test runner shows only an error's message, so that holds the fix and what is on the page. */
const failure = (problem: string, fix: string | undefined, page?: string) => ({
  message: [sentences(problem, fix), page].filter(Boolean).join('\n\n'),
});

function nearest(wanted: string | RegExp, names: readonly string[]): string {
  const listed = [...new Set(names)].slice(0, MOST_LISTED).map(quote);
  const suggestion = typeof wanted === 'string' ? didYouMean(wanted, names) : undefined;
  return suggestion ?? (listed.length > 0 ? `There are ${listed.join(', ')}.` : 'There is none at all.');
}

function quote(name: string | RegExp): string {
  return typeof name === 'string' ? `"${name}"` : String(name);
}

export const fault = errorCatalog({
  'tester-without-application': () =>
    failure('The testing module has no pages.', 'Import a module that imports TapestryModule.forRoot().'),
  'tester-page-unknown': (name: string, known: readonly string[]) =>
    failure(
      `No application has the page "${name}".`,
      sentences(didYouMean(name, known), 'A class must be listed under pages, and a URL must start with a slash.'),
    ),
  'tester-nothing-open': () => failure('No page is open.', 'Call open() first, and await it.'),
  'tester-still-loading': () =>
    failure('The last page has not arrived yet.', 'Await every open(), click(), submit() and reload().'),
  'tester-history-empty': () => failure('There is no page to go back to.', 'Open or click something first.'),
  'tester-element-missing': (kind: string, name: string | RegExp, names: readonly string[], page: string) =>
    failure(`There is no ${kind} ${quote(name)}.`, nearest(name, names), page),
  'tester-element-ambiguous': (kind: string, name: string | RegExp, count: number, page: string) =>
    failure(
      `The ${kind} ${quote(name)} is there ${count} times.`,
      'Choose one with { within: selector } or { nth: 0 }.',
      page,
    ),
  'tester-element-too-few': (kind: string, name: string | RegExp, nth: number, count: number, page: string) =>
    failure(`There is no ${kind} ${quote(name)} at position ${nth}.`, `There are ${count}, counted from 0.`, page),
  'tester-element-unusable': (name: string | RegExp, reason: string, page: string) =>
    failure(`${quote(name)} ${reason}.`, undefined, page),
  'tester-selector-unmatched': (selector: string, page: string) =>
    failure(`Nothing matches the selector "${selector}".`, undefined, page),
  'tester-form-ambiguous': (count: number, page: string) =>
    failure(
      `The page has ${count} forms.`,
      count > 0 ? "Give submit() the label of one form's field." : undefined,
      page,
    ),
  'tester-attribute-unsupported': (attribute: string, value: string) =>
    failure(`The tester cannot follow ${attribute}="${value}".`, 'Test this step in a browser.'),
  'tester-turbo-not-redirected': () =>
    failure(
      'Turbo drops this answer: outside a frame, a post must be answered by a redirect, a stream or an error.',
      'End the listener with cycle.redirectTo() or cycle.fragment().',
    ),
  'tester-turbo-frame-missing': (id: string, status: number) =>
    failure(
      `The answer, of the status ${status}, has no frame "${id}", so Turbo shows "Content missing".`,
      'Give that page the frame, or give the link or form data-turbo-frame="_top".',
    ),
  'tester-url-foreign': (url: string) =>
    failure(`${url} is not a URL of the application.`, 'The tester runs no scripts and visits no other site.'),
  'tester-redirect-loop': (urls: readonly string[]) =>
    failure(`The redirects do not end: ${urls.join(' > ')}.`, 'Check the conditions on which these pages redirect.'),
  'tester-server-error': (page: string, cause: unknown) => ({
    ...failure('The server failed.', 'To test an error page, set allowErrors.', page),
    cause,
  }),
});
