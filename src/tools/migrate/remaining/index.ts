export { pageUsesOf } from './page-uses.js';
export { rankRemaining, type RemainingFile, type RemainingMember } from './ranking.js';
export { sharedObjectWarnings } from './shared-objects.js';
