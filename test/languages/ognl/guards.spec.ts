import fc from 'fast-check';
import { Location, TapestryError } from '../../../src/support/diagnostics/index.js';
import { childrenOf, type Expression, parseExpression } from '../../../src/languages/ognl/index.js';
import { classesWith, compile, failure } from './support.js';

const SEEDED = { seed: 20040304, numRuns: 1000 };

class Shop {
  static open(): void {}
  sell(): void {}
}
const classes = classesWith({ Shop, Constants: {} });

const createRoot = (): object => ({
  text: 'abc',
  number: 2.5,
  nothing: null,
  list: [1, 'b'],
  map: new Map([['k', 1]]),
  set: new Set([1]),
  data: { k: 1 },
  day: new Date(0),
  shop: new Shop(),
  key: 'constructor',
  code: '1 + 1',
  callback: function (): void {},
});

describe('JavaScript’s machinery', () => {
  it.each([
    'constructor',
    'text.constructor',
    'shop.__proto__',
    'shop[key]',
    'text[key]',
    'list["__pro" + "to__"]',
    'shop.getConstructor().name',
    'callback.prototype',
    'callback.call(null)',
    'callback.apply(null, {})',
    'callback.bind(null)',
    'callback["caller"].name',
    'shop.__defineGetter__("x", callback)',
    'data.__lookupGetter__("__proto__")',
    'data.hasOwnProperty("k")',
    'data.toString.name',
    'list.map(callback)',
    'list.{#root.shop[#root.key]}',
    '("constructor")(shop)',
    '(code)(shop)',
    '(callback)(1)',
    'data["__proto__"] = data',
    'data.put("__proto__", data)',
    'shop[key] = 1',
    '@Shop@prototype',
    '@Shop@caller',
    '@Shop@call(null)',
    '@Shop$prototype@sell',
    '@Constants@toString',
    '@Constants@__proto__',
    '@globalThis@process',
    '@java.lang.Runtime@getRuntime()',
    'new Function("return 1")',
    'process.env',
    'shop.class.forName("x")',
  ])('is closed to %s', (source) => {
    expect(() => compile(source, { classes }).get(createRoot())).toThrow(TapestryError);
  });

  it('is no entry of a map', () => {
    const values = compile('{data[key], data["__proto__"], data.get("toString"), map[key]}').get(createRoot());
    expect(values).toEqual([null, null, null, null]);
  });

  it('is not handed out when the data holds it', () => {
    expect(failure(() => compile('run').get({ run: eval })).code).toBe('member-forbidden');
    expect(failure(() => compile('run("1")').get({ run: Function })).code).toBe('member-forbidden');
  });
});

describe('syntax errors', () => {
  it.each([
    ['1 +', '3:13'],
    ['a b', '3:12'],
    ['a +\r\n  "b', '4:3'],
    ['a + new no.Such()', '3:14'],
    ['"\\q"', '3:11'],
  ])('point into %j at %s', (source, place) => {
    const error = failure(() => compile(source, { location: new Location('Home.html', 3, 10) }));
    expect(String(error.location)).toBe(`Home.html:${place}`);
  });

  it.each(['(', '-', '{', 'a.', 'a+', 'a=', 'a?a:', 'a(', ':[', '#{', 'a['])('limit a long run of %s', (part) => {
    expect(failure(() => parseExpression(`${part.repeat(20_000)}a`)).code).toBe('expression-too-deep');
  });

  it('do not limit a long list', () => {
    expect(compile(`{${Array(2000).fill('a')}}.size`).get({ a: 1 })).toBe(2000);
  });
});

const pick = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split(' '));

const { expression: anyExpression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie('expression');
  const args = fc.array(inner, { maxLength: 2 }).map(String);
  const shaped = (...parts: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> =>
    fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      pick(
        `text number nothing list map set data day shop key #this #v 0 -1 3 1e400 2.5F 9223372036854775807L 7H 1.5B "" "(" 'c' true null`,
      ),
      shaped('(', inner, ' ', pick('+ - * / % & | ^ << >> >>> == != < >= in && || = ,'), ' ', inner, ')'),
      shaped('(', pick('- ! ~'), inner, ')'),
      shaped('(', inner, ').', pick('k size length class time keys iterator next empty name')),
      shaped(
        '(',
        inner,
        ').',
        pick(
          'get add put remove substring split equals compareTo hashCode toString addAll divide setScale pow sort replaceAll intValue setTime',
        ),
        '(',
        args,
        ')',
      ),
      shaped('(', inner, ')[', fc.oneof(inner, pick('^ $ | *')), ']'),
      shaped('(', inner, ').{', pick('? ^ $ +'), ' ', inner, '}'),
      shaped(
        pick('@@max @@round @Integer@parseInt @Long@toString @String@valueOf @java.util.Collections@max'),
        '(',
        args,
        ')',
      ),
      shaped(
        'new ',
        pick('String Integer StringBuffer java.util.TreeSet java.util.TreeMap java.util.Date java.math.BigDecimal'),
        '(',
        args,
        ')',
      ),
      shaped('{', args, '}'),
      shaped('#{', inner, ':', inner, '}'),
      shaped('(:[', inner, '])(', inner, ')'),
    ),
  };
});

function outcomeOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    if (error instanceof TapestryError) return error.code;
    throw error;
  }
}

describe('for any input', () => {
  it('a string literal gives back its text', () => {
    const unit = fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), pick('" \' ` \\ ${ \n \u2028 */ \ud800'));
    const property = fc.property(fc.string({ unit }), (text) => {
      const literal = `"${text.replace(/["\\]/g, '\\$&')}"`;
      const { get } = compile(`#{${literal}: ${literal}}[${literal}]`, { location: new Location(text) });
      expect(get({})).toBe(text);
    });
    fc.assert(property, SEEDED);
  });

  it('a printed double reads back as itself', () => {
    const property = fc.property(fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(compile(compile('value * 1.0').text({ value }) as string).get({})).toBe(value);
    });
    fc.assert(property, SEEDED);
  });

  it('whole division and remainder add up', () => {
    const { get } = compile('#a = a.intValue(), #b = b.intValue(), #a / #b * #b + #a % #b');
    fc.assert(
      fc.property(fc.integer(), fc.integer().filter(Boolean), (a, b) => get({ a, b }) === a),
      SEEDED,
    );
  });

  it('the span of each node parses to the same kind of node', () => {
    const check = (source: string, node: Expression): void => {
      expect(parseExpression(source.slice(node.start, node.end)).kind).toBe(node.kind);
      for (const child of childrenOf(node)) check(source, child);
    };
    fc.assert(
      fc.property(anyExpression, (source) => check(source, parseExpression(source))),
      { ...SEEDED, numRuns: 200 },
    );
  });

  it('jumbled text fails only with our errors', () => {
    const unit = pick('text list 1 0x 09 1e . , ( ) [ ] { } # @ : ? = " \' \\ $ ^ new in not é 😀 \n');
    const property = fc.property(fc.string({ unit, maxLength: 7 }), (source) => {
      expect(() => outcomeOf(() => compile(source).text(createRoot()))).not.toThrow();
    });
    fc.assert(property, SEEDED);
  });

  it('an expression gives the same value or error of ours, cold and warm', () => {
    const property = fc.property(
      anyExpression.filter((source) => !/Date\(\)|hashCode/.test(source)),
      (source) => {
        const expression = outcomeOf(() => compile(source));
        if (typeof expression === 'string') return;
        const evaluate = (): unknown => outcomeOf(() => (expression as ReturnType<typeof compile>).text(createRoot()));
        expect(evaluate()).toBe(evaluate());
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 3000 });
  });
});
