import {
  asciiDigits,
  Calendar,
  DateFormat,
  GregorianCalendar,
  Locale,
  NumberFormat,
  SimpleDateFormat,
  TimeZone,
} from '../../../src/java/text/index.js';

// The expected values are those of Java 17.
const THAI = new Locale('th', 'TH');
const THAI_DIGITS = new Locale('th', 'TH', 'TH');
const IMPERIAL = new Locale('ja', 'JP', 'JP');
const UTC = TimeZone.getTimeZone('UTC');

const formatOf = (pattern: string, locale: Locale) =>
  Object.assign(new SimpleDateFormat(pattern, locale), { timeZone: UTC });

describe('years of other calendars', () => {
  it.each([
    [THAI, '2023-08-15', 'พ.ศ. พุทธศักราช 2566 66 2566'],
    [new Locale('th'), '2023-08-15', 'ค.ศ. ค.ศ. 2023 23 2023'],
    [THAI_DIGITS, '2023-08-15', 'พ.ศ. พุทธศักราช ๒๕๖๖ ๖๖ ๒๕๖๖'],
    [IMPERIAL, '2023-08-15', '令和 令和 5 05 5'],
    [IMPERIAL, '2019-06-08', '令和 令和 1 01 元'],
    [IMPERIAL, '1985-11-05', '昭和 昭和 60 60 60'],
    [IMPERIAL, '1843-03-31', '西暦 西暦 1843 1843 1843'],
  ])('are written in %s for %s', (locale, day, text) => {
    expect(formatOf('G GGGG y yy yyyy', locale).format(new Date(day))).toBe(text);
  });

  it.each([
    [THAI, 'dd/MM/yy', '15/08/66', '2023-08-15'],
    [THAI, 'dd/MM/yyyy', '29/02/2567', '2024-02-29'],
    [THAI, 'G yyyy', 'พ.ศ. 2567', '2024-01-01'],
    [THAI, 'dd/MM', '01/02', '1970-02-01'],
    [IMPERIAL, 'Gy.MM.dd', '平成31.04.30', '2019-04-30'],
    [IMPERIAL, 'GGGGyyyy年M月d日', '令和元年5月1日', '2019-05-01'],
    [IMPERIAL, 'yy/MM/dd', '05/08/15', '2023-08-15'],
  ])('are read in %s by %s', (locale, pattern, text, day) => {
    const format = Object.assign(formatOf(pattern, locale), { lenient: false });
    expect(format.parse(text)).toEqual(new Date(day));
  });

  it('are in the styles of their locales', () => {
    const short = (locale: Locale) =>
      DateFormat.getDateInstance(DateFormat.SHORT, locale).format(new Date(2023, 7, 15));
    expect([short(THAI), short(IMPERIAL)]).toEqual(['15/8/66', '令和5.08.15']);
  });

  it('are those of Calendar.getInstance, and not of a GregorianCalendar', () => {
    const calendars = [Calendar.getInstance(THAI), Calendar.getInstance(UTC, IMPERIAL), new GregorianCalendar(THAI)];
    const fields = calendars.map((calendar) => {
      calendar.time = new Date('1985-11-05');
      calendar.add(Calendar.YEAR, 10);
      return [calendar.clone().get(Calendar.ERA), calendar.get(Calendar.YEAR)];
    });
    expect(fields.flat()).toEqual([1, 2538, 4, 7, 1, 1995]);
  });
});

describe('the digits of other scripts', () => {
  it('have their values in every numbering system that Intl knows', () => {
    const texts = Intl.supportedValuesOf('numberingSystem')
      .map((numberingSystem) => (9876543210).toLocaleString('en', { numberingSystem, useGrouping: false }))
      .filter((text) => /^\p{Nd}+$/u.test(text));
    expect(texts.length).toBeGreaterThan(50);
    expect(new Set(texts.map(asciiDigits))).toEqual(new Set(['9876543210']));
  });

  it('are read in numbers and dates', () => {
    expect(NumberFormat.getInstance().parse('١,२34.５')).toBe(1234.5);
    expect(formatOf('ddMMyy', Locale.US).parse('１５０８२३')).toEqual(new Date('2023-08-15'));
  });

  it('are written where the locale asks for them', () => {
    expect(NumberFormat.getInstance(THAI_DIGITS).format(1234.5)).toBe('๑,๒๓๔.๕');
  });
});
