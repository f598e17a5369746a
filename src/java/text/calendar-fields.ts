import type { CalendarRules, WeekRules } from './date-data.js';
import { type Era, ERAS, yearOfEra } from './eras.js';
import { DAY, HOUR, MINUTE, SECOND } from './zone-rules.js';

/** The numbers that Java gives to the fields of a calendar. */
export enum Field {
  Era,
  Year,
  Month,
  WeekOfYear,
  WeekOfMonth,
  DayOfMonth,
  DayOfYear,
  DayOfWeek,
  DayOfWeekInMonth,
  AmPm,
  Hour,
  HourOfDay,
  Minute,
  Second,
  Millisecond,
  ZoneOffset,
  DstOffset,
}

/** The fields that a calendar on the wall shows, which are all but the two offsets. */
export type WallField = Exclude<Field, Field.ZoneOffset | Field.DstOffset>;

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** Days since 1970. The year 0 is 1 BC, and months and days carry over. */
export function epochDay(year: number, month: number, day = 1): number {
  return new Date(0).setUTCFullYear(year, month, day) / DAY;
}

export function daysInMonth(year: number, month: number): number {
  return epochDay(year, month + 1) - epochDay(year, month);
}

/** 1 for Sunday, up to 7. */
export function weekdayOf(day: number): number {
  return modulo(day + 4, 7) + 1;
}

/** The day on which week 1 starts, for a month or year that starts on `firstDay`. */
export function firstWeekStart(firstDay: number, rules: WeekRules): number {
  const daysBefore = modulo(weekdayOf(firstDay) - rules.firstDayOfWeek, 7);
  return firstDay - daysBefore + (7 - daysBefore >= rules.minimalDaysInFirstWeek ? 0 : 7);
}

const DAYS_IN_CYCLE = 146_097;
/** Since 1 March of the year 0. */
const DAYS_BEFORE_1970 = 719_468;

/** An instant, as read from the clock and calendar of a place. */
export class WallTime {
  /** The year without an era: 0 is 1 BC. */
  readonly year: number;
  /** Days since 1970. */
  readonly day: number;
  readonly #month: number;
  readonly #dayOfMonth: number;
  readonly #sinceMidnight: number;

