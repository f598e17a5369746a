export { attempt, errorCatalog, type Report, throwFirst } from './error-catalog.js';
export { excerpt, type ExcerptLine, formatError } from './excerpt.js';
export { Location, SourceFile } from './location.js';
export { didYouMean, sentences } from './suggestions.js';
export { TapestryError, type TrailEntry, type Wording } from './tapestry-error.js';
