import { posix } from 'node:path';
import type { Report } from '../diagnostics/index.js';
import { fault } from './errors.js';
import type { FileTree } from './file-tree.js';
import type { Resource, ResourceRoot } from './resource.js';

/** Gives any tree of files the same rules for paths. */
export class TreeRoot implements ResourceRoot {
  readonly #tree: FileTree;

  constructor(
    readonly kind: ResourceRoot['kind'],
    tree: FileTree,
    readonly warn: Report,
  ) {
    this.#tree = tree;
  }

  resource(path: string): Resource {
    return new TreeResource(this, normalize(path), this.#tree);
  }

  list(folder: string): readonly string[] {
    const path = normalize(`${folder}/`);
    return isInside(path) ? this.#tree.list(path).toSorted() : [];
  }
}

class TreeResource implements Resource {
  readonly #tree: FileTree;

  constructor(
    readonly root: ResourceRoot,
    readonly path: string,
    tree: FileTree,
  ) {
    this.#tree = tree;
  }

  get name(): string {
    return this.path.slice(this.path.lastIndexOf('/') + 1);
  }

  get displayName(): string {
    return isInside(this.path) ? this.#tree.displayName(this.path) : `${this.root.kind}:${this.path}`;
  }

  exists(): boolean {
    return isInside(this.path) && this.#tree.hasFile(this.path);
  }

  read(): Buffer {
    if (!this.exists()) throw fault('resource-missing', undefined, this.displayName);
    return this.#tree.read(this.path);
  }

  relative(path: string): Resource {
    const folder = path.startsWith('/') ? '' : this.path.slice(0, this.path.lastIndexOf('/') + 1);
    return this.root.resource(folder + path);
  }

  toString(): string {
    return this.displayName;
  }
}

/** A path that climbs above the root keeps its `/../`, so that it is not mistaken for a file inside. */
export function normalize(path: string): string {
  const relative = posix.normalize(`./${path}`);
  return relative === '.' || relative === './' ? '/' : `/${relative}`;
}

export function isInside(normalizedPath: string): boolean {
  return !/^\/\.\.(?:\/|$)|[\\\0]/.test(normalizedPath);
}
