import { epochDay, Field, firstWeekStart, modulo, type WallField, WallTime, weekdayOf } from './calendar-fields.js';
import type { CalendarRules } from './date-data.js';
import { ERAS, gregorianYear, yearOfEra } from './eras.js';
import type { TimeZone } from './time-zone.js';
import { DAY, HOUR, MINUTE, SECOND } from './zone-rules.js';

const UNSET = 0;
const INHERITED = 1;

/** The fields that can each fix the day, in order of preference. */
const DAY_FIELDS = [Field.DayOfMonth, Field.WeekOfMonth, Field.DayOfWeekInMonth, Field.DayOfYear, Field.WeekOfYear];

/** The instant at which a zone's clocks show a time. A time that is skipped or repeated is read as standard time. */
export function instantOf(wallTime: number, zone: TimeZone): number {
  const later = zone.getOffset(wallTime + DAY);
  if (zone.getOffset(wallTime - later) === later) return wallTime - later;
  return wallTime - zone.getOffset(wallTime - DAY);
}

/** Calendar fields on their way to becoming an instant. Where they contradict each other, the one set last wins. */
export class FieldSettings {
  #values: (number | undefined)[] = [];
  /** The order in which the fields were set. */
  #stamps: (number | undefined)[] = [];
  #lastStamp = INHERITED;

  /** Starts from an existing time, or else from the start of 1970. */
  constructor(base?: WallTime) {
    for (let field = Field.Era; base && field <= Field.Millisecond; field++) {
      this.#values[field] = base.get(field as WallField);
      this.#stamps[field] = INHERITED;
    }
  }

  set(field: Field, value: number): void {
    this.#values[field] = value;
    this.#stamps[field] = ++this.#lastStamp;
  }

  clear(field: Field): void {
    this.#values[field] = undefined;
    this.#stamps[field] = undefined;
  }

  has(field: Field): boolean {
    return this.#stamp(field) !== UNSET;
  }

  clone(): FieldSettings {
    const copy = new FieldSettings();
    copy.#values = [...this.#values];
    copy.#stamps = [...this.#stamps];
    copy.#lastStamp = this.#lastStamp;
    return copy;
  }

  /** Gives undefined if a Date cannot hold the instant or, unless lenient, if a field would have to change. */
  resolve(zone: TimeZone, rules: CalendarRules, lenient: boolean): number | undefined {
    const wallTime = this.#day(rules) * DAY + this.#timeOfDay();
    let time = instantOf(wallTime, zone);
    if (this.has(Field.ZoneOffset) || this.has(Field.DstOffset)) {
      const standard = zone.getStandardOffset(time);
      const saving = this.#values[Field.DstOffset] ?? zone.getOffset(time) - standard;
      time = wallTime - (this.#values[Field.ZoneOffset] ?? standard) - saving;
    }
    if (Number.isNaN(new Date(time).getTime())) return undefined;
    const offset = this.has(Field.ZoneOffset) ? wallTime - time : zone.getOffset(time);
    return lenient || this.#agreesWith(new WallTime(time, offset, rules)) ? time : undefined;
  }

  #agreesWith(wall: WallTime): boolean {
    const byWeek = this.#dayField() === Field.WeekOfYear;
    return this.#values.every((value, field) => {
      if (field > Field.Millisecond || this.#stamp(field) <= INHERITED) return true;
      return value === (field === Field.Year && byWeek ? yearOfEra(wall.era, wall.weekYear) : wall.get(field));
    });
  }

  #stamp(field: Field): number {
    return this.#stamps[field] ?? UNSET;
  }

  /** Two fields that only make sense together count once both are set. */
  #pairStamp(first: Field, second: Field): number {
    return this.has(first) && this.has(second) ? Math.max(this.#stamp(first), this.#stamp(second)) : UNSET;
  }

  #dayField(): Field {
    const stampOf = (field: Field): number =>
      field === Field.DayOfMonth || field === Field.DayOfYear
        ? this.#stamp(field)
        : this.#pairStamp(field, Field.DayOfWeek);
    const latest = DAY_FIELDS.reduce((best, field) =>
      (stampOf(field) - stampOf(best) || this.#stamp(field) - this.#stamp(best)) > 0 ? field : best,
    );
    return !this.has(latest) && this.has(Field.DayOfWeek) ? Field.DayOfWeekInMonth : latest;
  }

  #year({ calendarType }: CalendarRules): number {
    const eras = ERAS[calendarType];
    const era = eras[this.#values[Field.Era] ?? -1] ?? eras.at(-1)!;
    const year = this.#values[Field.Year];
    return year === undefined ? 1970 : gregorianYear(era, year);
  }

  #day(rules: CalendarRules): number {
    const values = this.#values;
    const year = this.#year(rules);
    const month = values[Field.Month] ?? 0;
    const weekday = values[Field.DayOfWeek] ?? rules.firstDayOfWeek;
    const field = this.#dayField();
    const count = values[field] ?? 1;
    const weekdayFrom = (day: number): number => day + modulo(weekday - weekdayOf(day), 7);

    switch (field) {
      case Field.DayOfYear:
        return epochDay(year, 0, count);
      case Field.WeekOfYear:
        return weekdayFrom(firstWeekStart(epochDay(year, 0), rules)) + 7 * (count - 1);
      case Field.WeekOfMonth:
        return weekdayFrom(firstWeekStart(epochDay(year, month), rules)) + 7 * (count - 1);
      case Field.DayOfWeekInMonth:
        // A negative count goes back from the end of the month.
        return weekdayFrom(count < 0 ? epochDay(year, month + 1) + 7 * count : epochDay(year, month) + 7 * (count - 1));
      default:
        return epochDay(year, month, count);
    }
  }

  #timeOfDay(): number {
    const value = (field: Field): number => this.#values[field] ?? 0;
    const byHalfDay =
      !this.has(Field.HourOfDay) || this.#pairStamp(Field.Hour, Field.AmPm) > this.#stamp(Field.HourOfDay);
    const hour = byHalfDay ? value(Field.AmPm) * 12 + value(Field.Hour) : value(Field.HourOfDay);
    return hour * HOUR + value(Field.Minute) * MINUTE + value(Field.Second) * SECOND + value(Field.Millisecond);
  }
}
