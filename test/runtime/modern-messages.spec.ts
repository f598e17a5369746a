import { Locale } from '../../src/java/index.js';
import { Messages } from '../../src/runtime/api/messages.js';

const format = (pattern: string, values: unknown[], language = 'en') =>
  new Messages(new Map([['key', pattern]]), new Locale(language), true).format('key', ...values);

describe('the message of a modern template', () => {
  it("chooses a plural by the language's rules", () => {
    const places = '{0, plural, =0 {brak} one {# miejsce} few {# miejsca} other {# miejsc}}';
    expect([0, 1, 22, 25].map((count) => format(places, [count], 'pl'))).toEqual([
      'brak',
      '1 miejsce',
      '22 miejsca',
      '25 miejsc',
    ]);
    expect(format('{0,plural,other{# #}} #', [1234], 'de')).toBe('1.234 1.234 #');
    expect(format('{0, selectordinal, one {#st} two {#nd} other {#th}}', [22])).toBe('22nd');
  });

  it('takes named values from an object or a map, and leaves them text', () => {
    const pattern =
      '{who} {n, plural, other {{kind, select, rope {ties #} other {climbs #}}}} at {rate,number,percent}{no}';
    const values = { who: "{0}'#", n: 2, kind: 'rope', rate: 0.5 };
    for (const named of [values, new Map(Object.entries(values))])
      expect(format(pattern, [named])).toBe("{0}'# ties 2 at 50%{no}");
  });

  it('keeps its apostrophes', () => {
    expect(format("It's l'{0} d'Anne, it''s '{0}' '{'", ['ami'])).toBe("It's l'ami d'Anne, it's {0} {");
    expect(format("{0,choice,1#it's one|1<it's {0}}", [2])).toBe("it's 2");
    expect(format("{0,date,'in' yyyy}", [new Date('2020-06-01')])).toBe('in 2020');
  });

  it.each([
    ['{0, plural, one {a}}', 'message-malformed'],
    ['{0, plural, other {a}', 'message-malformed'],
    ['{0', 'message-malformed'],
    ['{}', 'message-malformed'],
    ['{count, plural, other {#}}', 'message-count-missing'],
  ])('refuses %s', (pattern, code) => {
    expect(() => format(pattern, [1])).toThrow(expect.objectContaining({ code }));
  });

  it('is read as Java reads it by a classic template that shares the catalog', () => {
    const catalog = new Map([['key', "It's {0}"]]);
    const texts = [true, false].map((modern) => new Messages(catalog, Locale.US, modern).format('key', 1));
    expect(texts).toEqual(["It's 1", 'Its {0}']);
  });
});
