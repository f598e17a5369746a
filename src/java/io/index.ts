export type { Bytes, Encoding } from './bytes.js';
export { JavaUrl } from './url.js';
