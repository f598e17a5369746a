import { errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'loop-item-assigned': () => ({
    message:
      "A field is bound to this loop's variable, but the source is no array in which the item could be replaced.",
    fix: 'Loop over an array, or bind the field to a property of the item.',
  }),
});
