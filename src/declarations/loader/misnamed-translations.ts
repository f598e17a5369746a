import { posix } from 'node:path';
import { Location } from '../../support/diagnostics/index.js';
import { type Resource, TranslationIndex, translationNamesOf } from '../../support/resources/index.js';
import { fault } from './errors.js';

/** Points out templates, catalogs and assets that are passed over only because of how their names are written. */
export class MisnamedTranslations {
  /** Base files count too, and case is ignored. */
  readonly #spellings = new TranslationIndex(
    (name) => [{ stem: name, suffix: '' }, ...translationNamesOf(name)],
    (fileName) => fileName.toLowerCase(),
  );

  /** `places` are all the base files that one thing may have. */
  warnOf(places: readonly Resource[]): void {
    for (const base of places) {
      for (const [name, suffix] of this.#spellings.of(base)) {
        const file = base.relative(name);
        const isRight = (place: Resource): boolean => translated(place, suffix).displayName === file.displayName;
        const wanted = translated(base, suffix);
        if (!wanted.exists() && !places.some(isRight))
          base.root.warn?.(fault('file-name-misspelt', new Location(file.displayName), name, wanted.name));
      }
    }
  }
}

function translated(base: Resource, suffix: string): Resource {
  const { name, ext } = posix.parse(base.name);
  return base.relative(name + suffix + ext);
}
