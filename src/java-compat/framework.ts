// Tapestry's classes and the servlet API, as far as only translated code has a use for them.

export * from './framework-classes.js';
export * from './framework-members.js';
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
} from '../java/index.js';
