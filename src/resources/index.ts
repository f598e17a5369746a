export { Charset } from '../java/index.js';
export { parseCatalog } from './catalog-parser.js';
export { detectCharset } from './charset-detection.js';
export { FileSystem } from './file-system.js';
export { catalogFiles, loadCatalog, localize } from './localization.js';
export { inOtherCase } from './misnamed-files.js';
export type { Resource, ResourceRoot } from './resource.js';
export { decodeText, readSource } from './source-text.js';
export { translationNamesOf } from './translation-names.js';
