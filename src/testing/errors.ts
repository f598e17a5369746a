import { didYouMean, errorCatalog, sentences } from '../support/diagnostics/index.js';

const MOST_LISTED = 30;

/** A test runner shows only an error's message, so that also holds the fix and what is on the page. */
function spelledOut<W extends { message: string; fix: string | undefined }>(wording: W, page?: string): W {
  return { ...wording, message: [sentences(wording.message, wording.fix), page].filter(Boolean).join('\n\n') };
}

function nearest(wanted: string | RegExp, names: readonly string[]): string | undefined {
  const listed = [...new Set(names)].slice(0, MOST_LISTED).map(quote);
  const suggestion = typeof wanted === 'string' ? didYouMean(wanted, names) : undefined;
  return suggestion ?? (listed.length > 0 ? `There are ${listed.join(', ')}.` : undefined);
}

function quote(name: string | RegExp): string {
  return typeof name === 'string' ? `"${name}"` : String(name);
}

export const fault = errorCatalog({
  'tester-without-application': () =>
    spelledOut({
      message: 'The testing module has no pages.',
      fix: 'Import a module that imports TapestryModule.forRoot().',
    }),
  'tester-page-unknown': (name: string, known: readonly string[]) =>
    spelledOut({
      message: `No application has the page "${name}".`,
      fix: sentences(didYouMean(name, known), 'A class must be listed under pages, and a URL must start with a slash.'),
    }),
  'tester-nothing-open': () => spelledOut({ message: 'No page is open.', fix: 'Call open() first, and await it.' }),
  'tester-still-loading': () =>
    spelledOut({
      message: 'The last page has not arrived yet.',
      fix: 'Await every open(), click(), submit() and reload().',
    }),
  'tester-history-empty': () =>
    spelledOut({ message: 'There is no page to go back to.', fix: 'Open or click something first.' }),
  'tester-element-missing': (kind: string, name: string | RegExp, names: readonly string[], page: string) =>
    spelledOut(
      {
        message: `There is no ${kind} ${quote(name)}.`,
        fix: nearest(name, names) ?? 'Open a page that has one: this one has none at all.',
      },
      page,
    ),
  'tester-element-ambiguous': (kind: string, name: string | RegExp, count: number, page: string) =>
    spelledOut(
      {
        message: `The ${kind} ${quote(name)} is there ${count} times.`,
        fix: 'Choose one with { within: selector } or { nth: 0 }.',
      },
      page,
    ),
  'tester-element-too-few': (kind: string, name: string | RegExp, nth: number, count: number, page: string) =>
    spelledOut(
      { message: `There is no ${kind} ${quote(name)} at position ${nth}.`, fix: `There are ${count}, counted from 0.` },
      page,
    ),
  'tester-element-unusable': (name: string | RegExp, reason: string, page: string) =>
    spelledOut(
      {
        message: `${quote(name)} ${reason}.`,
        fix: 'Change the step or the page: the tester does only what a visitor could.',
      },
      page,
    ),
  'tester-selector-unmatched': (selector: string, page: string) =>
    spelledOut(
      {
        message: `Nothing matches the selector "${selector}".`,
        fix: 'Compare it with the markup, which the tester gives as html.',
      },
      page,
    ),
  'tester-form-ambiguous': (count: number, page: string) =>
    spelledOut(
      {
        message: `The page has ${count} forms.`,
        fix: count > 0 ? "Give submit() the label of one form's field." : 'Open a page that has one.',
      },
      page,
    ),
  'tester-attribute-unsupported': (attribute: string, value: string) =>
    spelledOut({ message: `The tester cannot follow ${attribute}="${value}".`, fix: 'Test this step in a browser.' }),
  'tester-turbo-not-redirected': () =>
    spelledOut({
      message: 'Turbo drops this answer: outside a frame, a post must be answered by a redirect, a stream or an error.',
      fix: 'End the listener with cycle.redirectTo() or cycle.fragment().',
    }),
  'tester-turbo-frame-missing': (id: string, status: number) =>
    spelledOut({
      message: `The answer, of the status ${status}, has no frame "${id}", so Turbo shows "Content missing".`,
      fix: 'Give that page the frame, or give the link or form data-turbo-frame="_top".',
    }),
  'tester-url-foreign': (url: string) =>
    spelledOut({
      message: `${url} is not a URL of the application.`,
      fix: 'The tester runs no scripts and visits no other site: test the href instead of following it.',
    }),
  'tester-redirect-loop': (urls: readonly string[]) =>
    spelledOut({
      message: `The redirects do not end: ${urls.join(' > ')}.`,
      fix: 'Check the conditions on which these pages redirect.',
    }),
  'tester-server-error': (page: string, cause: unknown) =>
    spelledOut({ message: 'The server failed.', fix: 'To test an error page, set allowErrors.', cause }, page),
});
