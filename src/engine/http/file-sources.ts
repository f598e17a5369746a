import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { LRUCache } from 'lru-cache';
import type { MaybePromise } from '../../support/flow/index.js';
import { FileSystem, type Resource, type ResourceRoot } from '../../support/resources/index.js';
import { UnlinkedFile } from './unlinked-file.js';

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
  /** Whether anything is there, which takes no waiting to tell. */
  has(path: string): boolean;
  /** The file and its neighbours as they are now. */
  resource(path: string): Resource;
  /** Forgets what it has read. */
  clear?(): void;
}

const MOST_BYTES_BUFFERED = 256 * 1024;
const MOST_BYTES_CACHED = 64 * 1024 * 1024;
const LARGEST_CACHED = 1024 * 1024;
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

  has(path: string): boolean {
    return existsSync(join(this.folder, path));
  }

  resource(path: string): Resource {
    return new FileSystem().folder(this.folder, 'context').resource(path);
  }
}

/** An entry of a war can only be inflated whole, so the small ones in use are kept in memory, and large ones on disk. */
class ArchiveSource implements FileSource {
  readonly #files = new LRUCache<string, StaticFile>({
    maxSize: MOST_BYTES_CACHED,
    sizeCalculation: ({ size }) => size + 1,
  });

  readonly #large = new Map<string, StaticFile>();

  constructor(private readonly root: ResourceRoot) {}

  find(path: string): StaticFile | undefined {
    const known = this.#files.get(path) ?? this.#large.get(path);
    if (known || !this.resource(path).exists()) return known;
    const content = this.resource(path).read();
    const isLarge = content.length > LARGEST_CACHED;
    const file: StaticFile = {
      realPath: path,
      size: content.length,
      tag: `"${createHash('sha1').update(content).digest('base64url')}"`,
      read: (isLarge ? readerOnDisk(content) : undefined) ?? readerInMemory(content),
    };
    (isLarge ? this.#large : this.#files).set(path, file);
    return file;
  }

  has(path: string): boolean {
    return this.resource(path).exists();
  }

  resource(path: string): Resource {
    return this.root.resource(path);
  }

  clear(): void {
    this.#files.clear();
    this.#large.clear();
  }
}

function readerInMemory(content: Buffer): StaticFile['read'] {
  return (start, end) => content.subarray(start, end + 1);
}

/** Undefined where no temporary file can be written, as in a read-only container. */
function readerOnDisk(content: Buffer): StaticFile['read'] | undefined {
  const path = join(tmpdir(), `entry-${randomUUID()}`);
  try {
    writeFileSync(path, content, { flag: 'wx', mode: 0o600 });
    const file = new UnlinkedFile(path);
    return (start, end) => () => file.stream(start, end);
  } catch {
    if (existsSync(path)) rmSync(path);
    return undefined;
  }
}
