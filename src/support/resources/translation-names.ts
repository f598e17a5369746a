/** A file's name, without its extension, read as a translation. */
interface TranslationName {
  /** What it is a translation of. */
  readonly stem: string;
  /** The locale as it should be written, such as `_fr_CA`. */
  readonly suffix: string;
}

const LOCALE_SUFFIX = /^_([a-z]{2,3})(?:[_-]([a-z]{2}|\d{3}|(?=_))(_\w+)?)?$/i;

let languageNames: Intl.DisplayNames | undefined;

/** Each way to read a name such as `Home_fr_CA`, also where its locale is misspelt as `FR` or `fr-ca`. */
export function translationNamesOf(name: string): TranslationName[] {
  return [...name.matchAll(/_/g)].flatMap(({ index }) => {
    const [, language, country, variant = ''] = LOCALE_SUFFIX.exec(name.slice(index)) ?? [];
    if (index === 0 || language === undefined || !isLanguage(language.toLowerCase())) return [];
    const suffix = `_${language.toLowerCase()}${country === undefined ? '' : `_${country.toUpperCase()}${variant}`}`;
    return { stem: name.slice(0, index), suffix };
  });
}

/** Nearly any three letters are some language's code, `new` and `del` too, so of those only the ones with formats count. */
function isLanguage(code: string): boolean {
  if (code.length === 3) return Intl.DateTimeFormat.supportedLocalesOf(code, { localeMatcher: 'lookup' })[0] === code;
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return languageNames.of(code) !== undefined;
}
