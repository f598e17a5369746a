import { Field, type WallField } from './calendar-fields.js';
import { type CalendarRules, type DateNames, dateNamesOf, standaloneMonthsOf } from './date-data.js';
import { ERA_NAMES } from './eras.js';
import { fault } from './errors.js';
import type { Locale } from './locale.js';
import { memoize } from './memoize.js';
import { unquote } from './scanning.js';
import type { TimeZone } from './time-zone.js';

/** A run of one pattern letter, such as `MMM`. */
export interface DateToken {
  readonly letter: string;
  readonly count: number;
}

/** Fields, and the literal text between them. */
export type DatePattern = readonly (DateToken | string)[];

/** All that writing or reading a date depends on, beside the pattern. */
export interface DateContext {
  readonly locale: Locale;
  /** Names that the application supplied in place of the locale's. */
  readonly customNames: DateNames | undefined;
  readonly zone: TimeZone;
  readonly rules: CalendarRules;
}

export const LETTER_FIELDS: Readonly<Partial<Record<string, WallField>>> = {
  G: Field.Era,
  y: Field.Year,
  Y: Field.Year,
  M: Field.Month,
  L: Field.Month,
  w: Field.WeekOfYear,
  W: Field.WeekOfMonth,
  D: Field.DayOfYear,
  d: Field.DayOfMonth,
  F: Field.DayOfWeekInMonth,
  E: Field.DayOfWeek,
  u: Field.DayOfWeek,
  a: Field.AmPm,
  H: Field.HourOfDay,
  k: Field.HourOfDay,
  K: Field.Hour,
  h: Field.Hour,
  m: Field.Minute,
  s: Field.Second,
  S: Field.Millisecond,
};

export const compileDatePattern = memoize((pattern: string): DatePattern => {
  const { characters, unclosed } = unquote(pattern);
  if (unclosed) throw fault('format-pattern-invalid', undefined, pattern, 'quote');

  const parts: DatePattern[number][] = [];
  for (const { char, quoted } of characters) {
    const last = parts.at(-1);
    if (quoted || !/[a-z]/i.test(char)) {
      if (typeof last === 'string') parts[parts.length - 1] = last + char;
      else parts.push(char);
    } else if (typeof last === 'object' && last.letter === char) {
      parts[parts.length - 1] = { letter: char, count: last.count + 1 };
    } else {
      parts.push({ letter: char, count: 1 });
    }
  }

  const tokens = parts.filter((part) => typeof part === 'object');
  for (const { letter, count } of tokens) {
    const known = letter in LETTER_FIELDS || letter === 'z' || letter === 'Z' || (letter === 'X' && count <= 3);
    if (!known) throw fault('format-pattern-invalid', undefined, pattern, 'letter', letter.repeat(count));
  }
  // A month that is the only field is written in its standalone form.
  if (tokens.length > 1 || tokens[0]?.letter !== 'M') return parts;
  return parts.map((part) => (typeof part === 'string' ? part : { ...part, letter: 'L' }));
});

export function isNumericToken({ letter, count }: DateToken): boolean {
  return letter === 'M' || letter === 'L' ? count < 3 : !'GEazZX'.includes(letter);
}

/** True of numbers, and of the months in languages such as Japanese. */
export function startsWithDigit(token: DateToken, context: DateContext): boolean {
  if (isNumericToken(token)) return true;
  return LETTER_FIELDS[token.letter] === Field.Month && /^\d/.test(wordsFor(token.letter, false, context)[0] ?? '');
}

/** The lists of words that are read for a field. */
export function wordsReadFor(letter: string, context: DateContext): readonly (readonly string[])[] {
  const eras = letter === 'G' ? ERA_NAMES[context.rules.calendarType] : undefined;
  return eras ?? [wordsFor(letter, true, context), wordsFor(letter, false, context)];
}

/** The words for a field's values, in full or abbreviated. */
export function wordsFor(letter: string, full: boolean, context: DateContext): readonly string[] {
  const tag = context.locale.toLanguageTag();
  const names = context.customNames ?? dateNamesOf(tag);
  if (letter === 'G') return ERA_NAMES[context.rules.calendarType]?.[Number(full)] ?? names.eras;
  if (letter === 'a') return names.amPmStrings;
  if (letter === 'E') return full ? names.weekdays : names.shortWeekdays;
  const source = letter === 'L' && !context.customNames ? standaloneMonthsOf(tag) : names;
  return full ? source.months : source.shortMonths;
}
