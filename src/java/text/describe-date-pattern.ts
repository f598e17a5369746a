import { Field } from './calendar-fields.js';
import { Calendar } from './calendar.js';
import { intlDateFormat } from './date-data.js';
import { SimpleDateFormat } from './date-format.js';
import {
  compileDatePattern,
  type DateContext,
  type DateToken,
  isNumericToken,
  LETTER_FIELDS,
  startsWithDigit,
  wordsFor,
  wordsReadFor,
} from './date-pattern.js';
import { zeroDigitOf } from './digits.js';
import { type CalendarType, calendarTypeOf, ERAS } from './eras.js';
import type { Locale } from './locale.js';
import { memoize } from './memoize.js';
import { TimeZone } from './time-zone.js';
import { printOffset } from './zone-rules.js';

interface DescribedToken extends DateToken {
  /** What is written for each value of a field that is no number. */
  readonly words?: readonly string[];
  /** The lists of words that are read. */
  readonly wordsRead?: readonly (readonly string[])[];
  readonly startsWithDigit?: boolean;
}

/** A pattern and all that its locale adds to it, as JSON. */
export interface DatePatternDescription {
  readonly parts: readonly (DescribedToken | string)[];
  readonly calendarType: CalendarType;
  /** The first day of each era in days since 1970, and what turns its years into Gregorian ones. */
  readonly eras: readonly (readonly [start: number, offset: number])[];
  readonly zero: string;
  /** Where the hundred years of two-digit years start: the year of the era, the month from 0, and the day. */
  readonly centuryStart: readonly number[];
  /** From 0 for Sunday. */
  readonly firstDay: number;
  readonly daysInFirstWeek: number;
}

/** Lets a browser, whose own data on locales differs from the server's, write and read what `SimpleDateFormat` does. */
export function describeDatePattern(pattern: string, locale: Locale): DatePatternDescription {
  const format = new SimpleDateFormat(pattern, locale);
  const { calendar } = format;
  const context: DateContext = { locale, customNames: undefined, zone: format.timeZone, rules: calendar };
  calendar.time = format.get2DigitYearStart();
  return {
    parts: compileDatePattern(pattern).map((part) => (typeof part === 'string' ? part : describeToken(part, context))),
    calendarType: calendar.calendarType,
    eras: ERAS[calendar.calendarType].map(({ start, offset }) => [Math.max(start, Number.MIN_SAFE_INTEGER), offset]),
    zero: zeroDigitOf(locale),
    centuryStart: [Field.Year, Field.Month, Field.DayOfMonth].map((field) => calendar.get(field)),
    firstDay: calendar.firstDayOfWeek - Calendar.SUNDAY,
    daysInFirstWeek: calendar.minimalDaysInFirstWeek,
  };
}

/** For each month, the parts of a heading such as `June 2023` or `2023年6月`. */
export function describeMonthHeadings(locale: Locale): DatePatternDescription['parts'][] {
  const [era, year] = describeDatePattern('Gy', locale).parts;
  return headingsOf(locale.toLanguageTag(), calendarTypeOf(locale)).map((parts) =>
    parts.map(({ type, value }) => (type === 'year' ? year! : type === 'era' ? era! : value)),
  );
}

const headingsOf = memoize((tag: string, calendar: CalendarType) => {
  const format = intlDateFormat(tag, { calendar, year: 'numeric', month: 'long' });
  return Array.from({ length: 12 }, (_, month) => format.formatToParts(Date.UTC(2003, month)));
});

function describeToken(token: DateToken, context: DateContext): DescribedToken {
  const { letter, count } = token;
  if (isNumericToken(token)) return { letter, count, startsWithDigit: true };
  if (letter in LETTER_FIELDS)
    return {
      letter,
      count,
      words: wordsFor(letter, count >= 4, context),
      wordsRead: wordsReadFor(letter, context),
      startsWithDigit: startsWithDigit(token, context),
    };
  // Midnight in standard time falls on the same day all year.
  const zone = new SimpleDateFormat(letter.repeat(count));
  zone.timeZone = TimeZone.getTimeZone(`GMT${printOffset(context.zone.rawOffset, ':')}`);
  return { letter, count, words: [zone.format(0)] };
}
