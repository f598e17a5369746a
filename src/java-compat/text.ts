import { ByteArrayInputStream, type Encoding } from '../java/index.js';

/** Tapestry's `StringSplitter`, which passes over the delimiters at the start. */
export function splitAt(delimiter: string, source: string): string[] {
  const parts = source.split(delimiter);
  // With no text at all, the index of -1 leaves one empty part.
  return parts.slice(parts.findIndex(Boolean));
}

/** The stream of a text resource that the translation has already decoded, so that a reader's encoding does not matter. */
export class TextReader extends ByteArrayInputStream {
  private readonly lines: string[];
  lineNumber = 0;

  constructor(content: string) {
    super(Buffer.from(content));
    this.lines = content.split(/\r\n?|\n/);
    if (this.lines.at(-1) === '') this.lines.pop();
  }

  override readText(_encoding?: Encoding): string {
    return super.readText('UTF-8');
  }

  /** Null at the end. */
  readLine(): string {
    return this.lineNumber < this.lines.length ? this.lines[this.lineNumber++]! : null!;
  }
}
