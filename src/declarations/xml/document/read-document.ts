import type { Resource } from '../../../support/resources/index.js';
import type { XmlOptions } from '../options.js';
import { Cursor } from './cursor.js';
import { Entities } from './entities.js';
import { expandContent } from './expansion.js';
import { slice } from './located-text.js';
import { parseMarkup } from './markup-parser.js';
import { type Doctype, readProlog } from './prolog.js';
import type { XmlElement } from './xml-element.js';
import { readXmlSource } from './xml-source.js';

const DEFAULT_MAX_DEPTH = 200;
const DEFAULT_MAX_BYTES = 8 * 1024 * 1024;

export interface XmlDocument {
  readonly doctype: Doctype | undefined;
  readonly root: XmlElement;
}

export function readDocument(
  resource: Resource,
  { maxDepth = DEFAULT_MAX_DEPTH, maxBytes = DEFAULT_MAX_BYTES }: XmlOptions,
): XmlDocument {
  const cursor = new Cursor(readXmlSource(resource, maxBytes));
  const entities = new Entities(maxBytes);
  const doctype = readProlog(cursor, resource, entities);
  const markup = expandContent(slice(cursor.source, cursor.offset), entities);
  return { doctype, root: parseMarkup(markup, maxDepth) };
}
