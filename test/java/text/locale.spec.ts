import { Locale, MessageFormat } from '../../../src/java/text/index.js';

describe('Locale', () => {
  it.each([
    ['fr_CA', 'fr_CA'],
    ['DE-ch', 'de_CH'],
    ['zh-Hant-TW', 'zh_TW'],
    ['en__POSIX', 'en__POSIX'],
    ['', undefined],
    ['../fr', undefined],
    [`en_US_${'x'.repeat(50)}`, undefined],
  ])('reads %j as %s', (text, name) => {
    expect(Locale.parse(text)?.toString()).toBe(name);
  });

  it('lists the available locales, each once', () => {
    const names = Locale.getAvailableLocales().map(String);
    expect(names).toEqual(
      expect.arrayContaining(['en', 'en_US', 'fr_CA', 'de_CH', 'pt_BR', 'ja_JP', 'ca_ES', 'zh_TW']),
    );
    expect(names).not.toContain('de_JP');
    expect(new Set(names).size).toBe(names.length);
  });

  it('lists its suffixes, most specific first', () => {
    expect(new Locale('fr', 'ca', 'x').suffixes).toEqual(['_fr_CA_x', '_fr_CA', '_fr', '']);
  });

  it('names itself for any reader', () => {
    expect(Locale.CANADA_FRENCH.displayName).toBe('French (Canada)');
    expect(Locale.GERMANY.getDisplayName(Locale.FRENCH)).toBe('allemand (Allemagne)');
  });

  it.each(['xx', 'abcd_ZZ', 'abcdefgh_123_1abc', 'und', 'root'])(
    'formats for the unknown locale %s as for English',
    (name) => {
      const format = new MessageFormat('{0} {1,date,MMMM}', Locale.parse(name));
      expect(format.format([1234.5, new Date(2004, 2, 4)])).toBe('1,234.5 March');
    },
  );
});
