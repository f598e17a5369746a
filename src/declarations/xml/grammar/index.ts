export { SCRIPT_FORMAT } from './script-format.js';
export { SPECIFICATION_FORMAT } from './specification-format.js';
export { readValidRoot } from './validation.js';
