import { errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'page-link-to-path': (path: string) => ({
    message: `A PageLink takes the name of a page, and "${path}" is a path, so the link leads nowhere.`,
    fix: `Write the name of the page's class, or a plain <a href="${path}">.`,
  }),
  'link-script-url': () => ({
    message: 'An expression gave this link a script URL, which is not written.',
    fix: 'Write the URL as plain text in the template, and pass values in data-… attributes.',
  }),
});
