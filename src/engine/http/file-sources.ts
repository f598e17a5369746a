import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { LRUCache } from 'lru-cache';
import type { MaybePromise } from '../../flow/index.js';
import { FileSystem, type Resource, type ResourceRoot } from '../../resources/index.js';

/** One version of a file. */
export interface StaticFile {
  /** Within the root, with links followed and in the file's own spelling. */
  readonly realPath: string;
  readonly size: number;
  /** An entity tag, which differs for each version. */
  readonly tag: string;
  readonly modified?: Date;
  /** Both ends are included. What is long comes as a function that opens a stream. */
  read(start: number, end: number): MaybePromise<Buffer | (() => Readable)>;
}

/** Where static files come from. Paths are normalized, and inside the root. */
export interface FileSource {
  find(path: string): MaybePromise<StaticFile | undefined>;
  /** The file and its neighbours as they are now. */
  resource(path: string): Resource;
  /** Forgets what it has read. */
  clear?(): void;
}

const MOST_BYTES_BUFFERED = 256 * 1024;
const MOST_BYTES_CACHED = 64 * 1024 * 1024;
const NO_SUCH_FILE = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'EINVAL']);

export function fileSourceOf(contextRoot: string, context: ResourceRoot): FileSource {
  return statSync(contextRoot).isDirectory() ? new FolderSource(resolve(contextRoot)) : new ArchiveSource(context);
}

/** Asks the disk each time, since applications write files into their context root while they run. */
class FolderSource implements FileSource {
  constructor(private readonly folder: string) {}

  async find(path: string): Promise<StaticFile | undefined> {
    try {
      const [top, file] = await Promise.all([realpath(this.folder), realpath(join(this.folder, path))]);
      const prefix = join(top, sep);
      const stats = file.startsWith(prefix) ? await stat(file) : undefined;
      if (!stats?.isFile()) return undefined;
      return {
        realPath: `/${file.slice(prefix.length).replaceAll(sep, '/')}`,
        size: stats.size,
        tag: `"${stats.size.toString(16)}-${stats.mtimeMs.toString(16)}"`,
        modified: stats.mtime,
        read: (start, end) => {
          const open = (): Readable => createReadStream(file, { start, end });
          return end - start < MOST_BYTES_BUFFERED ? buffer(open()) : open;
        },
      };
    } catch (error) {
      if (NO_SUCH_FILE.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw error;
    }
  }

  resource(path: string): Resource {
    return new FileSystem().folder(this.folder, 'context').resource(path);
  }
}

/** An entry of a war can only be inflated whole, so the ones in use are kept. */
class ArchiveSource implements FileSource {
  readonly #files = new LRUCache<string, StaticFile>({
    maxSize: MOST_BYTES_CACHED,
    sizeCalculation: ({ size }) => size + 1,
  });

  constructor(private readonly root: ResourceRoot) {}

  find(path: string): StaticFile | undefined {
    const known = this.#files.get(path);
    if (known || !this.resource(path).exists()) return known;
    const content = this.resource(path).read();
    const file: StaticFile = {
      realPath: path,
      size: content.length,
      tag: `"${createHash('sha1').update(content).digest('base64url')}"`,
      read: (start, end) => content.subarray(start, end + 1),
    };
    this.#files.set(path, file);
    return file;
  }

  resource(path: string): Resource {
    return this.root.resource(path);
  }

  clear(): void {
    this.#files.clear();
  }
}
