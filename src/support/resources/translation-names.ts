/** A file's name, without its extension, read as a translation. */
export interface TranslationName {
  /** What it is a translation of. */
  readonly stem: string;
  /** The locale as it should be written, such as `_fr_CA`. */
  readonly suffix: string;
}

/** As a locale spells it when it looks for a file. */
const EXACT_SUFFIX = /^_[a-z]{2,3}(?:_[A-Z0-9]*(?:_\w+)?)?$/;
const LOOSE_SUFFIX = /^_([a-z]{2,3})(?:[_-]([a-z]{2}|\d{3}|(?=_))(_\w+)?)?$/i;

let languageNames: Intl.DisplayNames | undefined;

/** Each way to read a name such as `Home_fr_CA` in which some locale would find it, be that no real language. */
export function exactTranslationNamesOf(name: string): TranslationName[] {
  return splitsOf(name).filter(({ suffix }) => EXACT_SUFFIX.test(suffix));
}

/** Each way to read it as a translation into a real language, also where that is misspelt as `FR` or `fr-ca`. */
export function translationNamesOf(name: string): TranslationName[] {
  return splitsOf(name).flatMap(({ stem, suffix: written }) => {
    const [, language, country, variant = ''] = LOOSE_SUFFIX.exec(written) ?? [];
    if (stem === '' || language === undefined || !isLanguage(language.toLowerCase())) return [];
    const suffix = `_${language.toLowerCase()}${country === undefined ? '' : `_${country.toUpperCase()}${variant}`}`;
    return { stem, suffix };
  });
}

/** Any underscore may be the one that starts the locale. */
function splitsOf(name: string): TranslationName[] {
  return [...name.matchAll(/_/g)].map(({ index }) => ({ stem: name.slice(0, index), suffix: name.slice(index) }));
}

/** Nearly any three letters are some language's code, `new` and `del` too, so of those only the ones with formats count. */
function isLanguage(code: string): boolean {
  if (code.length === 3) return Intl.DateTimeFormat.supportedLocalesOf(code, { localeMatcher: 'lookup' })[0] === code;
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return languageNames.of(code) !== undefined;
}
