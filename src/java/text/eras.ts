import type { Locale } from './locale.js';

/** How years are counted. The months and days are the Gregorian ones in all of them. */
export type CalendarType = 'gregory' | 'buddhist' | 'japanese';

export interface Era {
  /** Its first day, in days since 1970. */
  readonly start: number;
  /** Added to a year of the era, it gives the Gregorian year. */
  readonly offset: number;
  /** Whether its years count down, as those before Christ do. */
  readonly backwards?: boolean;
}

function eraFrom(year: number, month = 1, day = 1): Era {
  return { start: new Date(0).setUTCFullYear(year, month - 1, day) / 86_400_000, offset: year - 1 };
}

function erasAround(year: number): Era[] {
  return [{ start: -Infinity, offset: year, backwards: true }, eraFrom(year)];
}

/** Indexed as `Calendar.ERA` is. A year that names no era is in the last. */
export const ERAS: Readonly<Record<CalendarType, readonly Era[]>> = {
  gregory: erasAround(1),
  buddhist: erasAround(-542),
  japanese: [
    { start: -Infinity, offset: 0 },
    eraFrom(1868),
    eraFrom(1912, 7, 30),
    eraFrom(1926, 12, 25),
    eraFrom(1989, 1, 8),
    eraFrom(2019, 5, 1),
  ],
};

/** The names of the eras that are not the Christian ones: those written, short and in full, and then others that are read. */
export const ERA_NAMES: Readonly<Partial<Record<CalendarType, readonly (readonly string[])[]>>> = {
  buddhist: [
    ['BC', 'พ.ศ.'],
    ['BC', 'พุทธศักราช'],
  ],
  japanese: [
    ['西暦', '明治', '大正', '昭和', '平成', '令和'],
    ['西暦', '明治', '大正', '昭和', '平成', '令和'],
    ['', 'M', 'T', 'S', 'H', 'R'],
  ],
};

/** How the first year of a Japanese era is written in full. */
export const FIRST_YEAR = '元';

/** As in Java: Buddhist years in Thailand, and imperial ones in `ja_JP_JP`. */
export function calendarTypeOf({ language, country, variant }: Locale): CalendarType {
  if (language === 'th' && country === 'TH') return 'buddhist';
  return language === 'ja' && country === 'JP' && variant === 'JP' ? 'japanese' : 'gregory';
}

export function yearOfEra(era: Era, gregorianYear: number): number {
  return era.backwards ? era.offset - gregorianYear : gregorianYear - era.offset;
}

export function gregorianYear(era: Era, year: number): number {
  return era.backwards ? era.offset - year : era.offset + year;
}
