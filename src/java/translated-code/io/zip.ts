import { gunzipSync, gzipSync } from 'node:zlib';
import type { DeflateOptions, Zip, ZipDeflate } from 'fflate';
import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  type ByteSink,
  type InputStream,
  IOException,
  present,
} from '../../index.js';
import { fflate } from '../../../support/resources/index.js';

const [STORED, DEFLATED] = [0, 8];

/** The dates that a zip file can hold. */
const [EARLIEST, LATEST] = [new Date(1980, 0, 1).getTime(), new Date(2099, 0, 1).getTime()];

/** `java.util.zip.ZipEntry`, for writing. */
export class ZipEntry {
  static readonly STORED = STORED;
  static readonly DEFLATED = DEFLATED;

  /** The stream works out the size and the checksum by itself. */
  size = -1;
  crc = -1;
  /** -1 stands for the stream's. */
  method = -1;
  comment: string = null!;
  /** -1 stands for the time at which it is written. */
  time = -1;

  constructor(readonly name: string) {
    present(name);
  }

  get directory(): boolean {
    return this.name.endsWith('/');
  }

  toString(): string {
    return this.name;
  }
}

/** `java.util.zip.ZipOutputStream`. */
export class ZipOutputStream implements ByteSink {
  static readonly STORED = STORED;
  static readonly DEFLATED = DEFLATED;

  method = DEFLATED;
  /** From 0 to 9; -1 is the usual one. */
  level = -1;
  readonly #target: ByteSink;
  readonly #zip: Zip;
  readonly #names = new Set<string>();
  #entry: ZipDeflate | undefined;
  #finished = false;

  constructor(target: ByteSink) {
    this.#target = target;
    this.#zip = new (fflate().Zip)((error, bytes) => {
      if (error) throw new IOException(error);
      target.write(bytes);
    });
  }

  putNextEntry({ name, time, method, comment }: ZipEntry): void {
    this.closeEntry();
    if (this.#names.has(name)) throw new IOException(`duplicate entry: ${name}`);
    this.#names.add(name);
    const level = this.level < 0 ? undefined : (this.level as DeflateOptions['level']);
    const isStored = (method < 0 ? this.method : method) === STORED;
    // A stored entry would need its size before its content, so it is deflated without compression.
    this.#entry = new (fflate().ZipDeflate)(name, { level: isStored ? 0 : level });
    this.#entry.comment = comment ?? undefined;
    this.#entry.mtime = Math.min(Math.max(time < 0 ? Date.now() : time, EARLIEST), LATEST);
    this.#zip.add(this.#entry);
  }

  write(bytes: Uint8Array): void {
    if (!this.#entry) throw new IOException('no current ZIP entry');
    this.#entry.push(bytes);
  }

  closeEntry(): void {
    this.#entry?.push(new Uint8Array(), true);
    this.#entry = undefined;
  }

  finish(): void {
    if (this.#finished) return;
    this.closeEntry();
    this.#finished = true;
    this.#zip.end();
  }

  flush(): void {
    this.#target.flush?.();
  }

  close(): void {
    this.finish();
    this.#target.close?.();
  }
}

/** `java.util.zip.GZIPOutputStream`. It writes when it is finished. */
export class GZIPOutputStream implements ByteSink {
  readonly #target: ByteSink;
  #content: ByteArrayOutputStream | undefined = new ByteArrayOutputStream();

  constructor(target: ByteSink) {
    this.#target = present(target);
  }

  write(bytes: Uint8Array): void {
    if (!this.#content) throw new IOException('write beyond end of stream');
    this.#content.write(bytes);
  }

  finish(): void {
    if (this.#content) this.#target.write(gzipSync(this.#content.toBuffer()));
    this.#content = undefined;
  }

  flush(): void {
    this.#target.flush?.();
  }

  close(): void {
    this.finish();
    this.#target.close?.();
  }
}

/** `new GZIPInputStream(source)`. */
export function gunzip(source: InputStream): InputStream {
  const packed = source.readAll();
  source.close();
  try {
    return new ByteArrayInputStream(gunzipSync(packed));
  } catch (error) {
    throw new IOException('Not in GZIP format', error as Error);
  }
}
