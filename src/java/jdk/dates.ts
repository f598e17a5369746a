import { fault } from '../errors.js';
import { ParsePosition, SimpleDateFormat } from '../text/index.js';
import { present } from '../values/catching.js';
import { IllegalArgumentException } from '../values/exceptions.js';
import { describe } from '../values/kinds.js';
import { inJava } from '../values/throwable.js';

const FIRST_YEAR = 1900;

/** The members of `java.util.Date` that JavaScript lacks, or has with another meaning. */
export const Dates = {
  of: (year: number, month: number, day: number, hours = 0, minutes = 0, seconds = 0): Date =>
    new Date(year + FIRST_YEAR, month, day, hours, minutes, seconds),

  /** It fails beyond the range of JavaScript's dates. */
  at(time: number | bigint): Date {
    const date = new Date(Number(present(time)));
    if (Number.isNaN(date.getTime())) throw fault('argument-invalid', undefined, 'the time of a date', describe(time));
    return date;
  },

  clone: (date: Date): Date => new (date.constructor as DateConstructor)(date.getTime()),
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

/** `java.sql.Time`. */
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

  /** As in Java, it equals no other kind of date, though such a date may equal it. */
  equals(other: unknown): boolean {
    return other instanceof SqlTimestamp && other.getTime() === this.getTime();
  }

  override toString(): string {
    return new SimpleDateFormat('yyyy-MM-dd HH:mm:ss.SSS').format(this).replace(/0{1,2}$/, '');
  }
}

function parse(pattern: string, text: unknown): number {
  const date = typeof text === 'string' ? new SimpleDateFormat(pattern).parse(text, new ParsePosition()) : null;
  if (date) return date.getTime();
  throw inJava(fault('conversion-failed', undefined, describe(text), 'a date'), { type: IllegalArgumentException });
}
