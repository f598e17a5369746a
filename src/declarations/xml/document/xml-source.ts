import { SourceFile } from '../../../support/diagnostics/index.js';
import { Charset, readSource, type Resource } from '../../../support/resources/index.js';
import { fault } from '../errors.js';

const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/;
const CONTROL_CHARACTER = /[^\t\n -\uffff]/;

/** Decodes an XML file and turns every line end into a line feed, which moves no line or column. */
export function readXmlSource(resource: Resource, maxBytes: number): SourceFile {
  const { name, text } = readSource(resource, { kind: 'xml', encoding: encodingOf(resource, maxBytes), maxBytes });
  const source = new SourceFile(name, text.replace(/\r\n?/g, '\n'));
  const illegal = CONTROL_CHARACTER.exec(source.text);
  if (illegal) throw fault('xml-character-illegal', source.locationAt(illegal.index), illegal[0].charCodeAt(0));
  return source;
}

function encodingOf(resource: Resource, maxBytes: number): string | undefined {
  const bytes = resource.read().toString('latin1', 0, maxBytes);
  const declared = DECLARED_ENCODING.exec(bytes)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  if (declared && !Charset.find(declared)?.isWide) return declared;
  // One stray byte in a UTF-8 file must be an error, and not turn all of it into Windows-1252.
  return UTF8_SEQUENCE.test(bytes) ? 'UTF-8' : undefined;
}
