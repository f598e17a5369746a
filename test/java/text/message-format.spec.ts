import { formatString, Locale, MessageFormat } from '../../../src/java/text/index.js';

// The expected values in the tables are what JDK 17 answers.

const fault = (code: string) => expect.objectContaining({ code });

describe('MessageFormat', () => {
  it.each([
    ['{1} {0} {3} {4}', 'en-US', 1234.5678, 'x 1,234.568 null {4}'],
    ["it''s '{0}' {0}", 'de', 1234.5, "it's {0} 1.234,5"],
    ["l'eau {0}", 'en-US', 1, 'leau {0}'],
    ['{0,number,integer} {0,number,#.#}', 'en-US', 1234.56, '1,235 1234.6'],
    ['{0,number,percent} {0,number,currency}', 'en-US', 0.25, '25% $0.25'],
    ['{2,date,MMMM yyyy}', 'fr', 0, 'mars 2004'],
    ['{0,choice,0#none|1#one {1}|1<{0,number} {1}s}', 'en-US', 0, 'none'],
    ['{0,choice,0#none|1#one {1}|1<{0,number} {1}s}', 'en-US', 1, 'one x'],
    ['{0,choice,0#none|1#one {1}|1<{0,number} {1}s}', 'en-US', 2000, '2,000 xs'],
  ])('fills %s in %s with %d', (pattern, tag, value, text) => {
    expect(new MessageFormat(pattern, Locale.parse(tag)).format([value, 'x', new Date(1078412709045), null])).toBe(
      text,
    );
  });

  it('shows collections as Java does', () => {
    expect(MessageFormat.format('{0} {1}', ['a', null], new Map([['k', 1]]))).toBe('[a, null] {k=1}');
  });

  it('does not read an argument as a pattern', () => {
    expect(MessageFormat.format('{0,choice,0#{1}}', [0, "{0}'"])).toBe("{0}'");
  });

  it('reads arguments back', () => {
    expect(new MessageFormat('{1} has {0,number} oars').parse('Ada has 1,200 oars')).toEqual([1200, 'Ada']);
  });

  it.each(['{0', '{name}', '{0,colour}'])('refuses the pattern %s', (pattern) => {
    expect(() => new MessageFormat(pattern)).toThrow(fault('format-pattern-invalid'));
  });
});

describe('formatString', () => {
  it.each([
    ['%05d', -42, '-0042'],
    ['%,d', 1234567, '1,234,567'],
    ['%(d', -3, '(3)'],
    ['%x', -1, 'ffffffff'],
    ['%#06X', 255, '0X00FF'],
    ['%.1f', 0.15, '0.2'],
    ['%-7.2f|', 2.5, '2.50   |'],
    ['%+,.0f', 1234.5, '+1,235'],
    ['%e', 12345.678, '1.234568e+04'],
    ['%.3g', 1.234e-5, '1.23e-05'],
    ['%g', 12.5, '12.5000'],
  ])('writes %s of %d as %s', (pattern, value, text) => {
    expect(formatString(pattern, [value])).toBe(text);
  });

  it('picks arguments by position', () => {
    expect(formatString('%2$s %<S %s %3$b %4$tF 100%%', [null, 'a', 0, new Date(2004, 2, 4)])).toBe(
      'a A null true 2004-03-04 100%',
    );
  });

  it('refuses what does not fit', () => {
    expect(() => formatString('%s %s', [1])).toThrow(fault('format-argument-missing'));
    expect(() => formatString('%d', [1.5])).toThrow(fault('format-value-unsuitable'));
    expect(() => formatString('100%', [])).toThrow(fault('format-pattern-invalid'));
  });
});
