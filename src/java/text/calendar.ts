// The two classes share a file because each needs the other: one as its base, one for its factory.
import {
  daysInMonth,
  epochDay,
  Field,
  FIELD_LENGTHS,
  modulo,
  rangeOf,
  type WallField,
  WallTime,
} from './calendar-fields.js';
import { weekRulesOf } from './date-data.js';
import { type CalendarType, calendarTypeOf } from './eras.js';
import { fault } from './errors.js';
import { FieldSettings, instantOf } from './field-settings.js';
import { Locale } from './locale.js';
import { TimeZone } from './time-zone.js';
import { DAY } from './zone-rules.js';

const DATE_AND_TIME = [Field.Year, Field.Month, Field.DayOfMonth, Field.HourOfDay, Field.Minute, Field.Second];

/**
 * An instant that is read and changed field by field, as `java.util.Calendar` is. Months count from 0. Like a Date,
 * and unlike Java, it applies the Gregorian rules before 1582 too.
 */
export abstract class Calendar {
  static readonly ERA: number = Field.Era;
  static readonly YEAR: number = Field.Year;
  static readonly MONTH: number = Field.Month;
  static readonly WEEK_OF_YEAR: number = Field.WeekOfYear;
  static readonly WEEK_OF_MONTH: number = Field.WeekOfMonth;
  static readonly DATE: number = Field.DayOfMonth;
  static readonly DAY_OF_MONTH: number = Field.DayOfMonth;
  static readonly DAY_OF_YEAR: number = Field.DayOfYear;
  static readonly DAY_OF_WEEK: number = Field.DayOfWeek;
  static readonly DAY_OF_WEEK_IN_MONTH: number = Field.DayOfWeekInMonth;
  static readonly AM_PM: number = Field.AmPm;
  static readonly HOUR: number = Field.Hour;
  static readonly HOUR_OF_DAY: number = Field.HourOfDay;
  static readonly MINUTE: number = Field.Minute;
  static readonly SECOND: number = Field.Second;
  static readonly MILLISECOND: number = Field.Millisecond;
  static readonly ZONE_OFFSET: number = Field.ZoneOffset;
  static readonly DST_OFFSET: number = Field.DstOffset;

  static readonly SUNDAY = 1;
  static readonly MONDAY = 2;
  static readonly TUESDAY = 3;
  static readonly WEDNESDAY = 4;
  static readonly THURSDAY = 5;
  static readonly FRIDAY = 6;
  static readonly SATURDAY = 7;

  static readonly JANUARY = 0;
  static readonly FEBRUARY = 1;
  static readonly MARCH = 2;
  static readonly APRIL = 3;
  static readonly MAY = 4;
  static readonly JUNE = 5;
  static readonly JULY = 6;
  static readonly AUGUST = 7;
  static readonly SEPTEMBER = 8;
  static readonly OCTOBER = 9;
  static readonly NOVEMBER = 10;
  static readonly DECEMBER = 11;

  static readonly AM = 0;
  static readonly PM = 1;

  /** Whether a field out of range carries over, so that 32 January is 1 February, or is an error. */
  lenient = true;
  firstDayOfWeek: number;
  minimalDaysInFirstWeek: number;
  /** How it counts years. `getInstance` chooses by the locale. */
  calendarType: CalendarType = 'gregory';
  /** Fields that were set become an instant only when something is read, so the order of setting them is free. */
  #state: number | FieldSettings = Date.now();

  protected constructor(
    public timeZone: TimeZone,
    locale: Locale,
  ) {
    const rules = weekRulesOf(locale.country);
    this.firstDayOfWeek = rules.firstDayOfWeek;
    this.minimalDaysInFirstWeek = rules.minimalDaysInFirstWeek;
  }

  /** A calendar that is set to now. Its years are Buddhist in `th_TH`, and imperial in `ja_JP_JP`. */
  static getInstance(zoneOrLocale?: TimeZone | Locale, locale?: Locale): GregorianCalendar {
    const calendar = new GregorianCalendar(zoneOrLocale, locale);
    const given = zoneOrLocale instanceof Locale ? zoneOrLocale : locale;
    if (given) calendar.calendarType = calendarTypeOf(given);
    return calendar;
  }

  get time(): Date {
    return new Date(this.timeInMillis);
  }

  set time(date: Date) {
    this.timeInMillis = date.getTime();
  }

  get timeInMillis(): number {
    if (this.#state instanceof FieldSettings) {
      this.timeInMillis = this.#state.resolve(this.timeZone, this, this.lenient) ?? NaN;
    }
    return this.#state as number;
  }

  set timeInMillis(time: number) {
    if (Number.isNaN(new Date(Number(time)).getTime())) throw fault('calendar-date-invalid', undefined);
    this.#state = Number(time);
  }

  get weekYear(): number {
    const { era, weekYear } = this.#wall();
    return weekYear - (era.backwards ? 0 : era.offset);
  }

  get(field: number): number {
    const wall = this.#wall();
    if (field === Field.ZoneOffset) return this.timeZone.getStandardOffset(wall.time);
    if (field === Field.DstOffset) return wall.offset - this.timeZone.getStandardOffset(wall.time);
    return wall.get(wallField(field));
  }

  set(field: number, value: number): void;
  set(year: number, month: number, day: number, hourOfDay?: number, minute?: number, second?: number): void;
  set(...values: [number, number, ...(number | undefined)[]]): void {
    if (values.length === 2) return this.#settings().set(knownField(values[0]), values[1]);
    for (const [index, field] of DATE_AND_TIME.entries()) {
      const value = values[index];
      if (value !== undefined) this.#settings().set(field, value);
    }
  }

