export { type Conversion, convertToDecorators } from './conversion.js';
