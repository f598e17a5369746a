import { ByteArrayInputStream, type Encoding, text } from '../index.js';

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
    if (this.lineNumber >= this.lines.length) return null!;
    this.lineNumber += 1;
    return this.lines[this.lineNumber - 1]!;
  }
}

/** `java.util.StringJoiner`. */
export class StringJoiner {
  readonly #parts: string[] = [];
  #empty: string | undefined;

  constructor(
    private readonly separator: unknown,
    private readonly prefix: unknown = '',
    private readonly suffix: unknown = '',
  ) {}

  add(part: unknown): this {
    this.#parts.push(text(part));
    return this;
  }

  setEmptyValue(empty: unknown): this {
    this.#empty = text(empty);
    return this;
  }

  toString(): string {
    const joined = text(this.prefix) + this.#parts.join(text(this.separator)) + text(this.suffix);
    return this.#parts.length === 0 ? (this.#empty ?? joined) : joined;
  }
}
