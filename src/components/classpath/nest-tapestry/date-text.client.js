// Writes and reads dates as the server does, from its description of the pattern. A date is a Date that is read in UTC.
(() => {
  'use strict';

  const DAY = 86_400_000;
  const DIGIT = /\p{Nd}/u;
  const FIRST_YEAR = '元';

  const dateOf = (year, month, day) => new Date(new Date(0).setUTCFullYear(year, month, day));
  const addDays = (date, days) => new Date(date.getTime() + days * DAY);
  const daysBetween = (first, last) => Math.floor((last - first) / DAY);

  /** Unicode lists the digits of each script from 0 to 9. */
  function digitValue(digit) {
    let before = 0;
    while (DIGIT.test(String.fromCodePoint(digit.codePointAt(0) - before - 1))) before++;
    return before % 10;
  }

  /** The index of the longest word that starts the text, in any case; -1 if none does. */
  function longestAt(text, words) {
    const fits = (word) => text.slice(0, word.length).toLowerCase() === word.toLowerCase();
    const isBetter = (word, best) => word.length > (words[best]?.length ?? 0) && fits(word);
    return words.reduce((best, word, index) => (isBetter(word, best) ? index : best), -1);
  }

  class DateText {
    constructor(description) {
      Object.assign(this, description);
      this.imperial = description.calendarType === 'japanese';
    }

    write(date) {
      return this.parts.map((part) => (typeof part === 'string' ? part : this.#writeField(part, date))).join('');
    }

    /** Gives null for text that the server would not take. `year` stands in where the pattern has none. */
    read(text, year = 1970) {
      const fields = {};
      let rest = text;
      for (const [index, part] of this.parts.entries()) {
        const next = this.parts[index + 1];
        if (typeof part === 'string') rest = rest.startsWith(part) ? rest.slice(part.length) : null;
        else if (part.words) rest = this.#readWord(part, rest.replace(/^[ \t]+/, ''), fields);
        else rest = this.#readNumber(part, rest, next?.startsWithDigit, fields);
        if (rest === null) return null;
      }
      const date = this.#resolve(fields, year);
      return Number.isNaN(date.getTime()) ? null : date;
    }

    daysIntoWeek(date) {
      return (date.getUTCDay() - this.firstDay + 7) % 7;
    }

    weekOfYear(date) {
      return this.#weekSince(dateOf(this.#weekYear(date), 0, 1), date);
    }

    /** A week belongs to the year that has enough of its days. */
    #weekYear(date) {
      return addDays(date, 7 - this.daysInFirstWeek - this.daysIntoWeek(date)).getUTCFullYear();
    }

    #firstWeekStart(first) {
      const before = this.daysIntoWeek(first);
      return addDays(first, (7 - before >= this.daysInFirstWeek ? 0 : 7) - before);
    }

    #weekSince(first, date) {
      return Math.floor(daysBetween(this.#firstWeekStart(first), date) / 7) + 1;
    }

    #writeField({ letter, count, words }, date) {
      const value = this.#valueOf(letter, date);
      if (words) return words[value];
      const isYear = letter === 'y' || letter === 'Y';
      if (isYear && this.imperial && count >= 4) return value === 1 ? FIRST_YEAR : String(value);
      const shown = isYear && count === 2 && !this.imperial ? value % 100 : value + Number('ML'.includes(letter));
      return String(shown)
        .padStart(count, '0')
        .replace(/\d/g, (digit) => String.fromCharCode(this.zero.charCodeAt(0) + Number(digit)));
    }

    #valueOf(letter, date) {
      const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
      const era = this.eras.findLastIndex(([start]) => date.getTime() >= start * DAY);
      const hour = date.getUTCHours();
      const values = {
        G: era,
        y: year - this.eras[era][1],
        Y: this.#weekYear(date) - this.eras[era][1],
        M: month,
        L: month,
        w: this.weekOfYear(date),
        W: this.#weekSince(dateOf(year, month, 1), date),
        D: daysBetween(dateOf(year, 0, 0), date),
        d: day,
        F: Math.ceil(day / 7),
        E: date.getUTCDay() + 1,
        u: date.getUTCDay() || 7,
        a: Number(hour >= 12),
        H: hour,
        k: hour || 24,
        K: hour % 12,
        h: hour % 12 || 12,
        m: date.getUTCMinutes(),
        s: date.getUTCSeconds(),
        S: date.getUTCMilliseconds(),
      };
      // A zone has one word.
      return values[letter] ?? 0;
    }

    /** This and the next note a field, and give the text that follows it, or null. */
    #readWord({ letter, wordsRead }, text, fields) {
      if (!wordsRead) {
        fields.zoned = true;
        return text.replace(/^[\p{L}\d:+-]+/u, '');
      }
      const words = wordsRead.flat();
      const index = longestAt(text, words);
      if (index < 0) return null;
      const value = index % wordsRead[0].length;
      if (letter === 'M' || letter === 'L') fields.M = value + 1;
      else fields[letter] = value;
      return text.slice(words[index].length);
    }

    #readNumber({ letter, count }, text, abuts, fields) {
      const isYear = letter === 'y' || letter === 'Y';
      // With no separator before the next number, only the pattern's width tells where this one ends.
      if (abuts && text.length < count) return null;
      const number = isYear && this.imperial ? /^[ \t]*(-?)(元|\p{Nd}+)/u : /^[ \t]*(-?)(\p{Nd}+)/u;
      const [all, sign, typed] = number.exec(abuts ? text.slice(0, count) : text) ?? [];
      if (!all) return null;
      const digits = typed === FIRST_YEAR ? '1' : [...typed].map(digitValue).join('');
      fields[{ L: 'M', Y: 'y' }[letter] ?? letter] = Number(sign + digits);
      if (isYear) fields.shortYear = count <= 2 && !this.imperial && !sign && digits.length === 2;
      return text.slice(all.length);
    }

    #resolve(fields, defaultYear) {
      const [, offset] = this.eras[fields.G] ?? this.eras.at(-1);
      if (!fields.shortYear) return this.#dateIn(fields.y === undefined ? defaultYear : fields.y + offset, fields);
      const [first, month, day] = this.centuryStart;
      const year = first + ((fields.y - (first % 100) + 100) % 100) + offset;
      const date = this.#dateIn(year, fields);
      const isBeforeCentury = year === first + offset && date < dateOf(year, month, day + 1);
      return isBeforeCentury ? this.#dateIn(year + 100, fields) : date;
    }

    #dateIn(year, fields) {
      const { H, k, K, h = 0, a = 0, m = 0, s = 0, S = 0 } = fields;
      const day = this.#dayIn(year, fields);
      // The time is dropped with its zone, since another zone is written.
      if (fields.zoned) return day;
      const hour = H ?? (k === 24 ? 0 : k) ?? (K ?? (h === 12 ? 0 : h)) + 12 * a;
      return new Date(day.setUTCHours(hour, m, s, S));
    }

    #dayIn(year, { M = 1, d, D, w, E, u }) {
      if (d === undefined && D !== undefined) return dateOf(year, 0, D);
      if (d !== undefined || w === undefined) return dateOf(year, M - 1, d ?? 1);
      const weekday = E === undefined ? (u ?? this.firstDay) : E - 1;
      return addDays(this.#firstWeekStart(dateOf(year, 0, 1)), 7 * (w - 1) + ((weekday - this.firstDay + 7) % 7));
    }
  }

  globalThis.NestTapestryDates = { DateText, dateOf, addDays };
})();
