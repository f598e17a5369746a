// `nest-tapestry/java`: the JDK for translated code, with what stands in for Tapestry's own classes, the servlet API,
// Spring and Commons Digester.

export * from '../../java/translated-code/index.js';
export { Digester } from './digester.js';
export * from './framework-classes.js';
export * from './framework-members.js';
export * from './spring/index.js';
export {
  asWanted,
  classOfCell,
  columnsOfTable,
  enclosingTable,
  iteratorOf,
  keysOfRows,
  pageNameOf,
  rendererOfCell,
  rowsOfTable,
  serviceParametersOf,
} from '../../java/index.js';
