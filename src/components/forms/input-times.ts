import { Calendar, ParsePosition, SimpleDateFormat, TimeZone } from '../../java/index.js';
import type { MessageKey } from '../validation/messages/en.js';

/** The text of one of HTML's time types. */
export class TimeType {
  constructor(
    private readonly shape: RegExp,
    /** A pattern of `SimpleDateFormat`. Seconds may follow one that ends in minutes. */
    private readonly pattern: string,
    readonly message: MessageKey,
    /** Where the pattern's text stands in that of `toISOString`, which for UTC is many times as quick. */
    private readonly inIsoText?: readonly [start: number, end: number],
  ) {}

  /** The instant at which a zone's clocks show the text; null if it is no such date or time. */
  parse(text: string, zone: TimeZone): Date | null {
    const match = this.shape.exec(text);
    if (!match) return null;
    const { main = text, seconds = 0 } = match.groups ?? {};
    const minute = (zone === UTC ? this.#parseIso(main) : undefined) ?? this.#parseIn(zone, main);
    return minute && new Date(minute.getTime() + Math.round(Number(seconds) * 1000));
  }

  format(date: Date, zone: TimeZone, withSeconds: boolean): string {
    const ending = withSeconds && this.pattern.endsWith('mm') ? ':ss' : '';
    if (zone !== UTC || !this.inIsoText || !isInIsoRange(date)) return this.#formatIn(zone, true, ending).format(date);
    return date.toISOString().slice(this.inIsoText[0], this.inIsoText[1] + ending.length);
  }

  #parseIso(text: string): Date | undefined {
    if (!this.inIsoText) return undefined;
    const iso = EPOCH.slice(0, this.inIsoText[0]) + text + EPOCH.slice(this.inIsoText[1]);
    const date = new Date(iso);
    // JavaScript takes the 30th of February for a day of March.
    return isInIsoRange(date) && date.toISOString() === iso ? date : undefined;
  }

  #parseIn(zone: TimeZone, text: string): Date | null {
    const read = (format: SimpleDateFormat): Date | null => format.parse(text, new ParsePosition());
    // A day must exist, but a time that daylight saving skips is taken as the clocks would have it.
    return read(this.#formatIn(UTC, false)) && read(this.#formatIn(zone, true));
  }

  #formatIn(zone: TimeZone, lenient: boolean, ending = ''): SimpleDateFormat {
    const format = new SimpleDateFormat(this.pattern + ending);
    Object.assign(format.calendar, ISO_WEEKS, { timeZone: zone, lenient });
    return format;
  }
}

export const UTC = TimeZone.getTimeZone('UTC');
const EPOCH = new Date(0).toISOString();
const ISO_WEEKS = { firstDayOfWeek: Calendar.MONDAY, minimalDaysInFirstWeek: 4 };
const SECONDS = String.raw`(?::(?<seconds>[0-5]\d(?:\.\d{1,3})?))?`;

const DATE_TIME = new TimeType(
  new RegExp(String.raw`^(?<main>\d{4,6}-\d\d-\d\dT\d\d:\d\d)${SECONDS}$`),
  "yyyy-MM-dd'T'HH:mm",
  'enter-date-time',
  [0, 16],
);
const DATE = new TimeType(/^\d{4,6}-\d\d-\d\d$/, 'yyyy-MM-dd', 'enter-date', [0, 10]);
const TIME = new TimeType(new RegExp(String.raw`^(?<main>\d\d:\d\d)${SECONDS}$`), 'HH:mm', 'enter-time', [11, 16]);

export const TIME_TYPES: ReadonlyMap<string, TimeType> = new Map([
  ['date', DATE],
  ['datetime-local', DATE_TIME],
  ['time', TIME],
  ['month', new TimeType(/^\d{4,6}-\d\d$/, 'yyyy-MM', 'enter-month', [0, 7])],
  ['week', new TimeType(/^\d{4,6}-W\d\d$/, "YYYY-'W'ww", 'enter-week')],
]);

/** Java's calendar is Julian before 1582, and ISO text has a sign after 9999. */
function isInIsoRange(date: Date): boolean {
  const year = date.getUTCFullYear();
  return year > 1582 && year <= 9999;
}

/** The Date for a field's text. What the field does not show of the old one is kept where that has a meaning. */
export function dateFor(
  type: TimeType,
  text: string,
  old: Date | null,
  zone: TimeZone,
  withSeconds: boolean,
): Date | null {
  if (!old) return type.parse(text, zone);
  if (text === type.format(old, zone, withSeconds)) return old;
  return type === TIME ? DATE_TIME.parse(`${DATE.format(old, zone, false)}T${text}`, zone) : type.parse(text, zone);
}

/** A Date, or text with a zone such as JSON has, which no field of a browser can show as it is. */
export function instantIn(value: unknown): Date | null {
  const isZoned = typeof value === 'string' && /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)$/.test(value);
  const date = isZoned ? new Date(value) : value;
  return date instanceof Date && !Number.isNaN(date.getTime()) ? date : null;
}
