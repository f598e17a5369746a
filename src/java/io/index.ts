export type { Bytes, Encoding } from './bytes.js';
export { fflate } from './libraries.js';
export { JavaUrl } from './url.js';
