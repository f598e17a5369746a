// The two classes share a file because each needs the other: one as its base, one for its factories.
import { isNumeric } from '../values/kinds.js';
import { Calendar } from './calendar.js';
import { type Style, stylePatternOf, STYLES } from './date-data.js';
import { DateFormatSymbols } from './date-format-symbols.js';
import { compileDatePattern, type DateContext, type DatePattern } from './date-pattern.js';
import { calendarTypeOf } from './eras.js';
import { fault } from './errors.js';
import { Format, type ParsePosition, SUBJECT } from './format.js';
import { Locale } from './locale.js';
import { DateReader } from './read-date.js';
import type { TimeZone } from './time-zone.js';
import { writeDate } from './write-date.js';

const YEARS_BEFORE_NOW = 80;

type StoredDateFormat = [
  string,
  Locale,
  DateFormatSymbols | undefined,
  centuryStart: number | undefined,
  fields: object,
];

/** Formats a Date, or milliseconds since 1970, as `java.text.DateFormat` does. */
export abstract class DateFormat extends Format<Date> {
  static readonly FULL = 0;
  static readonly LONG = 1;
  static readonly MEDIUM = 2;
  static readonly SHORT = 3;
  static readonly DEFAULT = DateFormat.MEDIUM;

  /** Holds the time zone, the leniency and the rules for numbering weeks. */
  calendar: Calendar;

  protected constructor(locale = Locale.getDefault()) {
    super();
    this.calendar = Calendar.getInstance(locale);
  }

  /** The short date and time. */
  static getInstance(): SimpleDateFormat {
    return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT);
  }

  static getDateInstance(style: number = DateFormat.DEFAULT, locale = Locale.getDefault()): SimpleDateFormat {
    return new SimpleDateFormat(patternOf(locale, styleOf(style), ''), locale);
  }

  static getTimeInstance(style: number = DateFormat.DEFAULT, locale = Locale.getDefault()): SimpleDateFormat {
    return new SimpleDateFormat(patternOf(locale, '', styleOf(style)), locale);
  }

  static getDateTimeInstance(
    dateStyle: number = DateFormat.DEFAULT,
    timeStyle: number = DateFormat.DEFAULT,
    locale = Locale.getDefault(),
  ): SimpleDateFormat {
    return new SimpleDateFormat(patternOf(locale, styleOf(dateStyle), styleOf(timeStyle)), locale);
  }

  /** The zone of the process, unless it is set. */
  get timeZone(): TimeZone {
    return this.calendar.timeZone;
  }

  set timeZone(zone: TimeZone) {
    this.calendar.timeZone = zone;
  }

  /** Whether parsing takes 32 January for 1 February, as it does unless this is set to false. */
  get lenient(): boolean {
    return this.calendar.lenient;
  }

  set lenient(lenient: boolean) {
    this.calendar.lenient = lenient;
  }

  /** @internal */
  override get [SUBJECT](): string {
    return 'date';
  }

  format(value: unknown): string {
    const date = isNumeric(value) ? new Date(Number(value)) : value;
    const time = date instanceof Date ? date.getTime() : NaN;
    if (Number.isNaN(time)) throw fault('format-value-unsuitable', undefined, value, 'a date');
    return this.write(time);
  }

  protected abstract write(time: number): string;
}

/** Formats and parses dates by a pattern such as `d MMM yyyy HH:mm`, as `java.text.SimpleDateFormat` does. */
export class SimpleDateFormat extends DateFormat {
  readonly #locale: Locale;
  #source: string;
  #pattern: DatePattern;
  #symbols: DateFormatSymbols | undefined;
  #centuryStart: number | undefined;

  constructor(pattern = 'M/d/yy, h:mm a', localeOrSymbols: Locale | DateFormatSymbols = Locale.getDefault()) {
    const locale = localeOrSymbols instanceof Locale ? localeOrSymbols : Locale.getDefault();
    super(locale);
    this.#locale = locale;
    this.#pattern = compileDatePattern(pattern);
    this.#source = pattern;
    if (localeOrSymbols instanceof DateFormatSymbols) this.dateFormatSymbols = localeOrSymbols;
  }

  /** @internal */
  static fromStored([pattern, locale, symbols, centuryStart, fields]: StoredDateFormat): SimpleDateFormat {
    const format: SimpleDateFormat = Reflect.construct(SimpleDateFormat, [pattern, locale], this);
    [format.#symbols, format.#centuryStart] = [symbols, centuryStart];
    return Object.assign(format, fields);
  }

  /** @internal */
  toStored(): StoredDateFormat {
    return [this.#source, this.#locale, this.#symbols, this.#centuryStart, { ...this }];
  }

  /** A copy: assign it back for a change to count. */
  get dateFormatSymbols(): DateFormatSymbols {
    return this.#symbols?.clone() ?? new DateFormatSymbols(this.#locale);
  }

  set dateFormatSymbols(symbols: DateFormatSymbols) {
    this.#symbols = symbols.clone();
  }

  /** The start of the hundred years that a two-digit year falls in: 80 years ago, unless it is set. */
  get2DigitYearStart(): Date {
    const now = new Date();
    return new Date(this.#centuryStart ?? now.setUTCFullYear(now.getUTCFullYear() - YEARS_BEFORE_NOW));
  }

  set2DigitYearStart(start: Date): void {
    this.#centuryStart = start.getTime();
  }

  applyPattern(pattern: string): void {
    this.#pattern = compileDatePattern(pattern);
    this.#source = pattern;
  }

  toPattern(): string {
    return this.#source;
  }

  clone(): SimpleDateFormat {
    const copy = new SimpleDateFormat(this.#source, this.#locale);
    copy.calendar = this.calendar.clone();
    copy.#symbols = this.#symbols;
    copy.#centuryStart = this.#centuryStart;
    return copy;
  }

  protected write(time: number): string {
    return writeDate(time, this.#pattern, this.#context());
  }

  protected override read(text: string, cursor: ParsePosition): Date | undefined {
    const centuryStart = this.get2DigitYearStart().getTime();
    // Spreading the context into a new object would take as long as the reading.
    const context = Object.assign(this.#context(), { lenient: this.lenient, centuryStart });
    return new DateReader(text, cursor, context).read(this.#pattern);
  }

  #context(): DateContext {
    return { locale: this.#locale, customNames: this.#symbols, zone: this.timeZone, rules: this.calendar };
  }
}

function patternOf(locale: Locale, dateStyle: Style | '', timeStyle: Style | ''): string {
  return stylePatternOf(locale.toLanguageTag(), calendarTypeOf(locale), dateStyle, timeStyle);
}

function styleOf(style: number): Style {
  const name = STYLES[style];
  if (!name) throw fault('format-style-unknown', undefined, style);
  return name;
}
