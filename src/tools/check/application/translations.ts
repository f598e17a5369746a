import { Locale } from '../../../java/index.js';
import { exactTranslationNamesOf, type Resource, TranslationIndex } from '../../../support/resources/index.js';

/** A file that exists, and the locale that its name is for. */
interface Variant {
  readonly resource: Resource;
  readonly locale: Locale;
}

/** Finds the translations of files, with their locales. */
export class Translations {
  readonly #index = new TranslationIndex(exactTranslationNamesOf);

  /** Those that exist of `Home.html`, `Home_fr.html`, `Home_fr_CA.html` and so on, the base file first. */
  of(base: Resource): Variant[] {
    return [
      ...(base.exists() ? [{ resource: base, locale: Locale.ROOT }] : []),
      ...this.#index.of(base).map(([name, suffix]) => ({ resource: base.relative(name), locale: localeOf(suffix) })),
    ];
  }
}

function localeOf(suffix: string): Locale {
  const [, language = '', country = '', ...variant] = suffix.split('_');
  return new Locale(language, country, variant.join('_'));
}
