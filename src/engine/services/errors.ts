import { errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'service-misnamed': (declared: string, own: string) => ({
    message: `The service that is declared as "${declared}" calls itself "${own}", which Tapestry refuses. Links that use its own name do not lead to it.`,
    fix: 'Use one name in both places.',
  }),
});
