import { SourceFile } from '../../diagnostics/index.js';
import { Charset, readSource, type Resource } from '../../resources/index.js';
import { fault } from '../errors.js';

const SNIFFED_BYTES = 1024;
const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;
const CONTROL_CHARACTER = /[^\t\n -\uffff]/;

/** Decodes an XML file and turns every line end into a line feed, which moves no line or column. */
export function readXmlSource(resource: Resource, maxBytes: number): SourceFile {
  const { name, text } = readSource(resource, { encoding: declaredEncoding(resource), maxBytes });
  const source = new SourceFile(name, text.replace(/\r\n?/g, '\n'));
  const illegal = CONTROL_CHARACTER.exec(source.text);
  if (illegal) throw fault('xml-character-illegal', source.locationAt(illegal.index), illegal[0].charCodeAt(0));
  return source;
}

function declaredEncoding(resource: Resource): string | undefined {
  const declared = DECLARED_ENCODING.exec(resource.read().toString('latin1', 0, SNIFFED_BYTES))?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return declared && Charset.find(declared)?.isWide ? undefined : declared;
}
