import { fault } from '../errors.js';
import { SimpleDateFormat } from '../text/index.js';
import { describe } from '../values/kinds.js';
import type { Functions, Methods } from './method-table.js';

const FIRST_YEAR = 1900;

export const DATE_METHODS: Methods<Date> = {
  'long getTime()': (date) => date.getTime(),
  'void setTime(long)': (date, time: number | bigint) => void date.setTime(checkedTime(time)),
  'boolean after(Date)': (date, other: Date) => date > other,
  'boolean before(Date)': (date, other: Date) => date < other,
  'clone()': (date) => new Date(date),
  'int getYear()': (date) => date.getFullYear() - FIRST_YEAR,
  'void setYear(int)': (date, year: number) => void date.setFullYear(year + FIRST_YEAR),
  'int getDay()': (date) => date.getDay(),
  'int getTimezoneOffset()': (date) => date.getTimezoneOffset(),
  'String toISOString()': (date) => date.toJSON(),
  ...Object.fromEntries(
    (['FullYear', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds'] as const).flatMap((field) => [
      [`int get${field}()`, (date: Date) => date[`get${field}`]()],
      [`void set${field}(int)`, (date: Date, value: number) => void date[`set${field}`](value)],
    ]),
  ),
};

export const DATE_CONSTRUCTORS: Functions = {
  'new()': () => new Date(),
  'new(long)': (time: number | bigint) => new Date(checkedTime(time)),
  'new(int, int, int)': dateOf,
  'new(int, int, int, int, int)': dateOf,
  'new(int, int, int, int, int, int)': dateOf,
};

/** `java.sql.Date`. It and its two siblings differ from a Date only in their text. */
export class SqlDate extends Date {
  static override valueOf(text: string): SqlDate {
    return new SqlDate(parse('yyyy-MM-dd', text));
  }

  override toString(): string {
    return new SimpleDateFormat('yyyy-MM-dd').format(this);
  }
}

export class SqlTime extends Date {
  static override valueOf(text: string): SqlTime {
    return new SqlTime(parse('HH:mm:ss', text));
  }

  override toString(): string {
    return new SimpleDateFormat('HH:mm:ss').format(this);
  }
}

/** `java.sql.Timestamp`, to the millisecond. */
export class SqlTimestamp extends Date {
  static override valueOf(text: string): SqlTimestamp {
    const milliseconds = Math.round(1000 * Number(/\.\d{1,3}/.exec(text)?.[0] ?? 0));
    return new SqlTimestamp(parse('yyyy-MM-dd HH:mm:ss', text) + milliseconds);
  }

  override toString(): string {
    return new SimpleDateFormat('yyyy-MM-dd HH:mm:ss.SSS').format(this).replace(/0{1,2}$/, '');
  }
}

function parse(pattern: string, text: unknown): number {
  if (typeof text !== 'string') throw fault('conversion-failed', undefined, describe(text), 'a date');
  return new SimpleDateFormat(pattern).parse(text).getTime();
}

function dateOf(year: number, month: number, day: number, hours = 0, minutes = 0, seconds = 0): Date {
  return new Date(year + FIRST_YEAR, month, day, hours, minutes, seconds);
}

function checkedTime(time: number | bigint): number {
  const checked = new Date(Number(time)).getTime();
  if (Number.isNaN(checked)) throw fault('argument-invalid', undefined, 'the time of a date', describe(time));
  return checked;
}
