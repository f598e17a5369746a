import { basename, dirname, resolve } from 'node:path';
import { attempt, type Report, type TapestryError } from '../diagnostics/index.js';
import { ArchiveTree } from './archive-tree.js';
import { Disk, type DiskEntry } from './disk.js';
import { fault } from './errors.js';
import { FolderTree } from './folder-tree.js';
import { type Layer, LayeredTree } from './layered-tree.js';
import type { Resource, ResourceRoot } from './resource.js';
import { TreeRoot } from './tree-root.js';

type Kind = ResourceRoot['kind'];

/** The files of one application: it makes the roots and holds their caches. */
export class FileSystem {
  readonly #disk = new Disk();
  readonly #classFolders = new Map<string, ResourceRoot>();
  readonly #warnings = new Map<string, TapestryError>();
  #listener: Report | undefined;

  readonly #warn: Report = (warning) => {
    const key = `${warning.location} ${warning.message}`;
    if (this.#warnings.has(key)) return;
    this.#warnings.set(key, warning);
    this.#listener?.(warning);
  };

  /** The listener gets each warning about a file once, those that came before it too. */
  onWarning(listener: Report): void {
    this.#listener = listener;
    for (const warning of this.#warnings.values()) listener(warning);
  }

  /** A folder, which is empty for as long as it does not exist. */
  folder(dir: string, kind: Kind): ResourceRoot {
    return new TreeRoot(kind, new FolderTree(this.#disk, resolve(dir)), this.#warn);
  }

  /** A folder or a zip archive. Fails at once if it is missing or corrupt. */
  open(path: string, kind: Kind): ResourceRoot {
    const absolute = resolve(path);
    if (this.#locate(absolute).isFolder) return this.folder(absolute, kind);
    const root = this.#archive(absolute, kind, () => this.#disk.read(this.#locate(absolute).realPath));
    root.list('/'); // Reads the archive's directory.
    return root;
  }

  /**
   * `WEB-INF/classes`, then the extra folders and jars, then the jars of `WEB-INF/lib` by name. With `report`, one of
   * those that is corrupt is reported and passed over; without, it fails the search that first needs it.
   */
  classpath(context: ResourceRoot | undefined, extra: readonly string[], report?: Report): ResourceRoot {
    const isSound = ({ root }: Layer): boolean => !report || attempt(report, () => root.list('/')) !== undefined;
    const extras = extra.map((path): Layer => ({ root: this.open(path, 'classpath'), prefix: '' }));
    const layers = this.#disk.cached(() =>
      context
        ? [{ root: context, prefix: '/WEB-INF/classes' }, ...extras, ...this.#jars(context).filter(isSound)]
        : extras,
    );
    return new TreeRoot('classpath', new LayeredTree('classpath', layers), this.#warn);
  }

  /** A file beside a class. Its root is the folder that holds it. */
  file(absolutePath: string): Resource {
    const dir = dirname(absolutePath);
    const root = this.#classFolders.get(dir) ?? this.folder(dir, 'folder');
    this.#classFolders.set(dir, root);
    return root.resource(basename(absolutePath));
  }

  empty(kind: Kind): ResourceRoot {
    return new TreeRoot(kind, new LayeredTree(kind, () => []), this.#warn);
  }

  /** Whether a file that was read, or a folder that was looked into, has changed since the last `clear()`. */
  changed(): boolean {
    return this.#disk.changed();
  }

  /** Forgets what was seen. Roots and resources stay valid, and look at the disk afresh. */
  clear(): void {
    this.#disk.clear();
  }

  #locate(path: string): DiskEntry {
    const entry = this.#disk.locate(path);
    if (!entry) throw fault('root-missing', undefined, path);
    return entry;
  }

  #archive(name: string, kind: Kind, load: () => Buffer): ResourceRoot {
    return new TreeRoot(kind, new ArchiveTree(this.#disk, name, load), this.#warn);
  }

  #jars(context: ResourceRoot): Layer[] {
    // macOS leaves a "._name.jar" of metadata beside each file that it copies; that is no archive.
    return context
      .list('/WEB-INF/lib')
      .filter((name) => /^[^.].*\.jar$/i.test(name))
      .map((name) => context.resource(`/WEB-INF/lib/${name}`))
      .map((jar) => ({ root: this.#archive(jar.displayName, 'classpath', () => jar.read()), prefix: '' }));
  }
}
