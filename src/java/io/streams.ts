import { checkedRange } from '../values/bounds.js';
import { declareApi } from '../values/declarations.js';
import { type Bytes, bytesOf, charsetOf, type Encoding, signedBytes } from './bytes.js';

const NO_BYTES: Buffer = Buffer.alloc(0);

/** `java.io.InputStream`. A subclass hands over its bytes a chunk at a time. */
export abstract class InputStream {
  #pending = NO_BYTES;

  /** Empty at the end. */
  protected abstract nextChunk(): Buffer;

  /** The next byte, or with a target the number of bytes that it put there; -1 at the end. */
  read(target?: number[], offset = 0, length: number = target?.length ?? 0): number {
    if (!target) return this.#take(1)[0] ?? -1;
    checkedRange(offset, offset + length, target.length);
    const bytes = this.#take(length);
    for (let index = 0; index < bytes.length; index++) target[offset + index] = bytes.readInt8(index);
    return bytes.length === 0 && length > 0 ? -1 : bytes.length;
  }

  /** All that is left. */
  readAll(): Buffer {
    return this.#take(Infinity);
  }

  /** All that is left, decoded. */
  readText(encoding?: Encoding): string {
    return charsetOf(encoding).decode(this.readAll());
  }

  skip(count: number): number {
    return this.#take(Math.max(count, 0)).length;
  }

  /** How many bytes are left. */
  available(): number {
    this.#pending = this.readAll();
    return this.#pending.length;
  }

  close(): void {
    this.#pending = NO_BYTES;
  }

  #take(count: number): Buffer {
    const chunks = [this.#pending];
    let size = this.#pending.length;
    while (size < count) {
      const chunk = this.nextChunk();
      if (chunk.length === 0) break;
      chunks.push(chunk);
      size += chunk.length;
    }
    const bytes = chunks.length === 1 ? this.#pending : Buffer.concat(chunks);
    this.#pending = bytes.subarray(count);
    return bytes.subarray(0, count);
  }
}
declareApi(InputStream, 'java.io.InputStream');

/** `java.io.ByteArrayInputStream`. */
export class ByteArrayInputStream extends InputStream {
  #bytes: Buffer;

  constructor(bytes: Bytes, offset = 0, length: number = bytes.length) {
    super();
    this.#bytes = bytesOf(bytes, offset, Math.min(length, bytes.length - offset));
  }

  /** As in Java, it can be read on. */
  override close(): void {}

  protected nextChunk(): Buffer {
    const chunk = this.#bytes;
    this.#bytes = NO_BYTES;
    return chunk;
  }
}

/** `java.io.OutputStream`: whatever takes bytes. */
export interface ByteSink {
  write(bytes: Uint8Array): void;
  flush?(): void;
  close?(): void;
}

/** `java.io.ByteArrayOutputStream`. */
export class ByteArrayOutputStream implements ByteSink {
  #chunks: Buffer[] = [];

  write(bytes: Uint8Array): void {
    this.#chunks.push(Buffer.from(bytes));
  }

  flush(): void {}

  close(): void {}

  toBuffer(): Buffer {
    return Buffer.concat(this.#chunks);
  }

  toByteArray(): number[] {
    return signedBytes(this.toBuffer());
  }

  size(): number {
    return this.#chunks.reduce((total, chunk) => total + chunk.length, 0);
  }

  reset(): void {
    this.#chunks = [];
  }

  toString(encoding?: Encoding): string {
    return charsetOf(encoding).decode(this.toBuffer());
  }
}
