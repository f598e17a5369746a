import { Calendar, GregorianCalendar, Locale, TimeZone } from '../../../src/java/text/index.js';

// The expected values in the tables are what JDK 17 answers.

const fault = (code: string) => expect.objectContaining({ code });

describe('Calendar', () => {
  it.each([
    ['2004-01-31T12:00Z', 'add', 'MONTH', 1, '2004-02-29T12:00:00.000Z'],
    ['2004-02-29T12:00Z', 'add', 'YEAR', 1, '2005-02-28T12:00:00.000Z'],
    ['2005-04-02T17:00Z', 'add', 'DATE', 1, '2005-04-03T16:00:00.000Z'],
    ['2005-04-02T17:00Z', 'add', 'HOUR', 24, '2005-04-03T17:00:00.000Z'],
    ['2004-12-31T12:00Z', 'roll', 'MONTH', 2, '2004-02-29T12:00:00.000Z'],
    ['2004-12-31T12:00Z', 'roll', 'DATE', 1, '2004-12-01T12:00:00.000Z'],
    ['2004-12-31T12:00Z', 'roll', 'MINUTE', -1, '2004-12-31T12:59:00.000Z'],
    ['2004-03-04T12:00Z', 'set', 'DAY_OF_WEEK', 1, '2004-02-29T12:00:00.000Z'],
    ['2004-03-04T12:00Z', 'set', 'WEEK_OF_YEAR', 1, '2004-01-01T12:00:00.000Z'],
    ['2004-03-04T20:00Z', 'set', 'HOUR', 1, '2004-03-04T18:00:00.000Z'],
    ['2004-03-04T12:00Z', 'set', 'DATE', 0, '2004-02-29T12:00:00.000Z'],
  ] as const)('from %s in New York, does %s %s %d', (start, operation, field, amount, end) => {
    const calendar = Calendar.getInstance(TimeZone.getTimeZone('America/New_York'));
    calendar.time = new Date(start);
    calendar[operation](Calendar[field], amount);
    expect(calendar.time.toISOString()).toBe(end);
  });

  it('waits with carrying over until it is read', () => {
    const calendar = new GregorianCalendar(2004, Calendar.JANUARY, 31);
    calendar.set(Calendar.MONTH, Calendar.FEBRUARY);
    calendar.set(Calendar.DATE, 10);
    expect([calendar.get(Calendar.MONTH), calendar.getActualMaximum(Calendar.DATE)]).toEqual([Calendar.FEBRUARY, 29]);
  });

  it('numbers weeks as the country does', () => {
    const weeks = [Locale.US, Locale.GERMANY].map((locale) => {
      const calendar = Calendar.getInstance(locale);
      calendar.set(2005, Calendar.JANUARY, 1);
      return calendar.get(Calendar.WEEK_OF_YEAR);
    });
    expect(weeks).toEqual([1, 53]);
  });

  it('refuses an unknown field and, when strict, a date that does not exist', () => {
    const calendar = new GregorianCalendar(2005, Calendar.FEBRUARY, 29);
    calendar.lenient = false;
    expect(() => calendar.time).toThrow(fault('calendar-date-invalid'));
    expect(() => calendar.set(99, 1)).toThrow(fault('calendar-field-unknown'));
  });
});
