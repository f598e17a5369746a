import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { copyFile, type FileHandle, open, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { declareStrict } from '../../java/index.js';
import type { UploadFile } from '../../runtime/index.js';

/** An upload, in memory while it is small and in a temporary file from then on. */
export class ReceivedFile implements UploadFile {
  size = 0;
  #chunks: Buffer[] = [];
  #file: string | undefined;

  constructor(
    readonly filePath: string,
    readonly contentType: string,
  ) {}

  get fileName(): string {
    return this.filePath.split(/[\\/]/).at(-1)!;
  }

  get inMemory(): boolean {
    return this.#file === undefined;
  }

  get stream(): Readable {
    return this.#file === undefined ? Readable.from(this.#chunks, { objectMode: false }) : createReadStream(this.#file);
  }

  async bytes(): Promise<Buffer> {
    return this.#file === undefined ? Buffer.concat(this.#chunks) : readFile(this.#file);
  }

  write(path: string): Promise<void> {
    return this.#file === undefined ? writeFile(path, this.#chunks) : copyFile(this.#file, path);
  }

  async receive(content: Readable, threshold: number, folder: string): Promise<void> {
    let handle: FileHandle | undefined;
    try {
      for await (const chunk of content as AsyncIterable<Buffer>) {
        this.size += chunk.length;
        this.#chunks.push(chunk);
        if (this.size <= threshold) continue;
        handle ??= await open((this.#file = join(folder, `upload-${randomUUID()}`)), 'wx', 0o600);
        await handle.appendFile(Buffer.concat(this.#chunks.splice(0)));
      }
    } finally {
      await handle?.close();
    }
  }

  async remove(): Promise<void> {
    if (this.#file !== undefined) await rm(this.#file, { force: true });
  }
}
declareStrict(ReceivedFile);
