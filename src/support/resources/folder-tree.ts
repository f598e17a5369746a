import { join, sep } from 'node:path';
import type { Disk, DiskEntry } from './disk.js';
import type { FileTree } from './file-tree.js';

/** A folder on disk. A path is looked up name by name in listings, and is never itself handed to the system. */
export class FolderTree implements FileTree {
  readonly #top: () => DiskEntry | undefined;

  constructor(
    private readonly disk: Disk,
    private readonly folder: string,
  ) {
    this.#top = disk.cached(() => disk.locate(folder));
  }

  hasFile(path: string): boolean {
    return this.#find(path)?.isFolder === false;
  }

  read(path: string): Buffer {
    return this.disk.read(this.#find(path)!.realPath);
  }

  list(folder: string): readonly string[] {
    const found = this.#find(folder.slice(0, -1));
    if (!found?.isFolder) return [];
    return [...this.disk.list(found.realPath)]
      .filter(([, entry]) => this.#contains(entry))
      .map(([name, entry]) => (entry.isFolder ? `${name}/` : name));
  }

  displayName(path: string): string {
    return join(this.folder, path);
  }

  #find(path: string): DiskEntry | undefined {
    let entry = this.#top();
    for (const name of path.split('/').slice(1)) {
      if (!entry?.isFolder) return undefined;
      entry = this.disk.list(entry.realPath).get(name);
      if (entry && !this.#contains(entry)) return undefined;
    }
    return entry;
  }

  #contains({ realPath }: DiskEntry): boolean {
    const top = this.#top()!.realPath;
    return (realPath + sep).startsWith(top.endsWith(sep) ? top : top + sep);
  }
}
