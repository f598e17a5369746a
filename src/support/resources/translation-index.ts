import { posix } from 'node:path';
import type { Resource } from './resource.js';
import type { TranslationName } from './translation-names.js';

/** A file's name, and the locale suffix that it stands for. */
type Translation = readonly [name: string, suffix: string];

/** Finds the translations that lie beside a file. It reads each folder once, however many files are asked about. */
export class TranslationIndex {
  readonly #folders = new Map<string, Map<string, Translation[]>>();

  constructor(
    /** The ways to read a file's name, without its extension. */
    private readonly readingsOf: (name: string) => readonly TranslationName[],
    /** The form in which the names of base files are compared. */
    private readonly keyOf: (fileName: string) => string = (fileName) => fileName,
  ) {}

  of({ root, path, name, displayName }: Resource): readonly Translation[] {
    const folder = displayName.slice(0, -name.length);
    if (!this.#folders.has(folder)) this.#folders.set(folder, this.#byBaseName(root.list(path.slice(0, -name.length))));
    return this.#folders.get(folder)!.get(this.keyOf(name)) ?? [];
  }

  #byBaseName(names: readonly string[]): Map<string, Translation[]> {
    const index = new Map<string, Translation[]>();
    for (const fileName of names.filter((one) => !one.endsWith('/'))) {
      const { name, ext } = posix.parse(fileName);
      for (const { stem, suffix } of this.readingsOf(name)) {
        const key = this.keyOf(stem + ext);
        index.set(key, [...(index.get(key) ?? []), [fileName, suffix]]);
      }
    }
    return index;
  }
}
