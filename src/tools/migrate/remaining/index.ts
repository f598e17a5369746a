export { pageUsesOf } from './page-uses.js';
export { rankRemaining, type RemainingFile } from './ranking.js';
export { sharedObjectWarnings } from './shared-objects.js';
