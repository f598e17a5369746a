import { isUtf8 } from 'node:buffer';
import type { UnzipFileFilter, UnzipFileInfo, Unzipped } from 'fflate';
import { fflate } from './libraries.js';
import type { Disk } from './disk.js';
import { fault } from './errors.js';
import type { FileTree } from './file-tree.js';
import { isInside, normalize } from './tree-root.js';

const MAX_ENTRY_BYTES = 256 * 1024 * 1024;

interface Directory {
  readonly files: Map<string, UnzipFileInfo>;
  readonly folders: Map<string, Set<string>>;
}

/** A war, jar or zip file, of which only the entries that are read get inflated. */
export class ArchiveTree implements FileTree {
  readonly #directory: () => Directory;
  readonly #bytes: () => Buffer;

  constructor(
    disk: Disk,
    private readonly name: string,
    load: () => Buffer,
  ) {
    // The directory does not go through #bytes: most jars hold only Java classes, and need not stay in memory.
    this.#directory = disk.cached(() => this.#readDirectory(load()));
    this.#bytes = disk.cached(load);
  }

  hasFile(path: string): boolean {
    return this.#directory().files.has(path);
  }

  read(path: string): Buffer {
    const { name, originalSize } = this.#directory().files.get(path)!;
    if (originalSize > MAX_ENTRY_BYTES) {
      throw fault('archive-entry-too-large', undefined, this.displayName(path), originalSize, MAX_ENTRY_BYTES);
    }
    // fflate inflates into a buffer of the declared size, so an entry that understates it gains nothing.
    const isWanted: UnzipFileFilter = (entry) => entry.name === name && entry.originalSize === originalSize;
    const [content] = Object.values(this.#unzip(this.#bytes(), isWanted));
    if (content?.length !== originalSize) {
      throw fault('archive-corrupt', undefined, this.name, `${name} is not as its directory describes it`);
    }
    return Buffer.from(content.buffer, content.byteOffset, content.length);
  }

  list(folder: string): readonly string[] {
    return [...(this.#directory().folders.get(folder) ?? [])];
  }

  displayName(path: string): string {
    return `${this.name}!${path}`;
  }

  #readDirectory(bytes: Buffer): Directory {
    const directory: Directory = { files: new Map(), folders: new Map() };
    this.#unzip(bytes, (entry) => {
      addEntry(directory, entry);
      return false;
    });
    return directory;
  }

  #unzip(bytes: Buffer, filter: UnzipFileFilter): Unzipped {
    try {
      return fflate().unzipSync(bytes, { filter });
    } catch (error) {
      throw fault('archive-corrupt', undefined, this.name, error);
    }
  }
}

/** Java reads names as UTF-8, and older tools write them so without the flag that keeps fflate from reading Latin-1. */
function nameOf({ name }: UnzipFileInfo): string {
  if (!/[\x80-\xff]/.test(name) || /[^\0-\xff]/.test(name)) return name;
  const bytes = Buffer.from(name, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : name;
}

function addEntry({ files, folders }: Directory, entry: UnzipFileInfo): void {
  // Some Windows tools separate folders with backslashes.
  const path = normalize(nameOf(entry).replaceAll('\\', '/'));
  if (!isInside(path)) return;
  if (!path.endsWith('/')) files.set(path, entry);
  let folder = '/';
  for (const name of path.match(/[^/]+\/?/g) ?? []) {
    folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(name));
    folder += name;
  }
}
