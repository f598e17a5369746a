import { declareStrict, type Locale, MessageFormat } from '../../java/index.js';

export type Catalog = ReadonlyMap<string, string>;

/** The patterns of each catalog, compiled for the locale that last asked. */
const FORMATS = new WeakMap<Catalog, Map<string, MessageFormat>>();

/** A missing message shows as its key, so that the gap is seen and the page still works. */
export function messageOf(catalog: Catalog, key: string): string {
  return catalog.get(key) ?? `[${key.toUpperCase()}]`;
}

/** The localized messages of one page or component. */
export class Messages {
  readonly #catalog: Catalog;
  readonly #locale: Locale;

  constructor(catalog: Catalog, locale: Locale) {
    this.#catalog = catalog;
    this.#locale = locale;
  }

  /** The message as it is written. A missing one gives `fallback`, or else `[KEY]`. */
  getMessage(key: string): string;
  getMessage<T>(key: string, fallback: T): string | T;
  getMessage(key: string, ...fallback: unknown[]): unknown {
    return fallback.length > 0 ? (this.#catalog.get(key) ?? fallback[0]) : messageOf(this.#catalog, key);
  }

  /** Fills `{0}`, `{1}` and so on as `MessageFormat` does, from the arguments or from one array of them. */
  format(key: string, ...values: unknown[]): string {
    const list = values.length === 1 && Array.isArray(values[0]) ? (values[0] as unknown[]) : values;
    const shown = list.map((value) => (value instanceof Error ? value.message.trim() || value.name : value));
    return this.#formatOf(key).format(shown);
  }

  #formatOf(key: string): MessageFormat {
    const formats = FORMATS.get(this.#catalog) ?? new Map<string, MessageFormat>();
    const known = formats.get(key);
    if (known?.locale.equals(this.#locale)) return known;
    const format = new MessageFormat(this.getMessage(key), this.#locale);
    if (this.#catalog.has(key)) FORMATS.set(this.#catalog, formats.set(key, format));
    return format;
  }
}
declareStrict(Messages);
