export { accessors, constants, contract, CORE, HELPERS, lines, without } from '../../../java/index.js';
