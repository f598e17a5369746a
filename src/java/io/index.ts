export { Charset } from './charset.js';
export { fflate } from './libraries.js';
