import type { Readable } from 'node:stream';
import { fault } from '../errors.js';

const MOST_HEADER_BYTES = 16 * 1024;
const LONGEST_BOUNDARY = 256;
const END_OF_HEADERS = Buffer.from('\r\n\r\n');

/** One part of a body. Its content must be read to its end before the next part is asked for. */
export interface Part {
  /** The lines of its headers, undecoded. */
  readonly head: Buffer;
  readonly content: AsyncIterable<Buffer>;
}

/**
 * Splits a multipart body as it arrives. The usual parsers decode text fields themselves, in few character sets, and
 * tell nothing of a field until it has ended, so that no limit could refuse it on time.
 */
export class MultipartReader {
  readonly #body: Readable;
  readonly #chunks: AsyncIterator<Buffer>;
  readonly #delimiter: Buffer;
  /** The first delimiter need not follow a line end, so one is supplied. */
  #unread: Buffer = Buffer.from('\r\n');

  constructor(body: Readable, boundary: string | undefined) {
    if (!boundary || boundary.length > LONGEST_BOUNDARY) throw unreadable('it names no valid boundary.');
    this.#body = body;
    this.#chunks = body.iterator({ destroyOnReturn: false }) as AsyncIterator<Buffer>;
    this.#delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1');
  }

  async *parts(): AsyncGenerator<Part> {
    await this.#shortRun(this.#delimiter);
    for (;;) {
      while (this.#unread.length < 2) await this.#readMore();
      if (this.#unread.toString('latin1', 0, 2) === '--') return;
      yield { head: await this.#shortRun(END_OF_HEADERS), content: this.#upTo(this.#delimiter) };
    }
  }

  /** Discards the rest, so that the connection can still carry an answer. */
  async close(): Promise<void> {
    await this.#chunks.return?.();
    this.#body.resume();
  }

  async #shortRun(end: Buffer): Promise<Buffer> {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of this.#upTo(end)) {
      size += chunk.length;
      if (size > MOST_HEADER_BYTES) throw unreadable('the headers of a part are too long.');
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }

  /** Gives the bytes before `end`, and passes over `end` itself. */
  async *#upTo(end: Buffer): AsyncGenerator<Buffer> {
    for (;;) {
      const unread = this.#unread;
      const found = unread.indexOf(end);
      // The last bytes may be the start of an `end` whose rest has not arrived.
      const length = found < 0 ? Math.max(0, unread.length - end.length + 1) : found;
      this.#unread = unread.subarray(found < 0 ? length : found + end.length);
      if (length > 0) yield unread.subarray(0, length);
      if (found >= 0) return;
      await this.#readMore();
    }
  }

  async #readMore(): Promise<void> {
    const next = await this.#chunks.next().catch(() => {
      throw unreadable('the connection ended early.');
    });
    if (next.done) throw unreadable('it ends in the middle of a part.');
    this.#unread = Buffer.concat([this.#unread, next.value]);
  }
}

export function unreadable(reason: string): Error {
  return fault('request-unreadable', undefined, reason, 400);
}
