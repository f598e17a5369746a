import { errorCatalog } from '../../diagnostics/index.js';

export const fault = errorCatalog({
  'link-script-url': () => ({
    message: 'An expression gave this link a script URL, which is not written.',
    fix: 'Write the URL as plain text in the template, and pass values in data-… attributes.',
  }),
});