  /** It counts in cycles of 400 years that start in March, since each getter of a Date calls out of JavaScript. */
  constructor(
    readonly time: number,
    readonly offset: number,
    readonly rules: CalendarRules,
  ) {
    const shifted = Math.trunc(time + offset);
    this.day = Math.floor(shifted / DAY);
    this.#sinceMidnight = shifted - this.day * DAY;
    const cycle = Math.floor((this.day + DAYS_BEFORE_1970) / DAYS_IN_CYCLE);
    const dayOfCycle = this.day + DAYS_BEFORE_1970 - cycle * DAYS_IN_CYCLE;
    const leapDays = Math.floor(dayOfCycle / 1460) - Math.floor(dayOfCycle / 36_524) + Math.floor(dayOfCycle / 146_096);
    const yearOfCycle = Math.floor((dayOfCycle - leapDays) / 365);
    const sinceMarch = dayOfCycle - 365 * yearOfCycle - Math.floor(yearOfCycle / 4) + Math.floor(yearOfCycle / 100);
    const monthsSinceMarch = Math.floor((5 * sinceMarch + 2) / 153);
    this.#dayOfMonth = sinceMarch - Math.floor((153 * monthsSinceMarch + 2) / 5) + 1;
    this.#month = (monthsSinceMarch + 2) % 12;
    this.year = cycle * 400 + yearOfCycle + (this.#month < 2 ? 1 : 0);
  }

  get era(): Era {
    const { day } = this;
    const eras = ERAS[this.rules.calendarType];
    return eras.findLast(({ start }) => day >= start) ?? eras[0]!;
  }

  /** The Gregorian year that this week is counted in. */
  get weekYear(): number {
    const { year, day, rules } = this;
    if (day < firstWeekStart(epochDay(year, 0), rules)) return year - 1;
    return day < firstWeekStart(epochDay(year + 1, 0), rules) ? year : year + 1;
  }

  get(field: WallField): number {
    switch (field) {
      case Field.Era:
        return ERAS[this.rules.calendarType].indexOf(this.era);
      case Field.Year:
        return yearOfEra(this.era, this.year);
      case Field.Month:
        return this.#month;
      case Field.WeekOfYear:
        return this.#weekSince(epochDay(this.weekYear, 0));
      case Field.WeekOfMonth:
        return this.#weekSince(this.day - this.#dayOfMonth + 1);
      case Field.DayOfMonth:
        return this.#dayOfMonth;
      case Field.DayOfYear:
        return this.day - epochDay(this.year, 0) + 1;
      case Field.DayOfWeek:
        return weekdayOf(this.day);
      case Field.DayOfWeekInMonth:
        return Math.ceil(this.#dayOfMonth / 7);
      case Field.AmPm:
        return Math.floor(this.#sinceMidnight / HOUR) < 12 ? 0 : 1;
      case Field.Hour:
        return Math.floor(this.#sinceMidnight / HOUR) % 12;
      case Field.HourOfDay:
        return Math.floor(this.#sinceMidnight / HOUR);
      case Field.Minute:
        return Math.floor(this.#sinceMidnight / MINUTE) % 60;
      case Field.Second:
        return Math.floor(this.#sinceMidnight / SECOND) % 60;
      case Field.Millisecond:
        return this.#sinceMidnight % SECOND;
    }
  }

  #weekSince(firstDay: number): number {
    return Math.floor((this.day - firstWeekStart(firstDay, this.rules)) / 7) + 1;
  }
}

/** How long one step of a field lasts, for the fields where that is fixed. */
export const FIELD_LENGTHS: Partial<Record<Field, number>> = {
  [Field.WeekOfYear]: 7 * DAY,
  [Field.WeekOfMonth]: 7 * DAY,
  [Field.DayOfWeekInMonth]: 7 * DAY,
  [Field.DayOfMonth]: DAY,
  [Field.DayOfYear]: DAY,
  [Field.DayOfWeek]: DAY,
  [Field.AmPm]: 12 * HOUR,
  [Field.Hour]: HOUR,
  [Field.HourOfDay]: HOUR,
  [Field.Minute]: MINUTE,
  [Field.Second]: SECOND,
  [Field.Millisecond]: 1,
};

/** The least and greatest value of a field, in the month and year of the given time. */
export function rangeOf(field: WallField, wall: WallTime): readonly [number, number] {
  const { year, rules } = wall;
  const month = wall.get(Field.Month);
  const weekOfMonth = (day: number): number =>
    new WallTime(epochDay(year, month, day) * DAY, 0, rules).get(Field.WeekOfMonth);
  switch (field) {
    case Field.Era:
      return [0, ERAS[rules.calendarType].length - 1];
    case Field.AmPm:
      return [0, 1];
    case Field.Year:
      return [1, LAST_YEAR];
    case Field.Month:
    case Field.Hour:
      return [0, 11];
    case Field.WeekOfYear:
      return [1, (firstWeekStart(epochDay(year + 1, 0), rules) - firstWeekStart(epochDay(year, 0), rules)) / 7];
    case Field.WeekOfMonth:
      return [weekOfMonth(1), weekOfMonth(daysInMonth(year, month))];
    case Field.DayOfMonth:
      return [1, daysInMonth(year, month)];
    case Field.DayOfYear:
      return [1, epochDay(year + 1, 0) - epochDay(year, 0)];
    case Field.DayOfWeek:
      return [1, 7];
    case Field.DayOfWeekInMonth:
      return [1, wall.get(field) + Math.floor((daysInMonth(year, month) - wall.get(Field.DayOfMonth)) / 7)];
    case Field.HourOfDay:
      return [0, 23];
    case Field.Minute:
    case Field.Second:
      return [0, 59];
    case Field.Millisecond:
      return [0, 999];
  }
}

/** The last whole year that a Date can hold. */
const LAST_YEAR = 275759;
