// What translated code calls in place of Spring and Commons Digester.

export * from './spring/index.js';
export { Digester } from './digester.js';
