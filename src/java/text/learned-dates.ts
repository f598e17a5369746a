import { Field, WallTime } from './calendar-fields.js';
import type { CalendarRules } from './date-data.js';
import { namedRule, type OffsetRule } from './zone-rules.js';

/** A part of a date's text, and the texts that it has been seen to have. */
interface Piece {
  /** What decides the text. */
  readonly keyOf: (wall: WallTime) => number;
  readonly texts: Map<number, string>;
}

const KEYS: Partial<Record<string, Piece['keyOf']>> = {
  literal: () => 0,
  era: () => 0,
  year: (wall) => wall.year,
  month: (wall) => wall.get(Field.Month),
  day: (wall) => wall.get(Field.DayOfMonth),
  weekday: (wall) => wall.get(Field.DayOfWeek),
  hour: (wall) => wall.get(Field.HourOfDay),
  minute: (wall) => wall.get(Field.Minute),
  second: (wall) => wall.get(Field.Second),
  // Some languages have a word for noon exactly.
  dayPeriod: (wall) =>
    wall.get(Field.HourOfDay) * 4 + (wall.get(Field.Minute) > 0 ? 2 : 0) + (wall.get(Field.Second) > 0 ? 1 : 0),
};

const GREGORIAN: CalendarRules = { calendarType: 'gregory', firstDayOfWeek: 1, minimalDaysInFirstWeek: 1 };
const EARLIEST = Date.UTC(1900, 0);
const LATEST = Date.UTC(2200, 0);
/** Its week, its week's year, its quarter and its day of the year all differ from the numbers of its usual fields. */
const PROBE = { wallTime: Date.UTC(2018, 11, 31, 12), numbers: [2018, 18, 12, 31, 0] };

/**
 * Writes dates as a format of Intl does, or gives undefined for one that only Intl can write. Each part depends on
 * one field of the calendar, so its text is learned from the first date that has that value in the field.
 */
export function learnDates(format: Intl.DateTimeFormat): ((value: unknown) => string | undefined) | undefined {
  const { calendar, numberingSystem, timeZone } = format.resolvedOptions();
  if (calendar !== 'gregory' || numberingSystem !== 'latn' || !timeZone) return undefined;
  const offsetAt = timeZone === 'UTC' ? (): number => 0 : namedRule(timeZone);
  if (!offsetAt || showsOtherFields(format, offsetAt)) return undefined;
  const types = format.formatToParts(0).map(({ type }) => type);
  if (!types.every((type) => type in KEYS)) return undefined;
  const pieces = types.map((type): Piece => ({ keyOf: KEYS[type]!, texts: new Map() }));

  return (value) => {
    const time = value instanceof Date && value.constructor === Date ? value.getTime() : value;
    if (typeof time !== 'number' || !Number.isInteger(time) || time < EARLIEST || time >= LATEST) return undefined;
    const wall = new WallTime(time, offsetAt(time), GREGORIAN);
    return write(wall, pieces) ?? learn(format, wall, pieces);
  };
}

/** The data of a few languages has such fields by mistake, and V8 ends the process if it is asked for their parts. */
function showsOtherFields(format: Intl.DateTimeFormat, offsetAt: OffsetRule): boolean {
  const numbers = format.format(PROBE.wallTime - offsetAt(PROBE.wallTime)).match(/\d+/g) ?? [];
  return numbers.some((number) => !PROBE.numbers.includes(Number(number)));
}

function write(wall: WallTime, pieces: readonly Piece[]): string | undefined {
  let whole = '';
  for (const { keyOf, texts } of pieces) {
    const text = texts.get(keyOf(wall));
    if (text === undefined) return undefined;
    whole += text;
  }
  return whole;
}

/** The parts are cut from the whole text, in which V8 replaces some kinds of space. */
function learn(format: Intl.DateTimeFormat, wall: WallTime, pieces: readonly Piece[]): string {
  const whole = format.format(wall.time);
  let start = 0;
  for (const [index, { value }] of format.formatToParts(wall.time).entries()) {
    const { keyOf, texts } = pieces[index]!;
    texts.set(keyOf(wall), narrowed(whole.slice(start, start + value.length)));
    start += value.length;
  }
  return whole;
}

/** A slice of a string with two bytes a character has two as well, and so would the whole page. */
function narrowed(text: string): string {
  return String.fromCharCode(...Array.from({ length: text.length }, (_, index) => text.charCodeAt(index)));
}
