import type { FileTree } from './file-tree.js';
import type { Resource, ResourceRoot } from './resource.js';

export interface Layer {
  readonly root: ResourceRoot;
  /** The folder of the root that counts as the top, without a final slash. */
  readonly prefix: string;
}

/** Several trees seen as one. The first that has a file wins. */
export class LayeredTree implements FileTree {
  constructor(
    private readonly label: string,
    private readonly layers: () => readonly Layer[],
  ) {}

  hasFile(path: string): boolean {
    return this.#find(path) !== undefined;
  }

  read(path: string): Buffer {
    return this.#find(path)!.read();
  }

  list(folder: string): readonly string[] {
    return [...new Set(this.layers().flatMap(({ root, prefix }) => root.list(prefix + folder)))];
  }

  displayName(path: string): string {
    return this.#find(path)?.displayName ?? `${this.label}:${path}`;
  }

  #find(path: string): Resource | undefined {
    for (const { root, prefix } of this.layers()) {
      const resource = root.resource(prefix + path);
      if (resource.exists()) return resource;
    }
    return undefined;
  }
}
