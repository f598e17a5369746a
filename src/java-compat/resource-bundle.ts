import { Locale } from '../java/index.js';
import { MissingResourceException } from './exceptions.js';

/** The entries of a bundle's files, by the suffix of each: `''`, `'_de'`, `'_de_CH'`. */
export type Catalogs = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** `java.util.ResourceBundle`, for `.properties` files that the translation has read. */
export class ResourceBundle {
  private readonly entries: Map<string, string>;

  constructor(catalogs: Catalogs, locale: Locale = Locale.getDefault()) {
    const present = ({ suffixes }: Locale): string[] =>
      suffixes.filter((suffix) => suffix && Object.hasOwn(catalogs, suffix));
    const suffixes = [locale, Locale.getDefault()].map(present).find((found) => found.length > 0) ?? [];
    this.entries = new Map([...suffixes, ''].reverse().flatMap((suffix) => Object.entries(catalogs[suffix] ?? {})));
  }

  getString(key: string): string {
    const message = this.entries.get(key);
    if (message === undefined) throw new MissingResourceException(`The bundle has no key ${key}.`);
    return message;
  }

  /** Lets it stand for a component's messages, as an EnumPropertySelectionModel takes them. */
  getMessage(key: string): string {
    return this.getString(key);
  }
}
