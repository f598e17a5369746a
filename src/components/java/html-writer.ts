import { type ByteSink, Charset, Writer } from '../../java/index.js';
import { MarkupWriter } from '../../runtime/index.js';

/** `HTMLWriter`: a writer that hands its markup to a stream when it is flushed or closed. */
export class HTMLWriter extends MarkupWriter {
  readonly #target: ByteSink | Writer;
  #handedOver = 0;

  /** The content type may name the encoding. */
  constructor(target: ByteSink | Writer, contentType = 'text/html', encoding?: string) {
    const [, mimeType, named] = /^([^;]*)(?:;\s*charset="?([^";\s]+))?/i.exec(contentType)!;
    super(Charset.named(encoding ?? named ?? 'UTF-8').name, mimeType!.trim());
    this.#target = target;
  }

  flush(): void {
    this.closeTag();
    const markup = this.toString().slice(this.#handedOver);
    this.#handedOver += markup.length;
    if (this.#target instanceof Writer) this.#target.write(markup);
    else this.#target.write(Charset.named(this.encoding).encode(markup));
    this.#target.flush?.();
  }

  override close(): void {
    super.close();
    this.flush();
  }

  protected override createSibling(): MarkupWriter {
    return new MarkupWriter(this.encoding, this.mimeType);
  }
}
