import type { Locale } from './locale.js';
import { memoize } from './memoize.js';

const DIGIT = /\p{Nd}/u;
const BEYOND_ASCII = /[^\0-\x7f]/;
const OTHER_DIGITS = /(?![0-9])\p{Nd}/gu;

/** Unicode lists the digits of each script from 0 to 9, and some such runs follow each other directly. */
const asciiDigitOf = memoize((digit: string): string => {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
});

/** Replaces the decimal digits of every script, such as `２`, `٢` and `२`, with those of ASCII. */
export function asciiDigits(text: string): string {
  return BEYOND_ASCII.test(text) ? text.replace(OTHER_DIGITS, (digit) => asciiDigitOf(digit)) : text;
}

/** Replaces the digits of ASCII with those that start at `zero`. */
export function digitsFrom(zero: string, text: string): string {
  if (zero === '0') return text;
  return text.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
}

/** Formats write ASCII digits, except in `th_TH_TH`, which is how Java asks for Thai ones. */
export function zeroDigitOf({ language, country, variant }: Locale): string {
  return variant === 'TH' && country === 'TH' && language === 'th' ? '๐' : '0';
}
