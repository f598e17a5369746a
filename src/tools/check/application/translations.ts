import { Locale } from '../../../java/index.js';
import type { Resource } from '../../../support/resources/index.js';

/** A file that exists, and the locale that its name is for. */
interface Variant {
  readonly resource: Resource;
  readonly locale: Locale;
}

const LOCALE_SUFFIX = /^_([a-z]{2,3})(?:_([A-Za-z0-9]*)(?:_(\w+))?)?$/;

/** Finds the translations of files. It reads each folder once, so that a folder of many pages costs no more for each. */
export class Translations {
  readonly #folders = new Map<string, Map<string, [name: string, locale: Locale][]>>();

  /** Those that exist of `Home.html`, `Home_fr.html`, `Home_fr_CA.html` and so on, the first of them first. */
  of(base: Resource): Variant[] {
    const folder = base.displayName.slice(0, -base.name.length);
    if (!this.#folders.has(folder))
      this.#folders.set(folder, byBaseName(base.root.list(base.path.slice(0, -base.name.length))));
    const translated = this.#folders.get(folder)!.get(base.name) ?? [];
    return [
      ...(base.exists() ? [{ resource: base, locale: Locale.ROOT }] : []),
      ...translated.map(([name, locale]) => ({ resource: base.relative(name), locale })),
    ];
  }
}

/** Any underscore may be the one that starts the locale. */
function byBaseName(names: readonly string[]): Map<string, [string, Locale][]> {
  const index = new Map<string, [string, Locale][]>();
  for (const name of names) {
    const dot = name.includes('.') ? name.lastIndexOf('.') : name.length;
    for (const { index: start } of name.slice(0, dot).matchAll(/_/g)) {
      const [, language, country = '', variant = ''] = LOCALE_SUFFIX.exec(name.slice(start, dot)) ?? [];
      if (language === undefined || country !== country.toUpperCase()) continue;
      const base = name.slice(0, start) + name.slice(dot);
      index.set(base, [...(index.get(base) ?? []), [name, new Locale(language, country, variant)]]);
    }
  }
  return index;
}
