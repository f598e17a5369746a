import { attempt } from '../../../support/diagnostics/index.js';
import type { Locale } from '../../../java/index.js';
import type { Definition } from '../../../declarations/loader/index.js';
import { parseCatalog, readSource, type Resource } from '../../../support/resources/index.js';
import { fault } from '../errors.js';
import type { Use } from '../shapes/shape.js';
import type { CheckedApplication } from './checked-application.js';

/** The keys of one catalog by the suffix of the file's name; undefined for a file that cannot be read. */
type Translated = ReadonlyMap<string, ReadonlyMap<string, unknown> | undefined>;

/** The message catalog of a page or component, and the global one behind it, in all their translations. */
export class TranslatedMessages {
  readonly #base: Resource | undefined;
  readonly #catalogs: readonly Translated[];

  constructor(
    private readonly application: CheckedApplication,
    definition: Definition,
  ) {
    const { outlines, translations } = application;
    const places = outlines.files.catalogPlaces(definition);
    this.#base = places.find((place) => translations.of(place).length > 0) ?? places[0];
    this.#catalogs = [this.#base, outlines.globalCatalog].flatMap((base) => (base ? this.#read(base) : []));
  }

  /** Warns of a key that a template of this locale does not find. Without a base file, any translation will do. */
  require({ name, location }: Use, locale: Locale): void {
    const files = this.#catalogs.flatMap((catalog) =>
      catalog.has('')
        ? locale.suffixes.filter((suffix) => catalog.has(suffix)).map((suffix) => catalog.get(suffix))
        : [...catalog.values()],
    );
    if (files.some((keys) => keys?.has(name) ?? true)) return;
    const known = files.flatMap((keys) => [...keys!.keys()]);
    this.application.findings.warn(fault('message-missing', location, name, this.#base?.displayName, known));
  }

  #read(base: Resource): Translated {
    const { translations, findings } = this.application;
    const keysIn = (file: Resource) => attempt(findings.error, () => parseCatalog(readSource(file)));
    return new Map(translations.of(base).map(({ resource, locale }) => [locale.suffixes[0]!, keysIn(resource)]));
  }
}
