import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, Location, type Report } from '../../../../support/diagnostics/index.js';
import { FileSystem, type ResourceRoot } from '../../../../support/resources/index.js';
import { fault } from '../errors.js';
import { type ClassFile, readClassFile } from './class-file.js';

/** A jar, or the classes of a context root. */
const PART = /(^|[\\/])([^.\\/][^\\/]*\.jar|WEB-INF[\\/]classes)$/i;

/** The compiled classes that are at hand. */
export class ClassPath {
  readonly #roots: readonly ResourceRoot[];

  /** Each path is a jar, a war, or a folder that holds classes by their packages or jars at any depth. */
  constructor(
    paths: readonly string[],
    private readonly report: Report,
  ) {
    const files = new FileSystem();
    const open = (path: string): ResourceRoot => {
      if (!/\.war$/i.test(path)) return files.open(path, 'classpath');
      const root = files.classpath(files.open(path, 'context'), []);
      root.list('/'); // Finds a corrupt jar in it now.
      return root;
    };
    const all = new Set(paths.flatMap((path) => [path, ...partsOf(path)]));
    this.#roots = [...all].flatMap((path) => attempt(report, () => open(path)) ?? []);
  }

  has(name: string): boolean {
    return this.#roots.some((root) => root.resource(pathOf(name)).exists());
  }

  /** What `interpret` makes of a class. Undefined if there is none, or none that can be read. */
  read<T>(name: string, interpret: (file: ClassFile) => T): T | undefined {
    const file = this.#roots.map((root) => root.resource(pathOf(name))).find((one) => one.exists());
    if (!file) return undefined;
    return attempt(this.report, () => {
      try {
        return interpret(readClassFile(file.read()));
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        throw fault('java-class-file-malformed', new Location(file.displayName), error.message);
      }
    });
  }
}

function pathOf(name: string): string {
  return `/${name.replaceAll('.', '/')}.class`;
}

function partsOf(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) => PART.test(name));
  return names.sort().map((name) => join(path, name));
}
