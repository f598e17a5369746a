import fc from 'fast-check';
import { callNative, DecimalFormat, formatByIntl, SimpleDateFormat, TimeZone } from '../../../src/java/index.js';
import { BigDecimal } from '../../../src/java/values/big-decimal.js';

const LOCALES = ['en-US', 'de-CH', 'fr', 'es', 'en-IN', 'pl', 'ja', 'zh-TW', 'he', 'ar-EG', 'th', 'ca', 'gd', 'ksh'];
const sample = <T>(values: fc.Arbitrary<T>, numRuns: number) => fc.sample(values, { seed: 16, numRuns });

const numbers = sample(
  fc.oneof(
    fc.double(),
    fc.integer(),
    fc.integer({ min: -2e6, max: 2e6 }).map((whole) => whole / 1000),
    fc.integer({ min: -20, max: 20 }).map((whole) => whole / 1000),
    fc.constantFrom(0, -0, 1, 1.005, 999.995, 999.999, 9999.5, 0.125, 1e12, NaN),
  ),
  700,
);

const HOUR = 3_600_000;
const times = sample(
  fc.oneof(
    fc.integer({ min: -3e12, max: 8e12 }),
    // Around changes of the clocks and of the year, and at noon.
    fc
      .tuple(fc.constantFrom('2024-03-31', '2024-11-03', '2019-01-01'), fc.integer({ min: -96, max: 96 }))
      .map(([day, halves]) => Date.parse(day) + (halves * HOUR) / 2),
  ),
  600,
);

describe('a format of Intl that is much used', () => {
  it.each<Intl.NumberFormatOptions>([
    {},
    { minimumFractionDigits: 2, maximumFractionDigits: 2 },
    { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
    { style: 'currency', currency: 'JPY', currencyDisplay: 'name' },
    { style: 'percent', maximumFractionDigits: 1, signDisplay: 'exceptZero' },
    { roundingMode: 'floor', useGrouping: false },
    { notation: 'compact' },
    { maximumSignificantDigits: 2 },
  ])('writes numbers as Intl does with %j', (options) => {
    for (const locale of LOCALES) {
      const format = new Intl.NumberFormat(locale, options);
      expect(numbers.map((one) => formatByIntl(format, one))).toEqual(numbers.map((one) => format.format(one)));
    }
  });

  it.each<Intl.DateTimeFormatOptions>([
    { dateStyle: 'medium', timeZone: 'UTC' },
    { dateStyle: 'full', timeStyle: 'medium', timeZone: 'America/New_York' },
    { year: 'numeric', month: 'long', timeZone: 'Pacific/Auckland' },
    { year: '2-digit', month: 'numeric', timeZone: 'Pacific/Honolulu' },
    { hour: 'numeric', minute: 'numeric', dayPeriod: 'long', timeZone: 'Europe/Berlin' },
    { timeStyle: 'long', timeZone: 'Europe/London' },
  ])('writes dates as Intl does with %j', (options) => {
    for (const locale of LOCALES) {
      const format = new Intl.DateTimeFormat(locale, options);
      expect(times.map((one) => formatByIntl(format, new Date(one)))).toEqual(times.map((one) => format.format(one)));
    }
  });

  it('no longer calls Intl for a kind of value that it has met', () => {
    const [amounts, days] = [new Intl.NumberFormat('de'), new Intl.DateTimeFormat('de', { timeZone: 'UTC' })];
    for (let count = 0; count < 300; count++) {
      formatByIntl(amounts, 1000.5);
      formatByIntl(days, Date.UTC(2024, count % 2, 1 + (count % 2)));
    }
    for (const format of [amounts, days]) Object.defineProperty(format, 'format', { value: () => 'by Intl' });
    expect([formatByIntl(amounts, 4321.25), formatByIntl(days, Date.UTC(2024, 0, 2))]).toEqual([
      '4.321,25',
      '2.1.2024',
    ]);
  });
});

describe('the toLocale…String methods in an expression', () => {
  const outcomeOf = (call: () => unknown) => {
    try {
      return call();
    } catch {
      return 'refused';
    }
  };

  it("give what JavaScript's own do", () => {
    const day = new Date(Date.UTC(2024, 4, 6, 17, 8, 9));
    const optionSets = [{}, { month: 'long' }, { hour: '2-digit' }, { era: 'short' }, { month: 'wrong' }];
    const styles = [{ dateStyle: 'long' }, { timeStyle: 'short' }, { style: 'currency', currency: 'EUR' }];
    const calls = [
      ...['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString'].map((method) => [day, method] as const),
      [new Date(NaN), 'toLocaleString'] as const,
      [1234.5, 'toLocaleString'] as const,
    ];
    for (const [target, method] of calls)
      for (const locale of [undefined, 'de', 'no locale'])
        for (const options of [undefined, ...optionSets, ...styles]) {
          const own = Reflect.get(Object(target), method) as (...args: unknown[]) => string;
          expect(outcomeOf(() => callNative(target, method, locale, options))).toBe(
            outcomeOf(() => own.call(target, locale, options)),
          );
        }
  });
});

it('reads the fields of an instant as a Date does', () => {
  const format = Object.assign(new SimpleDateFormat('MM-dd HH:mm:ss.SSS E y G'), {
    timeZone: TimeZone.getTimeZone('UTC'),
  });
  const leapDays = ['1600-02-29', '1900-03-01', '2000-02-29', '2100-02-28', '2400-12-31'].map((day) => Date.parse(day));
  for (const time of [...times, ...leapDays, ...sample(fc.integer({ min: -8e15, max: 8e15 }), 300)]) {
    const date = new Date(time);
    const year = date.getUTCFullYear();
    const rest = `${date.toUTCString().slice(0, 3)} ${year > 0 ? `${year} AD` : `${1 - year} BC`}`;
    expect(format.format(date)).toBe(`${date.toISOString().slice(-19, -1).replace('T', ' ')} ${rest}`);
  }
});

it('rounds a double by a DecimalFormat as it rounds its exact value', () => {
  const modest = numbers.filter((one) => one !== 0 && Math.abs(one) > 1e-9 && Math.abs(one) < 1e9);
  for (const pattern of ['#,##0.00', '0.###', '#,##0', '00.0#'])
    for (const one of modest) {
      const format = new DecimalFormat(pattern);
      expect(format.format(one)).toBe(format.format(new BigDecimal(one.toFixed(100))));
    }
});
