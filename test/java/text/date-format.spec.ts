import {
  DateFormat,
  DateFormatSymbols,
  Locale,
  ParsePosition,
  SimpleDateFormat,
  TimeZone,
} from '../../../src/java/text/index.js';

// The expected values in the tables are what JDK 17 answers.

const fault = (code: string) => expect.objectContaining({ code });

const MOMENT = new Date('2004-03-04T15:05:09.045Z');

function formatIn(zone: string, pattern: string, locale?: Locale): SimpleDateFormat {
  const format = new SimpleDateFormat(pattern, locale);
  format.timeZone = TimeZone.getTimeZone(zone);
  return format;
}

describe('SimpleDateFormat', () => {
  it.each([
    ['G y yy M MM MMM MMMM', 'en-US', 'UTC', 'AD 2004 04 3 03 Mar March'],
    ['w W D F E EEEE u', 'en-US', 'UTC', '10 1 64 1 Thu Thursday 4'],
    ["a H k K hh 'o''clock' s SSS", 'en-US', 'UTC', "PM 15 15 3 03 o'clock 9 045"],
    ['HH z zzzz Z X XXX', 'en-US', 'America/New_York', '10 EST Eastern Standard Time -0500 -05 -05:00'],
    ['HH:mm z XX', 'en-US', 'GMT+5:30', '20:35 GMT+05:30 +0530'],
    ['z X', 'en-US', 'UTC', 'UTC Z'],
    ['EEEE d MMMM z', 'de-DE', 'Europe/Berlin', 'Donnerstag 4 März MEZ'],
    ['d MMMM', 'ru', 'UTC', '4 марта'],
    ['MMMM', 'ru', 'UTC', 'март'],
    ['MMM', 'ja', 'UTC', '3月'],
  ])('writes %s in %s and %s as %s', (pattern, tag, zone, text) => {
    expect(formatIn(zone, pattern, Locale.parse(tag)).format(MOMENT)).toBe(text);
  });

  it.each([
    ['yyyy-MM-dd', '2004-2-30', true, '2004-03-01T05:00:00.000Z'],
    ['yyyy-MM-dd', '2004-2-30', false, null],
    ['yyyy-MM-dd', '2004-02-29 and more', false, '2004-02-29T05:00:00.000Z'],
    ['yyyy-MM-dd', '2004/02/29', true, null],
    ['yyyyMMddHHmm', '200403041505', false, '2004-03-04T20:05:00.000Z'],
    ['d MMM yyyy h:mm a', '4 march 2004 12:05 am', false, '2004-03-04T05:05:00.000Z'],
    ['h:mm', '13:00', false, null],
    ['EEE d/M/yyyy', 'Fri 4/3/2004', true, '2004-03-04T05:00:00.000Z'],
    ['EEE d/M/yyyy', 'Fri 4/3/2004', false, null],
    ['YYYY-ww-u', '2009-01-1', true, '2008-12-29T05:00:00.000Z'],
    ['yyyy-MM-dd HH:mm', '2005-04-03 02:30', true, '2005-04-03T07:30:00.000Z'],
    ['yyyy-MM-dd HH:mm', '2005-04-03 02:30', false, null],
    ['yyyy-MM-dd HH:mm', '2005-10-30 01:30', false, '2005-10-30T06:30:00.000Z'],
    ['yyyy-MM-dd z', '2004-07-01 PDT', true, '2004-07-01T07:00:00.000Z'],
    ['yyyy-MM-dd Z', '2004-07-01 +0530', true, '2004-06-30T18:30:00.000Z'],
    ['yyyy-MM-ddXXX', '2004-07-01Z', false, '2004-07-01T00:00:00.000Z'],
  ])('reads by %s from %s in New York (lenient: %s)', (pattern, text, lenient, instant) => {
    const format = formatIn('America/New_York', pattern);
    format.lenient = lenient;
    expect(format.parse(text, new ParsePosition())?.toISOString() ?? null).toBe(instant);
  });

  it('puts a two-digit year in the hundred years from its start', () => {
    const format = formatIn('UTC', 'M/d/yy');
    format.set2DigitYearStart(new Date('1950-06-01'));
    const years = ['7/1/50', '5/1/50', '1/1/99', '1/1/04', '1/1/4'].map((text) => format.parse(text).getUTCFullYear());
    expect(years).toEqual([1950, 2050, 1999, 2004, 4]);
  });

  it('agrees with Date in the zone of the process', () => {
    expect(new SimpleDateFormat('yyyy-MM-dd HH:mm').parse('2004-07-04 15:05').getTime()).toBe(
      new Date(2004, 6, 4, 15, 5).getTime(),
    );
  });

  it('uses the names that it is given', () => {
    const symbols = new DateFormatSymbols();
    symbols.shortMonths = ['I', 'II', 'III'];
    expect(new SimpleDateFormat('MMM', symbols).format(MOMENT)).toBe('III');
  });

  it('answers bad input with its own errors', () => {
    expect(() => new SimpleDateFormat('yyyy-qq')).toThrow(fault('format-pattern-invalid'));
    expect(() => new SimpleDateFormat('y').format(new Date(NaN))).toThrow(fault('format-value-unsuitable'));
    expect(() => formatIn('Europe/Paris', 'y').parse('9'.repeat(400))).toThrow(fault('format-text-unparseable'));
  });
});

describe('DateFormat', () => {
  it.each([
    ['en-US', ['EEEE, MMMM d, y', 'MMMM d, y', 'MMM d, y', 'M/d/yy']],
    ['de', ['EEEE, d. MMMM y', 'd. MMMM y', 'dd.MM.y', 'dd.MM.yy']],
    ['fr', ['EEEE d MMMM y', 'd MMMM y', 'd MMM y', 'dd/MM/y']],
  ])('has the date styles of %s', (tag, patterns) => {
    expect(patterns.map((_, style) => DateFormat.getDateInstance(style, Locale.parse(tag)).toPattern())).toEqual(
      patterns,
    );
  });

  it('joins a date and a time of different styles', () => {
    expect(DateFormat.getDateTimeInstance(DateFormat.LONG, DateFormat.SHORT).toPattern()).toBe('MMMM d, y, h:mm a');
  });
});

describe('TimeZone', () => {
  it('normalizes an offset, and takes an unknown id for GMT', () => {
    expect(['GMT+2', 'Nowhere/Land'].map((id) => TimeZone.getTimeZone(id).ID)).toEqual(['GMT+02:00', 'GMT']);
  });
});
