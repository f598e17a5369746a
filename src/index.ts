export { Location, TapestryError } from './diagnostics/index.js';
