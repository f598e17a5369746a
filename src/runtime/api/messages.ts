import { declareStrict, type Locale, MessageFormat } from '../../java/index.js';
import { ModernMessage } from './modern-message.js';

export type Catalog = ReadonlyMap<string, string>;

type CompiledMessage = MessageFormat | ModernMessage;

/** The patterns of each catalog, compiled for the locale and the kind of template that last asked. */
const FORMATS = new WeakMap<Catalog, Map<string, CompiledMessage>>();

/** A missing message shows as its key, so that the gap is seen and the page still works. */
export function messageOf(catalog: Catalog, key: string): string {
  return catalog.get(key) ?? `[${key.toUpperCase()}]`;
}

/** The localized messages of one page or component. */
export class Messages {
  readonly #catalog: Catalog;
  readonly #locale: Locale;
  readonly #Message: new (pattern: string, locale: Locale) => CompiledMessage;

  constructor(catalog: Catalog, locale: Locale, modern = false) {
    this.#Message = modern ? ModernMessage : MessageFormat;
    this.#catalog = catalog;
    this.#locale = locale;
  }

  /** The message as it is written. A missing one gives `fallback`, or else `[KEY]`. */
  getMessage(key: string): string;
  getMessage<T>(key: string, fallback: T): string | T;
  getMessage(key: string, ...fallback: unknown[]): unknown {
    return fallback.length > 0 ? (this.#catalog.get(key) ?? fallback[0]) : messageOf(this.#catalog, key);
  }

  /**
   * Fills `{0}`, `{1}` and so on as `MessageFormat` does, from the arguments or from one array of them. The message of a
   * modern template may also have plurals, and names that one object fills.
   */
  format(key: string, ...values: unknown[]): string {
    const list = values.length === 1 && Array.isArray(values[0]) ? (values[0] as unknown[]) : values;
    const shown = list.map((value) => (value instanceof Error ? value.message.trim() || value.name : value));
    return this.#formatOf(key).format(shown);
  }

  #formatOf(key: string): CompiledMessage {
    const formats = FORMATS.get(this.#catalog) ?? new Map<string, CompiledMessage>();
    const known = formats.get(key);
    if (known instanceof this.#Message && known.locale.equals(this.#locale)) return known;
    const format = new this.#Message(this.getMessage(key), this.#locale);
    if (this.#catalog.has(key)) FORMATS.set(this.#catalog, formats.set(key, format));
    return format;
  }
}
declareStrict(Messages);