  /** Unsets one field, or all of them, which leaves the start of 1970. */
  clear(field?: number): void {
    if (field === undefined) this.#state = new FieldSettings();
    else this.#settings().clear(knownField(field));
  }

  isSet(field: number): boolean {
    return typeof this.#state === 'number' || this.#state.has(knownField(field));
  }

  /** Adding days keeps the time of day, and adding months keeps the day within the month. */
  add(field: number, amount: number): void {
    const wall = this.#wall();
    const length = FIELD_LENGTHS[wallField(field)];
    if (amount === 0) return;
    if (field === Field.Month) this.#moveToMonth(wall.year, wall.get(Field.Month) + amount);
    else if (field === Field.Year)
      this.#moveToMonth(wall.year + (wall.era.backwards ? -amount : amount), wall.get(Field.Month));
    else if (length === undefined)
      this.set(Field.Era, Math.min(Math.max(wall.get(Field.Era) + amount, 0), this.getActualMaximum(field)));
    else if (field > Field.AmPm) this.timeInMillis += amount * length;
    else this.#moveClock(amount * length);
  }

  /** Adds to a field, wrapping around within its range so that larger fields stay as they are. */
  roll(field: number, amount: number | boolean): void {
    const steps = typeof amount === 'boolean' ? (amount ? 1 : -1) : amount;
    const wall = this.#wall();
    const [least, greatest] = rangeOf(wallField(field), wall);
    const value = wall.get(field);
    if (field === Field.DayOfWeek) {
      const intoWeek = modulo(value - this.firstDayOfWeek, 7);
      return this.add(field, modulo(intoWeek + steps, 7) - intoWeek);
    }
    const change = least + modulo(value - least + steps, greatest - least + 1) - value;
    if (field === Field.WeekOfMonth || field === Field.WeekOfYear) {
      // The first and last week may lack this weekday, and then the nearest day that they have is taken.
      const dayField = field === Field.WeekOfMonth ? Field.DayOfMonth : Field.DayOfYear;
      const day = wall.get(dayField);
      return this.add(dayField, Math.min(Math.max(day + 7 * change, 1), rangeOf(dayField, wall)[1]) - day);
    }
    if (field >= Field.AmPm) this.#moveClock(change * FIELD_LENGTHS[field as Field]!);
    else this.add(field, change);
  }

  getActualMinimum(field: number): number {
    return rangeOf(wallField(field), this.#wall())[0];
  }

  getActualMaximum(field: number): number {
    return rangeOf(wallField(field), this.#wall())[1];
  }

  before(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) < 0;
  }

  after(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) > 0;
  }

  compareTo(other: Calendar): number {
    return Math.sign(this.timeInMillis - other.timeInMillis);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Calendar &&
      this.compareTo(other) === 0 &&
      this.timeZone.equals(other.timeZone) &&
      this.lenient === other.lenient &&
      this.calendarType === other.calendarType &&
      this.firstDayOfWeek === other.firstDayOfWeek &&
      this.minimalDaysInFirstWeek === other.minimalDaysInFirstWeek
    );
  }

  clone(): GregorianCalendar {
    const copy: GregorianCalendar = Object.assign(new GregorianCalendar(), this);
    copy.#state = typeof this.#state === 'number' ? this.#state : this.#state.clone();
    return copy;
  }

  #wall(): WallTime {
    const time = this.timeInMillis;
    return new WallTime(time, this.timeZone.getOffset(time), this);
  }

  #settings(): FieldSettings {
    if (typeof this.#state === 'number') this.#state = new FieldSettings(this.#wall());
    return this.#state;
  }

  #moveToMonth(year: number, month: number): void {
    const wall = this.#wall();
    const day = epochDay(year, month, Math.min(wall.get(Field.DayOfMonth), daysInMonth(year, month)));
    this.timeInMillis = instantOf(wall.time + wall.offset + (day - wall.day) * DAY, this.timeZone);
  }

  /** Moves the time that clocks show, which differs from the time that passes when daylight saving starts or ends. */
  #moveClock(duration: number): void {
    const { time, offset } = this.#wall();
    const moved = time + duration;
    const corrected = moved + offset - this.timeZone.getOffset(moved);
    const dayOf = (instant: number): number => Math.floor((instant + this.timeZone.getOffset(instant)) / DAY);
    this.timeInMillis = dayOf(corrected) === Math.floor((moved + offset) / DAY) ? corrected : moved;
  }
}

/** The one kind of `Calendar`. It starts at now, or at the date and time that it is given. */
export class GregorianCalendar extends Calendar {
  static readonly BC = 0;
  static readonly AD = 1;

  constructor(zoneOrLocale?: TimeZone | Locale, locale?: Locale);
  constructor(year: number, month: number, day: number, hourOfDay?: number, minute?: number, second?: number);
  constructor(...args: (TimeZone | Locale | number | undefined)[]) {
    super(
      args.find((arg) => arg instanceof TimeZone) ?? TimeZone.getDefault(),
      args.find((arg) => arg instanceof Locale) ?? Locale.getDefault(),
    );
    if (typeof args[0] === 'number') {
      this.clear();
      this.set(...(args as [number, number, number]));
    }
  }

  isLeapYear(year: number): boolean {
    return daysInMonth(year, Calendar.FEBRUARY) === 29;
  }
}

function knownField(field: number, last = Field.DstOffset): Field {
  if (!Number.isInteger(field) || field < 0 || field > last) throw fault('calendar-field-unknown', undefined, field);
  return field;
}

function wallField(field: number): WallField {
  return knownField(field, Field.Millisecond) as WallField;
}
