import { memoize } from './memoize.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const TWO_LETTER_CODES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** Trying every language in every country would take seconds, so only these are tried away from home. */
const WIDESPREAD_LANGUAGES = ['ar', 'de', 'en', 'es', 'fr', 'it', 'nl', 'pt', 'ru', 'sv', 'zh'];

/** The tags of the languages and countries that Node has formats for, sorted. Intl has no list, but can be asked. */
export const availableTags = memoize((): readonly string[] => {
  const languages = Intl.NumberFormat.supportedLocalesOf(TWO_LETTER_CODES);
  const atHome = languages.map((language) => [language, new Intl.Locale(language).maximize().region]);
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const countries = TWO_LETTER_CODES.map((code) => code.toUpperCase()).filter((code) => names.of(code));
  const byCountry = countries.flatMap((country) => {
    const main = new Intl.Locale(`und-${country}`).maximize().language;
    return [main, ...WIDESPREAD_LANGUAGES].map((language) => [language, country]);
  });
  const candidates = new Set([...languages, ...[...atHome, ...byCountry].map((parts) => parts.join('-'))]);
  return [...candidates].filter(hasOwnData).sort();
});

function hasOwnData(tag: string): boolean {
  return /^[a-z]{2,3}(-[A-Z]{2})?$/.test(tag) && new Intl.NumberFormat(tag).resolvedOptions().locale === tag;
}
