import { Field, WallTime } from './calendar-fields.js';
import {
  type DateContext,
  type DatePattern,
  type DateToken,
  isNumericToken,
  LETTER_FIELDS,
  startsWithDigit,
  wordsReadFor,
} from './date-pattern.js';
import { asciiDigits } from './digits.js';
import { FIRST_YEAR } from './eras.js';
import { FieldSettings } from './field-settings.js';
import type { ParsePosition } from './format.js';
import { readZone } from './read-zone.js';
import { scan, scanName, skip } from './scanning.js';

interface ReadingContext extends DateContext {
  readonly lenient: boolean;
  /** The start of the hundred years that two-digit years fall in. */
  readonly centuryStart: number;
}

const BLANKS = /[ \t]*/y;
const INTEGER = /-?\p{Nd}+/uy;

/** One attempt to read a date from a text. */
export class DateReader {
  readonly #settings = new FieldSettings();
  /** A two-digit year that is the first of the hundred, and so might also be the last. */
  #ambiguousYear: number | undefined;

  constructor(
    private readonly text: string,
    private readonly cursor: ParsePosition,
    private readonly context: ReadingContext,
  ) {}

  read(pattern: DatePattern): Date | undefined {
    for (const [index, part] of pattern.entries()) {
      const next = pattern[index + 1];
      const abuts = typeof next === 'object' && startsWithDigit(next, this.context);
      if (!(typeof part === 'string' ? skip(this.text, this.cursor, part) : this.#readField(part, abuts)))
        return undefined;
    }
    if (pattern.some((part) => typeof part === 'object' && part.letter === 'Y')) this.#countByWeeks();

    const { zone, rules, lenient, centuryStart } = this.context;
    let time = this.#settings.resolve(zone, rules, lenient);
    if (this.#ambiguousYear !== undefined && time !== undefined && time < centuryStart) {
      this.#settings.set(Field.Year, this.#ambiguousYear + 100);
      time = this.#settings.resolve(zone, rules, lenient);
    }
    return time === undefined ? undefined : new Date(time);
  }

  #readField(token: DateToken, abuts: boolean): boolean {
    const { text, cursor, context } = this;
    // With no separator before the next number, only the pattern's width tells where this one ends.
    const end = abuts ? cursor.index + token.count : text.length;
    scan(text, cursor, BLANKS);

    const field = LETTER_FIELDS[token.letter];
    let value: number | undefined;
    if (field === undefined) value = readZone(text, cursor, token, context);
    else if (!isNumericToken(token)) value = this.#readWord(token);
    else if (end <= text.length) value = this.#readNumber(token, end);
    if (value === undefined) return false;

    this.#settings.set(field ?? Field.ZoneOffset, value);
    if (field === undefined) this.#settings.set(Field.DstOffset, 0);
    return true;
  }

  #readWord({ letter }: DateToken): number | undefined {
    // The longest of all forms wins, since one month's full name can start another's short one.
    const forms = wordsReadFor(letter, this.context);
    const index = scanName(this.text, this.cursor, forms.flat());
    return index === undefined ? undefined : forms.flatMap((words) => [...words.keys()])[index];
  }

  #readNumber({ letter, count }: DateToken, end: number): number | undefined {
    const isImperialYear = LETTER_FIELDS[letter] === Field.Year && this.context.rules.calendarType === 'japanese';
    if (isImperialYear && skip(this.text, this.cursor, FIRST_YEAR)) return 1;
    const typed = scan(this.text.slice(0, end), this.cursor, INTEGER)?.[0];
    if (typed === undefined) return undefined;
    const digits = asciiDigits(typed);
    const value = Number(digits);
    const within = (greatest: number): boolean => this.context.lenient || (value >= 1 && value <= greatest);
    switch (letter) {
      case 'y':
      case 'Y':
        return count <= 2 && !isImperialYear && /^\d\d$/.test(digits) ? this.#fullYear(value) : value;
      case 'M':
      case 'L':
        return value - 1;
      case 'u':
        return within(7) ? (value % 7) + 1 : undefined;
      case 'k':
        return within(24) ? (value === 24 ? 0 : value) : undefined;
      case 'h':
        return within(12) ? (value === 12 ? 0 : value) : undefined;
      default:
        return value;
    }
  }

  #fullYear(twoDigits: number): number {
    const { centuryStart, zone, rules } = this.context;
    const first = new WallTime(centuryStart, zone.getOffset(centuryStart), rules).get(Field.Year);
    const year = first + ((twoDigits - (first % 100) + 100) % 100);
    if (year === first) this.#ambiguousYear = year;
    return year;
  }

  /** A week year goes with a week and a weekday, and overrules any month and day. */
  #countByWeeks(): void {
    const settings = this.#settings;
    for (const field of [Field.Month, Field.DayOfMonth, Field.DayOfYear, Field.WeekOfMonth, Field.DayOfWeekInMonth]) {
      settings.clear(field);
    }
    if (!settings.has(Field.WeekOfYear)) settings.set(Field.WeekOfYear, 1);
  }
}
