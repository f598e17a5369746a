import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fault } from './errors.js';

/** A file or folder, with symbolic links followed. */
export interface DiskEntry {
  readonly realPath: string;
  readonly isFolder: boolean;
}

/** All access to the disk. It remembers what it has seen, and can tell when that is out of date. */
export class Disk {
  /** By real path, so that a link back to a parent does not give endless keys. */
  readonly #listings = new Map<string, ReadonlyMap<string, DiskEntry>>();
  readonly #stamps = new Map<string, string>();
  #generation = 0;

  /** What is at a path that the application has configured. */
  locate(path: string): DiskEntry | undefined {
    this.#watch(path);
    return follow(path);
  }

  list(realPath: string): ReadonlyMap<string, DiskEntry> {
    let listing = this.#listings.get(realPath);
    if (!listing) {
      this.#watch(realPath);
      listing = readListing(realPath);
      this.#listings.set(realPath, listing);
    }
    return listing;
  }

  read(realPath: string): Buffer {
    this.#watch(realPath);
    try {
      if (realpathSync(realPath) !== realPath) throw new Error('a symbolic link has taken its place');
      return readFileSync(realPath);
    } catch (error) {
      throw fault('resource-unreadable', undefined, realPath, error);
    }
  }

  /** Wraps a computation on files so that it runs when first needed, and again after each `clear()`. */
  cached<T>(compute: () => T): () => T {
    let last: { generation: number; value: T } | undefined;
    return () => {
      if (last?.generation !== this.#generation) last = { generation: this.#generation, value: compute() };
      return last.value;
    };
  }

  changed(): boolean {
    for (const [path, stamp] of this.#stamps) if (stampOf(path) !== stamp) return true;
    return false;
  }

  clear(): void {
    this.#listings.clear();
    this.#stamps.clear();
    this.#generation++;
  }

  /** The first stamp stays: a later read must not hide that an earlier one is stale. */
  #watch(path: string): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }
}

function readListing(folder: string): Map<string, DiskEntry> {
  const listing = new Map<string, DiskEntry>();
  for (const child of readChildren(folder)) {
    const path = join(folder, child.name);
    const isPlain = child.isFile() || child.isDirectory();
    const entry = isPlain ? { realPath: path, isFolder: child.isDirectory() } : follow(path);
    if (entry) listing.set(child.name, entry);
  }
  return listing;
}

function readChildren(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    // A passing failure, such as running out of file handles, must not be cached as an empty folder.
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    throw fault('resource-unreadable', undefined, folder, error);
  }
}

/** Nothing for a broken link, or for a pipe or device, whose reading might never end. */
function follow(path: string): DiskEntry | undefined {
  try {
    const realPath = realpathSync(path);
    const stats = statSync(realPath);
    return stats.isFile() || stats.isDirectory() ? { realPath, isFolder: stats.isDirectory() } : undefined;
  } catch {
    return undefined;
  }
}

/** False also for a path that cannot be looked at. */
export function isFolder(path: string): boolean {
  return follow(path)?.isFolder ?? false;
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return 'missing';
  }
}
