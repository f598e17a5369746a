import { memoize } from './memoize.js';

const WELL_FORMED = { language: /^[a-z]{2,3}$/, region: /^([A-Z]{2}|\d{3})$/ };

/** The name of a language or country for readers of `tag`, or the code itself if it has none. */
export const displayNameOf = memoize((type: 'language' | 'region', code: string, tag: string): string => {
  if (!WELL_FORMED[type].test(code)) return code;
  return new Intl.DisplayNames([tag, 'en'], { type, fallback: 'none' }).of(code) ?? code;
});
