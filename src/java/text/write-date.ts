import { Field, WallTime } from './calendar-fields.js';
import {
  type DateContext,
  type DatePattern,
  type DateToken,
  isNumericToken,
  LETTER_FIELDS,
  wordsFor,
} from './date-pattern.js';
import { digitsFrom, zeroDigitOf } from './digits.js';
import { FIRST_YEAR, yearOfEra } from './eras.js';
import { TimeZone } from './time-zone.js';
import { printOffset } from './zone-rules.js';

export function writeDate(time: number, pattern: DatePattern, context: DateContext): string {
  const wall = new WallTime(time, context.zone.getOffset(time), context.rules);
  let text = '';
  for (const part of pattern) text += typeof part === 'string' ? part : writeField(part, wall, context);
  return text;
}

function writeField(token: DateToken, wall: WallTime, context: DateContext): string {
  const field = LETTER_FIELDS[token.letter];
  if (field === undefined) return writeZone(token, wall, context);
  const value = wall.get(field);
  if (!isNumericToken(token)) return wordsFor(token.letter, token.count >= 4, context)[value] ?? '';
  if (field === Field.Year && context.rules.calendarType === 'japanese') return writeImperialYear(value, token);
  return digitsFrom(zeroDigitOf(context.locale), String(shownNumber(token, value, wall)).padStart(token.count, '0'));
}

function writeImperialYear(year: number, { count }: DateToken): string {
  if (count < 4) return String(year).padStart(count, '0');
  return year === 1 ? FIRST_YEAR : String(year);
}

function shownNumber({ letter, count }: DateToken, value: number, wall: WallTime): number {
  switch (letter) {
    case 'y':
      return count === 2 ? value % 100 : value;
    case 'Y': {
      const year = yearOfEra(wall.era, wall.weekYear);
      return count === 2 ? year % 100 : year;
    }
    case 'M':
    case 'L':
      return value + 1;
    case 'u':
      return value - 1 || 7;
    case 'k':
      return value || 24;
    case 'h':
      return value || 12;
    default:
      return value;
  }
}

function writeZone({ letter, count }: DateToken, { time, offset }: WallTime, { zone, locale }: DateContext): string {
  if (letter === 'z') {
    const daylight = offset !== zone.getStandardOffset(time);
    return zone.getDisplayName(daylight, count >= 4 ? TimeZone.LONG : TimeZone.SHORT, locale);
  }
  if (letter === 'Z') return printOffset(offset, '');
  if (offset === 0) return 'Z';
  return count === 1 ? printOffset(offset, '').slice(0, 3) : printOffset(offset, count === 3 ? ':' : '');
}
