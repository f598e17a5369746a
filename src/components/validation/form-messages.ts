import { LRUCache } from 'lru-cache';
import { Locale } from '../../java/index.js';
import { catalogFiles, loadCatalog, parseCatalog, readSource, type Resource } from '../../support/resources/index.js';
import type { BasePage } from '../../runtime/index.js';
import { onClasspath } from '../html/page-scripts.js';
import { de } from './messages/de.js';
import { en, type MessageKey, type MessageTable } from './messages/en.js';
import { es } from './messages/es.js';
import { fi } from './messages/fi.js';
import { fr } from './messages/fr.js';
import { sv } from './messages/sv.js';
import { zhHant } from './messages/zh-hant.js';
import { zh } from './messages/zh.js';

const APPLICATION_CATALOG = '/org/apache/tapestry/valid/ValidationStrings.properties';
const TRANSLATIONS = new Map(Object.entries({ de, es, fi, fr, sv, zh }));
const TRADITIONAL_CHINESE_COUNTRIES = ['TW', 'HK', 'MO'];
/** Clients choose the locales. */
const LOCALES_KEPT = 100;

function builtInMessagesOf({ language, country }: Locale): MessageTable {
  if (language === 'zh' && TRADITIONAL_CHINESE_COUNTRIES.includes(country)) return zhHant;
  return TRANSLATIONS.get(language) ?? en;
}

/** The messages of validators and fields: those of the application's `ValidationStrings` catalog, over ours. */
export class FormMessages {
  /** For a validator that is used without a page. */
  static readonly BUILT_IN = new FormMessages(undefined);
  /** A namespace is made anew when files change, and its messages go with it. */
  static readonly #byNamespace = new WeakMap<object, FormMessages>();

  #byLocale: LRUCache<string, ReadonlyMap<string, string>> | undefined;

  private constructor(private readonly catalog: Resource | undefined) {}

  static of(page: BasePage): FormMessages {
    let messages = FormMessages.#byNamespace.get(page.namespace);
    if (!messages) {
      messages = new FormMessages(onClasspath(page, APPLICATION_CATALOG));
      FormMessages.#byNamespace.set(page.namespace, messages);
    }
    return messages;
  }

  get(key: string, locale: Locale): string | undefined {
    this.#byLocale ??= new LRUCache({ max: LOCALES_KEPT });
    let messages = this.#byLocale.get(locale.toString());
    if (!messages) {
      messages = this.#load(locale);
      this.#byLocale.set(locale.toString(), messages);
    }
    return messages.get(key);
  }

  /** As in Tapestry, its own translations outrank the application's base file. It has no French one. */
  #load(locale: Locale): ReadonlyMap<string, string> {
    const { catalog } = this;
    const table = builtInMessagesOf(locale);
    const ours = Object.entries(table);
    if (!catalog) return new Map(ours);
    const base = [...loadCatalog(catalog, Locale.ROOT)];
    const translated = catalogFiles(catalog, locale)
      .filter(({ path }) => path !== catalog.path)
      .flatMap((file) => [...parseCatalog(readSource(file))].map(([key, { text }]) => [key, text] as const));
    return new Map([...(table === en || table === fr ? [...ours, ...base] : [...base, ...ours]), ...translated]);
  }
}

/** A message in the language of a page. */
export function formMessage(page: BasePage, key: MessageKey): string {
  return FormMessages.of(page).get(key, page.locale)!;
}

/** The language that our messages have for a locale. */
export function messageLanguageOf({ language }: Locale): string {
  return TRANSLATIONS.has(language) ? language : 'en';
}
