import { attempt } from '../diagnostics/index.js';
import type { Locale } from '../java/index.js';
import type { Definition } from '../loader/index.js';
import { parseCatalog, readSource, type Resource } from '../resources/index.js';
import { fault } from './errors.js';
import type { Use } from './shapes/shape.js';
import type { Subject } from './subject.js';

/** The message catalog of a page or component, in all its translations. */
export class Catalog {
  readonly #base: Resource | undefined;
  /** By the suffix of the file's name; undefined for a file that cannot be read. */
  readonly #keys = new Map<string, ReadonlyMap<string, unknown> | undefined>();

  constructor(
    private readonly subject: Subject,
    definition: Definition,
  ) {
    const { outlines, translations, findings } = subject;
    const places = outlines.files.catalogPlaces(definition);
    this.#base = places.find((place) => translations.of(place).length > 0) ?? places[0];
    for (const { resource, locale } of this.#base ? translations.of(this.#base) : []) {
      this.#keys.set(
        locale.suffixes[0]!,
        attempt(findings.error, () => parseCatalog(readSource(resource))),
      );
    }
  }

  /** Warns of a key that a template of this locale does not find. Without a base file, any translation will do. */
  require({ name, location }: Use, locale: Locale): void {
    const suffixes = this.#keys.has('')
      ? locale.suffixes.filter((suffix) => this.#keys.has(suffix))
      : [...this.#keys.keys()];
    const files = suffixes.map((suffix) => this.#keys.get(suffix));
    if (files.some((keys) => keys?.has(name) ?? true)) return;
    const known = files.flatMap((keys) => [...keys!.keys()]);
    this.subject.findings.warn(fault('message-missing', location, name, this.#base?.displayName, known));
  }
}
