import { type DateNames, dateNamesOf } from './date-data.js';
import { Locale } from './locale.js';

/** The words that a `SimpleDateFormat` writes: those of a locale, unless a list is replaced. */
export class DateFormatSymbols implements DateNames {
  eras: readonly string[];
  /** January is at 0. As in Java, a thirteenth entry is empty. */
  months: readonly string[];
  shortMonths: readonly string[];
  /** Indexed by `Calendar.SUNDAY` and its like, so the first entry is empty. */
  weekdays: readonly string[];
  shortWeekdays: readonly string[];
  amPmStrings: readonly string[];

  constructor(locale = Locale.getDefault()) {
    const names = dateNamesOf(locale.toLanguageTag());
    this.eras = [...names.eras];
    this.months = [...names.months, ''];
    this.shortMonths = [...names.shortMonths, ''];
    this.weekdays = [...names.weekdays];
    this.shortWeekdays = [...names.shortWeekdays];
    this.amPmStrings = [...names.amPmStrings];
  }

  static getInstance(locale?: Locale): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  clone(): DateFormatSymbols {
    return Object.assign(new DateFormatSymbols(), this);
  }
}
