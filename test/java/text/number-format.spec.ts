import fc from 'fast-check';
import {
  BigDecimal,
  ChoiceFormat,
  DecimalFormat,
  DecimalFormatSymbols,
  formatString,
  Locale,
  MessageFormat,
  NumberFormat,
  ParseException,
  ParsePosition,
} from '../../../src/java/index.js';

// The expected values in the tables are what JDK 17 answers.

const fault = (code: string) => expect.objectContaining({ code });

describe('a BigDecimal', () => {
  it.each([
    ['#,##0.00', '12345678901234567890.125', '12,345,678,901,234,567,890.12'],
    ['0.0', '0.15', '0.2'],
    ['0.00;(0.00)', '-1.005', '(1.00)'],
    ['0.#%', '0.0725', '7.2%'],
    ['0.00E0', '1.2E+30', '1.20E30'],
    ['#.##', '0.000', '0'],
  ])('is formatted exactly: %s of %s', (pattern, value, text) => {
    expect(new DecimalFormat(pattern).format(new BigDecimal(value))).toBe(text);
  });

  it('is a number to the other formats too', () => {
    const price = new BigDecimal('1234.505');
    expect(MessageFormat.format('{0} {0,number,currency} {0,choice,0#few|1000#many}', price)).toBe(
      '1,234.505 $1,234.50 many',
    );
    expect(formatString('%,.2f %<s', [price])).toBe('1,234.51 1234.505');
    expect(() => formatString('%d', [price])).toThrow(fault('format-value-unsuitable'));
  });
});

describe('DecimalFormat', () => {
  it.each([
    ['0.00', 'en-US', 0.125, '0.12'],
    ['0.00', 'en-US', 0.375, '0.38'],
    ['0.0', 'en-US', 0.15, '0.1'],
    ['0.0', 'en-US', 0.45, '0.5'],
    ['0', 'en-US', 2.5, '2'],
    ['0', 'en-US', -0.2, '-0'],
    ['#.00', 'en-US', 0.5, '.50'],
    ['#.##', 'en-US', 0.5, '0.5'],
    ['#', 'en-US', 0, '0'],
    ['#.', 'en-US', 3, '3.'],
    ['#,####', 'en-US', 12345678, '1234,5678'],
    ['#,##0.00', 'en-US', 999999.995, '999,999.99'],
    ['#,##0.00', 'de-DE', 1234.5, '1.234,50'],
    ['#,##0.00', 'fr-FR', 1234.5, '1\u202f234,50'],
    ['0.00;(0.00)', 'en-US', -12.5, '(12.50)'],
    ['0.0%', 'en-US', 0.256, '25.6%'],
    ['0‰', 'en-US', 0.256, '256‰'],
    ["'#'0 'o''clock'", 'en-US', 4, "#4 o'clock"],
    ['¤0.00', 'en-US', 3, '$3.00'],
    ['¤¤ 0', 'de-CH', 3, 'CHF 3'],
    ['0.###E0', 'en-US', 1234, '1.234E3'],
    ['00.###E00', 'en-US', 0.00123, '12.3E-04'],
    ['##0.##E0', 'en-US', 12345, '12.345E3'],
    ['#,###', 'en-US', 1e21, '1,000,000,000,000,000,000,000'],
  ])('writes %s in %s of %d as %s', (pattern, tag, value, text) => {
    expect(new DecimalFormat(pattern, new DecimalFormatSymbols(Locale.parse(tag))).format(value)).toBe(text);
  });

  it.each([
    ['#,##0.00', '#,##0.00'],
    ['#.##', '#0.##'],
    ['0.00;(0.00)', '#0.00;(#0.00)'],
    ["'#'0%", "'#'#0%"],
    ['##0.0E00', '##0.0E00'],
  ])('prints the pattern %s as %s', (pattern, printed) => {
    expect(new DecimalFormat(pattern).toPattern()).toBe(printed);
  });

  it.each([
    ['#,##0.#', '1,234.5 kg', 1234.5, 7],
    ['0', '1,234', 1, 1],
    ['#,##0', '12,', 12, 2],
    ['0;(0)', '(7)', -7, 3],
    ['0%', '25%', 0.25, 3],
    ['0', '1.5E3', 1500, 5],
    ['0', 'x', null, 0],
    ['0%', '25', null, 0],
  ])('reads by %s from %s', (pattern, text, value, end) => {
    const position = new ParsePosition();
    expect([new DecimalFormat(pattern).parse(text, position), position.index]).toEqual([value, end]);
  });

  it('reads back every long', () => {
    const format = new DecimalFormat('#,##0');
    fc.assert(
      fc.property(
        fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
        (value) => BigInt(format.parse(format.format(value))) === value,
      ),
      { seed: 1 },
    );
  });

  it.each(['0#', '0.#0', '0.0.0', '#,', '0E', '0%%', ';0', "0'x"])('refuses the pattern %s', (pattern) => {
    expect(() => new DecimalFormat(pattern)).toThrow(fault('format-pattern-invalid'));
  });

  it('refuses what is not a number', () => {
    expect(() => new DecimalFormat('0').format('7')).toThrow(fault('format-value-unsuitable'));
    expect(() => new DecimalFormat('0').parse('seven')).toThrow(ParseException);
  });

  it('keeps its settings to itself', () => {
    const format = NumberFormat.getInstance();
    const copy = format.clone();
    Object.assign(format, { groupingUsed: false, maximumFractionDigits: 0, roundingMode: 'HALF_UP' });
    expect([format, copy, NumberFormat.getInstance()].map((each) => each.format(1234.5))).toEqual([
      '1235',
      '1,234.5',
      '1,234.5',
    ]);
  });

  it('takes the currency from the country', () => {
    const locales = [Locale.US, Locale.UK, Locale.GERMANY, Locale.GERMAN];
    expect(locales.map((locale) => NumberFormat.getCurrencyInstance(locale).format(-1234.5))).toEqual([
      '-$1,234.50',
      '-£1,234.50',
      '-1.234,50\u00a0€',
      '-1.234,50\u00a0¤',
    ]);
  });
});

describe('ChoiceFormat', () => {
  it('picks by range, and reads back', () => {
    const format = new ChoiceFormat('0#none|1#one|1<many');
    expect([-1, 0.5, 1, 1.01, NaN].map((value) => format.format(value))).toEqual([
      'none',
      'none',
      'one',
      'many',
      'none',
    ]);
    expect(format.parse('one')).toBe(1);
  });

  it.each(['', 'x#a', '2#a|1#b'])('refuses the pattern %j', (pattern) => {
    expect(() => new ChoiceFormat(pattern)).toThrow(fault('format-pattern-invalid'));
  });
});
