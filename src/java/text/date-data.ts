import type { CalendarType } from './eras.js';
import { memoize } from './memoize.js';

/** A locale's words for the parts of a date. Months count from 0, and weekdays from 1 for Sunday. */
export interface DateNames {
  readonly eras: readonly string[];
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  readonly weekdays: readonly string[];
  readonly shortWeekdays: readonly string[];
  readonly amPmStrings: readonly string[];
}

export interface WeekRules {
  readonly firstDayOfWeek: number;
  readonly minimalDaysInFirstWeek: number;
}

/** All that decides which fields an instant has, beside the time zone. */
export interface CalendarRules extends WeekRules {
  readonly calendarType: CalendarType;
}

export const STYLES = ['full', 'long', 'medium', 'short'] as const;
export type Style = (typeof STYLES)[number];

/** Every field has one digit here, so that padding shows. */
const SAMPLE = Date.UTC(2003, 1, 4, 5, 6, 7);

/** The countries that follow ISO 8601 in numbering weeks; newer versions of Intl no longer tell. */
const FOUR_DAY_COUNTRIES = `AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC
  MQ NL NO PL PT RE RU SE SJ SK SM VA`;

export function intlDateFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  // Without the fallback, an unknown language would get the host's conventions.
  return new Intl.DateTimeFormat([tag, 'en'], {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    ...options,
  });
}

export function datePart(format: Intl.DateTimeFormat, time: number, type: Intl.DateTimeFormatPartTypes): string {
  return format.formatToParts(time).find((part) => part.type === type)?.value ?? '';
}

function monthNames(tag: string, month: 'long' | 'short', standalone: boolean): string[] {
  const alone = intlDateFormat(tag, { month });
  const inDate = intlDateFormat(tag, { month, day: 'numeric' });
  return Array.from({ length: 12 }, (_, index) => {
    const time = Date.UTC(2003, index);
    const name = datePart(inDate, time, 'month');
    // Japanese, for one, has a number here, and the rest of the name in the pattern.
    return standalone || /^\d+$/.test(name) ? alone.format(time) : name;
  });
}

export const dateNamesOf = memoize((tag: string): DateNames => {
  const names = (
    type: Intl.DateTimeFormatPartTypes,
    options: Intl.DateTimeFormatOptions,
    times: number[],
  ): string[] => {
    const format = intlDateFormat(tag, options);
    return times.map((time) => datePart(format, time, type).replaceAll('\u202f', '\u00a0'));
  };
  const week = Array.from({ length: 7 }, (_, index) => Date.UTC(2003, 5, 1 + index));
  return {
    eras: names('era', { era: 'short', year: 'numeric' }, [Date.UTC(-1, 0), SAMPLE]),
    months: monthNames(tag, 'long', false),
    shortMonths: monthNames(tag, 'short', false),
    weekdays: ['', ...names('weekday', { weekday: 'long', month: 'long', day: 'numeric' }, week)],
    shortWeekdays: ['', ...names('weekday', { weekday: 'short', month: 'long', day: 'numeric' }, week)],
    amPmStrings: names('dayPeriod', { hour: 'numeric', hour12: true }, [SAMPLE, Date.UTC(2003, 1, 4, 15)]),
  };
});

/** The names of the months when no day goes with them, which differ in languages that decline nouns. */
export const standaloneMonthsOf = memoize((tag: string): Pick<DateNames, 'months' | 'shortMonths'> => ({
  months: monthNames(tag, 'long', true),
  shortMonths: monthNames(tag, 'short', true),
}));

/** As in Java, the country decides, and a locale without one counts weeks as the United States does. */
export const weekRulesOf = memoize((country: string): WeekRules => {
  if (!/^[A-Z]{2}$/.test(country)) return { firstDayOfWeek: 1, minimalDaysInFirstWeek: 1 };
  type WeekInfo = { firstDay: number };
  const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo } = new Intl.Locale(`und-${country}`);
  const { firstDay } = locale.getWeekInfo?.() ?? locale.weekInfo ?? { firstDay: 7 };
  return { firstDayOfWeek: (firstDay % 7) + 1, minimalDaysInFirstWeek: FOUR_DAY_COUNTRIES.includes(country) ? 4 : 1 };
});

/** Rebuilds the pattern that Intl follows for a style. */
export const stylePatternOf = memoize(
  (tag: string, type: CalendarType, dateStyle: Style | '', timeStyle: Style | ''): string => {
    if (type === 'japanese' && dateStyle) {
      const date = dateStyle === 'full' ? "GGGGyyyy'年'M'月'd'日'" : 'Gy.MM.dd';
      return timeStyle ? `${date} ${stylePatternOf(tag, type, '', timeStyle)}` : date;
    }
    if (dateStyle && timeStyle && dateStyle !== timeStyle) {
      // In Java, the style of the time chooses the words between the two.
      const [model, date] = [stylePatternOf(tag, type, timeStyle, ''), stylePatternOf(tag, type, dateStyle, '')];
      const joined = stylePatternOf(tag, type, timeStyle, timeStyle);
      return joined.includes(model)
        ? joined.replace(model, () => date)
        : `${date} ${stylePatternOf(tag, type, '', timeStyle)}`;
    }

    const format = intlDateFormat(tag, {
      calendar: type,
      dateStyle: dateStyle || undefined,
      timeStyle: timeStyle || undefined,
    });
    const hour = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' }[format.resolvedOptions().hourCycle ?? 'h23'];
    const numeric: Partial<Record<string, string>> = { month: 'M', day: 'd', hour, minute: 'm', second: 's' };
    const named: Partial<Record<string, string>> = {
      era: 'G',
      month: dateStyle === 'medium' ? 'MMM' : 'MMMM',
      weekday: 'EEEE',
      dayPeriod: 'a',
      timeZoneName: timeStyle === 'full' ? 'zzzz' : 'z',
    };
    const pieces = format.formatToParts(SAMPLE).map(({ type: part, value }) => {
      if (part === 'year') return value.length === 2 ? 'yy' : 'y';
      return (/^\d+$/.test(value) ? numeric[part]?.repeat(value.length) : named[part]) ?? quoteLiteral(value);
    });
    return pieces.join('');
  },
);

function quoteLiteral(text: string): string {
  // Intl puts a narrow space before "PM", which Java 17 does not, and which nobody can type.
  return text
    .replaceAll('\u202f', ' ')
    .replaceAll("'", "''")
    .replace(/\p{L}*[a-z][\p{L}']*/giu, "'$&'");
}
