export { type LocatedText, slice, trim } from './located-text.js';
export { readDocument, type XmlDocument } from './read-document.js';
export { XmlElement } from './xml-element.js';
