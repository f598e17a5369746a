import { availableTags } from './available-locales.js';
import { displayNameOf } from './display-names.js';

const LONGEST_NAME = 40;
const NAME = /^([a-z]{2,8})(?:[_-]([a-z]{2}|\d{3})?(?:[_-]([a-z\d]+(?:[_-][a-z\d]+)*))?)?$/i;
const SCRIPT_SUBTAG = /^([a-z]{2,8})-[a-z]{4}(?=-|$)/i;

/** Java long knew Hebrew, Indonesian and Yiddish by their older codes, so files are named with either. */
const OTHER_CODES = new Map(Object.entries({ he: 'iw', iw: 'he', id: 'in', in: 'id', yi: 'ji', ji: 'yi' }));

/** A language, with an optional country and variant, as `java.util.Locale` has them. Compare with `equals`. */
export class Locale {
  static readonly ROOT = new Locale('');
  static readonly CHINESE = new Locale('zh');
  static readonly ENGLISH = new Locale('en');
  static readonly FRENCH = new Locale('fr');
  static readonly GERMAN = new Locale('de');
  static readonly ITALIAN = new Locale('it');
  static readonly JAPANESE = new Locale('ja');
  static readonly KOREAN = new Locale('ko');
  static readonly SIMPLIFIED_CHINESE = new Locale('zh', 'CN');
  static readonly TRADITIONAL_CHINESE = new Locale('zh', 'TW');
  static readonly CANADA = new Locale('en', 'CA');
  static readonly CANADA_FRENCH = new Locale('fr', 'CA');
  static readonly CHINA = Locale.SIMPLIFIED_CHINESE;
  static readonly FRANCE = new Locale('fr', 'FR');
  static readonly GERMANY = new Locale('de', 'DE');
  static readonly ITALY = new Locale('it', 'IT');
  static readonly JAPAN = new Locale('ja', 'JP');
  static readonly KOREA = new Locale('ko', 'KR');
  static readonly PRC = Locale.SIMPLIFIED_CHINESE;
  static readonly TAIWAN = Locale.TRADITIONAL_CHINESE;
  static readonly UK = new Locale('en', 'GB');
  static readonly US = new Locale('en', 'US');

  readonly language: string;
  readonly country: string;
  readonly variant: string;
  /** What a localized file's name may end in, most specific first: `['_fr_CA', '_fr', '']`. */
  readonly suffixes: readonly string[];
  readonly #name: string;
  readonly #tag: string;

  constructor(language: string, country = '', variant = '') {
    this.language = language.toLowerCase();
    this.country = country.toUpperCase();
    this.variant = variant;

    const endings = [
      ...(variant && (language || country) ? [`_${this.country}_${variant}`] : []),
      ...(country ? [`_${this.country}`] : []),
      ...(language ? [''] : []),
    ];
    const codes = [this.language, OTHER_CODES.get(this.language)].filter((code) => code !== undefined);
    const names = endings.flatMap((ending) => codes.map((code) => code + ending));
    this.#name = names[0] ?? '';
    this.#tag = languageTagOf(this);
    this.suffixes = Object.freeze([...names.map((name) => `_${name}`), '']);
    Object.freeze(this);
  }

  /** Always `en_US`, so that an application behaves the same on every host. */
  static getDefault(): Locale {
    return Locale.US;
  }

  /** Languages, alone and with their countries, that Node has formats for. The list is not that of any JDK. */
  static getAvailableLocales(): Locale[] {
    return availableTags().map((tag) => Locale.forLanguageTag(tag));
  }

  /** Reads `fr_CA` or `fr-CA`, and drops the script of `zh-Hant-TW`. Malformed or over-long text gives undefined. */
  static parse(text: string): Locale | undefined {
    if (text.length > LONGEST_NAME) return undefined;
    const match = NAME.exec(text.replace(SCRIPT_SUBTAG, '$1'));
    return match ? new Locale(match[1]!, match[2], match[3]?.replaceAll('-', '_')) : undefined;
  }

  /** Reads a language tag; a malformed one gives `Locale.ROOT`. */
  static forLanguageTag(tag: string): Locale {
    return (tag === 'und' ? undefined : Locale.parse(tag)) ?? Locale.ROOT;
  }

  get displayLanguage(): string {
    return this.getDisplayLanguage();
  }

  get displayCountry(): string {
    return this.getDisplayCountry();
  }

  get displayVariant(): string {
    return this.variant;
  }

  get displayName(): string {
    return this.getDisplayName();
  }

  /** The language's name, as a reader in `inLocale` would write it. */
  getDisplayLanguage(inLocale = Locale.getDefault()): string {
    return displayNameOf('language', this.language, inLocale.toLanguageTag());
  }

  /** The country's name, as a reader in `inLocale` would write it. */
  getDisplayCountry(inLocale = Locale.getDefault()): string {
    return displayNameOf('region', this.country, inLocale.toLanguageTag());
  }

  /** A name such as `French (Canada)`, as a reader in `inLocale` would write it. */
  getDisplayName(inLocale = Locale.getDefault()): string {
    const parts = [this.getDisplayLanguage(inLocale), this.getDisplayCountry(inLocale), this.variant];
    const [main = '', ...qualifiers] = parts.filter(Boolean);
    return qualifiers.length === 0 ? main : `${main} (${qualifiers.join(', ')})`;
  }

  equals(other: unknown): boolean {
    return other instanceof Locale && other.#name === this.#name;
  }

  /** The well-formed parts as a BCP 47 tag, such as `fr-CA`. */
  toLanguageTag(): string {
    return this.#tag;
  }

  /** Java's form, such as `fr_CA`. */
  toString(): string {
    return this.#name;
  }
}

function languageTagOf({ language, country, variant }: Locale): string {
  const subtags = [/^([a-z]{2,3}|[a-z]{5,8})$/.test(language) ? language : 'und'];
  if (/^([A-Z]{2}|\d{3})$/.test(country)) subtags.push(country);
  if (/^([a-z\d]{5,8}|\d[a-z\d]{3})$/i.test(variant)) subtags.push(variant);
  return subtags.join('-');
}
