import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { type ByteSink, FileNotFoundException, InputStream, IOException, present } from '../../index.js';
import { type File, reasonOf } from './file.js';

const CHUNK_SIZE = 64 * 1024;

/** Java closes a stream that its program has forgotten, and many programs rely on that. */
const forgotten = new FinalizationRegistry<number>(closeSync);

class OpenFile {
  #descriptor: number | undefined;

  constructor(file: File | string, flags: 'r' | 'w' | 'a') {
    const path = String(present(file));
    try {
      this.#descriptor = openSync(path, flags);
    } catch (error) {
      throw new FileNotFoundException(`${path} (${reasonOf(error)})`);
    }
    forgotten.register(this, this.#descriptor, this);
    if (!fstatSync(this.#descriptor).isDirectory()) return;
    this.close();
    throw new FileNotFoundException(`${path} (Is a directory)`);
  }

  use<T>(action: (descriptor: number) => T): T {
    if (this.#descriptor === undefined) throw new IOException('Stream Closed');
    try {
      return action(this.#descriptor);
    } catch (error) {
      throw new IOException(reasonOf(error), error as Error);
    }
  }

  close(): void {
    if (this.#descriptor === undefined) return;
    forgotten.unregister(this);
    this.use(closeSync);
    this.#descriptor = undefined;
  }
}

/** `java.io.FileInputStream`. */
export class FileInputStream extends InputStream {
  readonly #file: OpenFile;

  constructor(file: File | string) {
    super();
    this.#file = new OpenFile(file, 'r');
  }

  override close(): void {
    this.#file.close();
    super.close();
  }

  protected nextChunk(): Buffer {
    const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
    return this.#file.use((descriptor) => chunk.subarray(0, readSync(descriptor, chunk)));
  }
}

/** `java.io.FileOutputStream`. */
export class FileOutputStream implements ByteSink {
  readonly #file: OpenFile;

  constructor(file: File | string, appends = false) {
    this.#file = new OpenFile(file, appends ? 'a' : 'w');
  }

  write(bytes: Uint8Array): void {
    this.#file.use((descriptor) => {
      for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
    });
  }

  flush(): void {}

  close(): void {
    this.#file.close();
  }
}
