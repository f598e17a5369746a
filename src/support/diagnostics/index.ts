export { attempt, errorCatalog, type Report, throwFirst } from './error-catalog.js';
export { sharedWordings } from './errors.js';
export { excerpt, formatError } from './excerpt.js';
export { Location, SourceFile } from './location.js';
export { didYouMean, sentences } from './suggestions.js';
export { TapestryError, type Wording } from './tapestry-error.js';
export { withoutStack } from './without-stack.js';
