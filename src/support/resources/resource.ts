import type { TapestryError } from '../diagnostics/index.js';

/** A file that may or may not exist, under the context root, on the classpath or beside a class. */
export interface Resource {
  /** Which tree of files it belongs to. */
  readonly root: ResourceRoot;
  /** Normalized and absolute within the root, with forward slashes: `/WEB-INF/Home.page`. */
  readonly path: string;
  /** The last part of the path. */
  readonly name: string;
  /** The name that errors show: the file's real path, or `app.war!/WEB-INF/Home.page`. */
  readonly displayName: string;
  /** True for a file, never for a folder. */
  exists(): boolean;
  read(): Buffer;
  /** A sibling, or for a path that starts with a slash another file of the same root. */
  relative(path: string): Resource;
}

/** A tree of files. No path, however it is spelled, leads out of it. */
export interface ResourceRoot {
  readonly kind: 'context' | 'classpath' | 'folder';
  resource(path: string): Resource;
  /** The names in a folder, with a slash after those of subfolders; none if it does not exist. */
  list(folder: string): readonly string[];
  /** Passes a warning about one of its files to the log, or to `check`. */
  warn?(warning: TapestryError): void;
}
