import { iterator, type Iterator, Locale, MissingResourceException, present } from '../index.js';
import { notPorted } from './unported.js';

/** The entries of a bundle's files, by the suffix of each: `''`, `'_de'`, `'_de_CH'`. */
export type Catalogs = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** `java.util.ResourceBundle`, for `.properties` files that the translation has read. */
export class ResourceBundle {
  /** That of the nearest file. */
  readonly locale: Locale;
  private readonly entries: Map<string, string>;

  constructor(catalogs: Catalogs, locale: Locale = Locale.getDefault()) {
    const existing = ({ suffixes }: Locale): string[] =>
      suffixes.filter((suffix) => suffix && Object.hasOwn(catalogs, suffix));
    const suffixes = [locale, Locale.getDefault()].map(existing).find((found) => found.length > 0) ?? [];
    this.locale = Locale.parse(suffixes[0]?.slice(1) ?? '') ?? Locale.ROOT;
    this.entries = new Map([...suffixes, ''].reverse().flatMap((suffix) => Object.entries(catalogs[suffix] ?? {})));
  }

  /** `getBundle` with a name that is computed: one of the bundles that it could be, which are given by their paths. */
  static among(bundles: Readonly<Record<string, Catalogs>>, name: string, locale?: Locale): ResourceBundle {
    const wanted = `/${name.replaceAll('.', '/')}`;
    const path = Object.hasOwn(bundles, wanted) ? wanted : Object.keys(bundles).find((one) => one.endsWith(wanted));
    if (!path) notPorted(`The bundle ${name}`, 'its name is computed, and the translation did not read it');
    return new ResourceBundle(bundles[path]!, locale);
  }

  getString(key: string): string {
    const message = this.entries.get(present(key));
    if (message === undefined)
      throw new MissingResourceException(`Can't find resource for bundle java.util.PropertyResourceBundle, key ${key}`);
    return message;
  }

  containsKey(key: string): boolean {
    return this.entries.has(key);
  }

  keySet(): Set<string> {
    return new Set(this.entries.keys());
  }

  get keys(): Iterator<string> {
    return iterator(this.keySet());
  }

  /** Lets it stand for a component's messages, as an EnumPropertySelectionModel takes them. */
  getMessage(key: string): string {
    return this.getString(key);
  }
}
