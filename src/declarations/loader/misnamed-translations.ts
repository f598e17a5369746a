import { posix } from 'node:path';
import { Location } from '../../support/diagnostics/index.js';
import { type Resource, translationNamesOf } from '../../support/resources/index.js';
import { fault } from './errors.js';

/** A file's name, and the locale suffix that it stands for. */
type Spelling = readonly [name: string, suffix: string];

/** Points out templates, catalogs and assets that are passed over only because of how their names are written. */
export class MisnamedTranslations {
  /** By folder, and there by the base file's name in lower case. Each folder is read once. */
  readonly #folders = new Map<string, Map<string, Spelling[]>>();

  /** `places` are all the base files that one thing may have. */
  warnOf(places: readonly Resource[]): void {
    for (const base of places) {
      for (const [name, suffix] of this.#spellingsOf(base)) {
        const file = base.relative(name);
        const isRight = (place: Resource): boolean => translated(place, suffix).displayName === file.displayName;
        const wanted = translated(base, suffix);
        if (!wanted.exists() && !places.some(isRight))
          base.root.warn?.(fault('file-name-misspelt', new Location(file.displayName), name, wanted.name));
      }
    }
  }

  #spellingsOf({ root, path, name, displayName }: Resource): Spelling[] {
    const folder = displayName.slice(0, -name.length);
    if (!this.#folders.has(folder)) this.#folders.set(folder, byBaseName(root.list(path.slice(0, -name.length))));
    return this.#folders.get(folder)!.get(name.toLowerCase()) ?? [];
  }
}

function translated(base: Resource, suffix: string): Resource {
  const { name, ext } = posix.parse(base.name);
  return base.relative(name + suffix + ext);
}

function byBaseName(names: readonly string[]): Map<string, Spelling[]> {
  const index = new Map<string, Spelling[]>();
  for (const fileName of names.filter((one) => !one.endsWith('/'))) {
    const { name, ext } = posix.parse(fileName);
    for (const { stem, suffix } of [{ stem: name, suffix: '' }, ...translationNamesOf(name)]) {
      const key = (stem + ext).toLowerCase();
      index.set(key, [...(index.get(key) ?? []), [fileName, suffix]]);
    }
  }
  return index;
}
