export { readComponentDeclaration } from './component-reader.js';
export { readDocument, type XmlElement } from './document/index.js';
export { readLibraryDeclaration } from './library-reader.js';
export type { XmlOptions } from './options.js';
export { readScript } from './script-reader.js';
export type { SecurityConstraint, WebDescriptor } from './web-descriptor.js';
export { readWebDescriptor } from './web-reader.js';
