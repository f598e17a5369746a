import { SourceFile, type TapestryError } from '../../../../support/diagnostics/index.js';
import type { Decoded } from './encodings.js';
import { fault } from './errors.js';

/** Comments and literals, which keep their escapes, or else an escape in a name. */
const ESCAPE_IN_CODE = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\\u+([\da-fA-F]{4})/g;

/** The text of a `.java` file, and how far its characters beyond ASCII can be trusted. */
export class JavaFile extends SourceFile {
  readonly encoding: string;
  /** Set if the encoding is not known. */
  readonly encodingFault: TapestryError | undefined;
  /** Set if the encoding was detected. */
  readonly encodingWarning: TapestryError | undefined;

  constructor(name: string, { text, encoding, certainty }: Decoded) {
    super(name, text.includes('\\u') ? withPlainNames(text) : text);
    this.encoding = encoding;
    const first = certainty === 'certain' ? undefined : this.locationAt(this.text.search(/[^\0-\x7f]|$/));
    this.encodingFault = certainty === 'unknown' ? fault('java-encoding-unknown', first) : undefined;
    this.encodingWarning = certainty === 'detected' ? fault('java-encoding-detected', first, encoding) : undefined;
  }
}

/** `native2ascii` also escapes the letters of names. */
function withPlainNames(text: string): string {
  return text.replace(ESCAPE_IN_CODE, (found, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : found));
}
