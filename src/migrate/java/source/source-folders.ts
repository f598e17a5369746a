import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { attempt, Location, type Report, SourceFile } from '../../../diagnostics/index.js';
import { decodeText } from '../../../resources/index.js';
import { fault } from '../errors.js';
import { JavaParser } from './parser.js';
import type { Syntax } from './syntax.js';

/** The folders that hold an application's Java, and the files that lie beside it. */
export class SourceFolders {
  /** By folder, with forward slashes. */
  readonly #paths: ReadonlyMap<string, readonly string[]>;

  constructor(
    folders: readonly string[],
    private readonly encoding?: string,
  ) {
    this.#paths = new Map(folders.map((folder) => [folder, pathsIn(folder)]));
  }

  async parse(report: Report): Promise<Syntax[]> {
    const parser = await JavaParser.load();
    try {
      return this.#filesWhere((path) => path.endsWith('.java')).flatMap(
        (file) => attempt(report, () => parser.parse(read(file, this.encoding))) ?? [],
      );
    } finally {
      parser.close();
    }
  }

  /** A file by its path on the classpath. A source folder may lie above the root of the packages. */
  resource(path: string): Buffer | undefined {
    const wanted = posix.join('/', path);
    const exact = this.#filesWhere((one) => `/${one}` === wanted);
    const found = exact.length > 0 ? exact.slice(0, 1) : this.#filesWhere((one) => one.endsWith(wanted));
    return found.length === 1 && statSync(found[0]!).isFile() ? readFileSync(found[0]!) : undefined;
  }

  /** The names of the files in a folder of the classpath. */
  namesIn(folder: string): string[] {
    const paths = [...this.#paths.values()]
      .flat()
      .filter((one) => posix.dirname(`/${one}`).endsWith(posix.join('/', folder)));
    return [...new Set(paths.map((path) => posix.basename(path)))];
  }

  #filesWhere(accept: (path: string) => boolean): string[] {
    const files = [...this.#paths].flatMap(([folder, paths]) => paths.filter(accept).map((path) => join(folder, path)));
    return [...new Set(files)];
  }
}

function pathsIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((path) => path.replaceAll('\\', '/'))
      .sort();
  } catch {
    throw fault('java-folder-unreadable', undefined, folder);
  }
}

function read(file: string, encoding: string | undefined): SourceFile {
  try {
    return new SourceFile(file, decodeText(readFileSync(file), { name: file, encoding }));
  } catch (error) {
    throw fault('java-file-unreadable', new Location(file), error);
  }
}
