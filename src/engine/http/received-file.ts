import { randomUUID } from 'node:crypto';
import { createReadStream, readFileSync } from 'node:fs';
import { copyFile, type FileHandle, open, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { declareStrict } from '../../java/index.js';
import type { UploadFile } from '../../runtime/index.js';
import { UnlinkedFile } from './unlinked-file.js';

/** Where uploads are kept that are too large for memory. */
export interface Spooling {
  readonly threshold: number;
  readonly folder: string;
}

/** An upload, in memory while it is small and in a temporary file from then on. */
export class ReceivedFile implements UploadFile {
  size = 0;
  #chunks: Buffer[] = [];
  #file: string | undefined;
  #unlinked: UnlinkedFile | undefined;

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
    if (this.#file === undefined) return Readable.from(this.#chunks, { objectMode: false });
    // Without a listener, the failure of a stream that is piped or left unread would end the process.
    return (this.#unlinked?.stream() ?? createReadStream(this.#file)).on('error', () => undefined);
  }

  async bytes(): Promise<Buffer> {
    if (this.#unlinked) return buffer(this.stream);
    return this.#file === undefined ? Buffer.concat(this.#chunks) : readFile(this.#file);
  }

  /** For code from Java, which cannot wait. */
  bytesSync(): Buffer {
    if (this.#unlinked) return this.#unlinked.readSync(this.size);
    return this.#file === undefined ? Buffer.concat(this.#chunks) : readFileSync(this.#file);
  }

  write(path: string): Promise<void> {
    return this.#file === undefined || this.#unlinked ? writeFile(path, this.stream) : copyFile(this.#file, path);
  }

  async receive(content: AsyncIterable<Buffer>, { threshold, folder }: Spooling): Promise<void> {
    let handle: FileHandle | undefined;
    try {
      for await (const chunk of content) {
        this.size += chunk.length;
        this.#chunks.push(chunk);
        if (this.size <= threshold) continue;
        this.#file ??= join(folder, `upload-${randomUUID()}`);
        handle ??= await open(this.#file, 'wx', 0o600);
        await handle.appendFile(Buffer.concat(this.#chunks.splice(0)));
      }
    } finally {
      await handle?.close();
    }
  }

  unlink(): void {
    if (this.#file !== undefined) this.#unlinked ??= new UnlinkedFile(this.#file);
  }

  async remove(): Promise<void> {
    this.#unlinked?.close();
    if (this.#file !== undefined) await rm(this.#file, { force: true });
  }
}
declareStrict(ReceivedFile);
