import { fault } from '../errors.js';
import { StringBuilder } from '../jdk/string-builder.js';
import { formatString, Locale } from '../text/index.js';
import { checkedRange } from '../values/bounds.js';
import { present } from '../values/catching.js';
import { declareApi } from '../values/declarations.js';
import { IOException } from '../values/exceptions.js';
import { describe } from '../values/kinds.js';
import { javaString } from '../values/printing.js';
import { charsetOf, type Encoding } from './bytes.js';
import { Charset } from '../../support/resources/index.js';
import type { ByteSink } from './streams.js';

interface TextSink {
  write(text: string): void;
  flush?(): void;
  close?(): void;
}

/** `java.io.Writer`. It buffers nothing. */
export class Writer {
  readonly #sink: TextSink;

  constructor(sink: TextSink) {
    this.#sink = sink;
  }

  /** Takes a text, a `char[]`, or the code of a character. */
  write(data: string | readonly string[] | number, offset = 0, length?: number): void {
    const text = typeof data === 'number' ? String.fromCharCode(data) : typeof data === 'string' ? data : data.join('');
    this.#sink.write(text.slice(...checkedRange(offset, offset + (length ?? text.length), text.length, 'text')));
  }

  append(value: unknown): this {
    this.write(javaString(value));
    return this;
  }

  newLine(): void {
    this.write('\n');
  }

  flush(): void {
    this.#sink.flush?.();
  }

  close(): void {
    this.#sink.close?.();
  }
}
declareApi(Writer, 'java.io.Writer');

/** `java.io.StringWriter`. */
export class StringWriter extends Writer {
  readonly buffer: StringBuilder;

  constructor() {
    const buffer = new StringBuilder();
    super({ write: (text) => buffer.append(text) });
    this.buffer = buffer;
  }

  override toString(): string {
    return this.buffer.text;
  }
}

/** `java.io.OutputStreamWriter`. */
export class OutputStreamWriter extends Writer {
  constructor(stream: ByteSink, encoding?: Encoding) {
    if (typeof present(stream).write !== 'function')
      throw fault('argument-invalid', undefined, 'a stream', describe(stream));
    super(new Encoder(stream, charsetOf(encoding)));
  }
}

class Encoder implements TextSink {
  /** The first half of a character whose second half is still to be written. */
  #half = '';
  #closed = false;

  constructor(
    private readonly stream: ByteSink,
    private charset: Charset,
  ) {}

  write(more: string): void {
    if (this.#closed) throw new IOException('Stream closed');
    const text = this.#half + more;
    this.#half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    if (text === this.#half) return;
    this.stream.write(this.charset.encode(text.slice(0, text.length - this.#half.length)));
    // The byte-order mark is written once.
    if (this.charset.name === 'UTF-16') this.charset = Charset.named('UTF-16BE');
  }

  flush(): void {
    this.stream.flush?.();
  }

  close(): void {
    this.#closed = true;
    this.stream.close?.();
  }
}

/** `java.io.PrintWriter`. As in Java, a write that fails is told by `checkError()` alone. */
export class PrintWriter extends Writer {
  #failed = false;

  constructor(target: ByteSink | Writer | ((text: string) => void)) {
    super(
      typeof target === 'function'
        ? { write: target }
        : target instanceof Writer
          ? target
          : new OutputStreamWriter(target),
    );
  }

  override write(data: string | readonly string[] | number, offset?: number, length?: number): void {
    try {
      super.write(data, offset, length);
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.#failed = true;
    }
  }

  print(value: unknown): void {
    this.write(javaString(value));
  }

  println(...value: [unknown?]): void {
    this.write(`${value.length > 0 ? javaString(value[0]) : ''}\n`);
  }

  /** Takes an optional locale, a pattern, and the arguments one by one or as an array. */
  printf(...args: unknown[]): this {
    const locale = args[0] instanceof Locale ? (args.shift() as Locale) : undefined;
    const [pattern, ...rest] = args;
    return this.append(
      formatString(pattern as string, rest.length === 1 && Array.isArray(rest[0]) ? rest[0] : rest, locale),
    );
  }

  checkError(): boolean {
    return this.#failed;
  }
}
declareApi(PrintWriter, 'java.io.PrintWriter');
