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

/** What `Messages.format` gives. */
export function formatMessage(
  catalog: Catalog,
  key: string,
  values: unknown[],
  locale: Locale,
  modern: boolean,
): string {
  const list = values.length === 1 && Array.isArray(values[0]) ? (values[0] as unknown[]) : values;
  return compiledMessage(catalog, key, locale, modern).format(list.map(shownValueOf));
}

function shownValueOf(value: unknown): unknown {
  return typeof value === 'object' && value instanceof Error ? value.message.trim() || value.name : value;
}

function compiledMessage(catalog: Catalog, key: string, locale: Locale, modern: boolean): CompiledMessage {
  const known = FORMATS.get(catalog)?.get(key);
  if (known && known instanceof ModernMessage === modern && known.locale.equals(locale)) return known;
  const message = new (modern ? ModernMessage : MessageFormat)(messageOf(catalog, key), locale);
  if (catalog.has(key))
    FORMATS.set(catalog, (FORMATS.get(catalog) ?? new Map<string, CompiledMessage>()).set(key, message));
  return message;
}

/** The localized messages of one page or component. */
export class Messages {
  readonly #catalog: Catalog;
  readonly #locale: Locale;
  readonly #modern: boolean;

  /** @internal */
  constructor(catalog: Catalog, locale: Locale, modern = false) {
    this.#modern = modern;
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
    return formatMessage(this.#catalog, key, values, this.#locale, this.#modern);
  }
}
declareStrict(Messages);
