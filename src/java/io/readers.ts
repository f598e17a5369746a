import { checkedRange } from '../values/bounds.js';
import { present } from '../values/catching.js';
import { declareApi } from '../values/declarations.js';
import { IOException } from '../values/exceptions.js';
import { charsetOf, type Encoding } from './bytes.js';
import type { InputStream } from './streams.js';

/** `java.io.Reader`. It takes the whole of its source when it is first read. */
export class Reader {
  readonly #load: () => string;
  readonly #source: { close(): void } | undefined;
  #text: string | undefined;
  #position = 0;
  #closed = false;

  constructor(load: () => string, source?: { close(): void }) {
    this.#load = load;
    this.#source = source;
  }

  /** The code of the next character, or with a target the number of characters that it put there; -1 at the end. */
  read(target?: string[], offset = 0, length: number = target?.length ?? 0): number {
    if (!target) return this.ready() ? this.take(1).charCodeAt(0) : -1;
    checkedRange(offset, offset + length, target.length);
    const text = this.take(length);
    for (let index = 0; index < text.length; index++) target[offset + index] = text[index]!;
    return text === '' && length > 0 ? -1 : text.length;
  }

  /** All that is left. */
  readAll(): string {
    return this.take(Infinity);
  }

  skip(count: number): number {
    return this.take(Math.max(count, 0)).length;
  }

  ready(): boolean {
    return this.#position < this.#content.length;
  }

  close(): void {
    this.#closed = true;
    this.#source?.close();
  }

  /** Takes so many characters, or what a sticky pattern matches. */
  protected take(amount: number | RegExp): string {
    if (typeof amount !== 'number') amount.lastIndex = this.#position;
    const text =
      typeof amount === 'number'
        ? this.#content.slice(this.#position, this.#position + amount)
        : amount.exec(this.#content)![0];
    this.#position += text.length;
    return text;
  }

  get #content(): string {
    if (this.#closed) throw new IOException('Stream closed');
    this.#text ??= this.#load();
    return this.#text;
  }
}
declareApi(Reader, 'java.io.Reader');

/** `java.io.StringReader`. */
export class StringReader extends Reader {
  constructor(text: string) {
    present(text);
    super(() => text);
  }
}

/** `java.io.InputStreamReader`. */
export class InputStreamReader extends Reader {
  constructor(stream: InputStream, encoding?: Encoding) {
    const charset = charsetOf(encoding);
    super(() => stream.readText(charset), present(stream));
  }
}

/** `java.io.BufferedReader` and `LineNumberReader`. */
export class BufferedReader extends Reader {
  lineNumber = 0;

  constructor(reader: Reader) {
    super(() => reader.readAll(), present(reader));
  }

  /** Null at the end. */
  readLine(): string {
    if (!this.ready()) return null!;
    const line = this.take(/[^\r\n]*/y);
    this.take(/\r?\n?/y);
    this.lineNumber++;
    return line;
  }
}
