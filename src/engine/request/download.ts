import type { Readable } from 'node:stream';
import type { BufferedResponse } from '../http/buffered-response.js';

/** Nest's StreamableFile is known by its methods, which keeps this folder free of Nest. */
export interface StreamableFile {
  getStream(): Readable;
  getHeaders(): { type?: string; disposition?: string | string[]; length?: number };
}

export function isStreamableFile(value: unknown): value is StreamableFile {
  const file = value as Partial<StreamableFile> | null | undefined;
  return typeof file?.getStream === 'function' && typeof file.getHeaders === 'function';
}

/** A file that a listener has returned, which is sent in place of the page. */
export class Download {
  readonly #file: StreamableFile;
  readonly #stream: Readable;
  /** Resolves at the first bytes, so that a file which cannot be opened is still answered by an error page. */
  readonly ready: Promise<void>;

  constructor(file: StreamableFile, log: (error: unknown) => void) {
    const stream = file.getStream();
    this.#file = file;
    this.#stream = stream;
    this.ready = new Promise((resolve, reject) => {
      const begin = (): void => {
        stream.off('readable', begin).off('end', begin).off('close', begin).off('error', reject).on('error', log);
        resolve();
      };
      if (stream.errored) reject(stream.errored);
      stream.on('readable', begin).on('end', begin).on('close', begin).on('error', reject);
      if (stream.destroyed) begin();
    });
  }

  answer(response: BufferedResponse): void {
    const { type, disposition, length } = this.#file.getHeaders();
    response.contentType = type;
    if (disposition !== undefined) response.setHeader('content-disposition', [disposition].flat().join('; '));
    if (length !== undefined) response.setHeader('content-length', String(length));
    response.stream = (): Readable => this.#stream;
  }

  close(): void {
    this.#stream.destroy();
  }
}
