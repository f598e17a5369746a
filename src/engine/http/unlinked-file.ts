import { close, openSync, read, readSync, rmSync } from 'node:fs';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';

const CHUNK_BYTES = 64 * 1024;
const readAt = promisify(read);
const closeQuietly = (descriptor: number): void => close(descriptor, () => undefined);
const forgotten = new FinalizationRegistry(closeQuietly);

/** A deleted file that is held open, and so can still be read. Its space is freed once it is out of use, or the process ends. */
export class UnlinkedFile {
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#descriptor = openSync(path, 'r');
    forgotten.register(this, this.#descriptor, this);
    rmSync(path);
  }

  /** Both ends are included. */
  stream(start = 0, end = Infinity): Readable {
    return Readable.from(this.#chunks(start, end), { objectMode: false });
  }

  readSync(length: number): Buffer {
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, readSync(this.#open, buffer, 0, length, 0));
  }

  close(): void {
    if (this.#descriptor !== undefined) closeQuietly(this.#descriptor);
    forgotten.unregister(this);
    this.#descriptor = undefined;
  }

  get #open(): number {
    if (this.#descriptor === undefined) throw new Error('The file has been deleted.');
    return this.#descriptor;
  }

  async *#chunks(start: number, end: number): AsyncGenerator<Buffer> {
    for (let position = start; position <= end;) {
      const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - position + 1));
      const { bytesRead } = await readAt(this.#open, buffer, 0, buffer.length, position);
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }
}
