export { formatAll, PRETTIER_OPTIONS } from './format.js';
export { Imports, PACKAGE, type ProjectClass } from './imports.js';
export { type ClassLookup, fieldTypeOf } from './java-types.js';
export { Code, decorator, docComment, isIdentifier, literal, tableOf, unlessEmpty } from './literal.js';
export { Names } from './names.js';
export { PackageExports } from './package-exports.js';
