import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { attempt, Location, type Report } from '../../../../support/diagnostics/index.js';
import { fault } from '../errors.js';
import { encodingOfBuild } from './build-files.js';
import { SourceDecoder } from './encodings.js';
import { JavaFile } from './java-file.js';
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
      const seen = new Set<string>();
      return [...this.#paths].flatMap(([folder, paths]) => {
        const files = paths
          .map((path) => join(folder, path))
          .filter((file) => file.endsWith('.java') && !seen.has(file));
        for (const file of files) seen.add(file);
        return this.#parseAll(folder, files, parser, report);
      });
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

  /** The paths from the root of a folder, each with a leading slash. */
  pathsEndingIn(ending: string): string[] {
    return [...this.#paths.values()]
      .flat()
      .filter((path) => path.endsWith(ending))
      .map((path) => `/${path}`);
  }

  #parseAll(folder: string, files: readonly string[], parser: JavaParser, report: Report): Syntax[] {
    const contents = files.flatMap((file) => attempt(report, () => ({ file, bytes: read(file) })) ?? []);
    const stated = this.encoding === undefined ? encodingOfBuild(folder) : { name: this.encoding };
    const decoder = new SourceDecoder(
      contents.map(({ bytes }) => bytes),
      stated ?? {},
    );
    return contents.flatMap(
      ({ file, bytes }) => attempt(report, () => parser.parse(new JavaFile(file, decoder.decode(bytes, file)))) ?? [],
    );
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

function read(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw fault('java-file-unreadable', new Location(file), error);
  }
}
