import { errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'fragment-without-id': () => ({
    message: 'A Fragment needs an id, by which requests and listeners name it.',
    fix: 'Write jwcid="name@Fragment", or give it an id attribute.',
  }),
});
