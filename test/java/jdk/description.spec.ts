import { unzipSync } from 'fflate';
import * as translated from '../../../src/nest/ported-code/index.js';
import { Description, jdkApi, parseMember } from '../../../src/java/api/index.js';
import { NATIVE_FAMILIES, NATIVE_PROPERTIES } from '../../../src/java/dispatch/families.js';
import { canRun, compileTemplate } from '../../../src/java/dispatch/templates.js';
import { declareApi, javaString, jdkClasses, Locale, SimpleDateFormat } from '../../../src/java/index.js';
import * as library from '../../../src/java/library.js';
import { ValueCodec } from '../../../src/state/index.js';
import { compile, failure } from '../../languages/ognl/support.js';
import { scriptsIn } from '../../languages/listener-scripts/harness.js';

const description = new Description(jdkApi());
const members = [...description.types.values()].flatMap((type) =>
  [...type.members, ...type.extraLines.map(parseMember)].map((member) => ({ member, owner: { type, description } })),
);
const text = (source: string, root: object = {}) => compile(source).text(root);

describe('the one description of the JDK', () => {
  it('gives expressions and translated code the same helpers', () => {
    const shared = Object.keys(library).filter((name) => name in translated);
    expect(shared.length).toBeGreaterThan(100);
    expect(shared.filter((name) => Reflect.get(library, name) !== Reflect.get(translated, name))).toEqual([]);
  });

  it('has templates that expressions can compile', () => {
    for (const { member, owner } of members) {
      expect(() => compileTemplate(member.template ?? 'null', member.parameters?.length ?? 0, owner)).not.toThrow();
    }
  });

  it('has no extra that takes the place of a member, but the iterator that outlasts a change', () => {
    const signatures = members.map(({ member, owner }) => `${owner.type.name}.${member.name}(${member.parameters})`);
    expect(signatures.filter((signature, index) => signatures.indexOf(signature) !== index)).toEqual([
      'java.lang.Iterable.iterator()',
    ]);
  });

  it("agrees with the list of the properties of JavaScript's own values", () => {
    expect(new Set(NATIVE_FAMILIES.flatMap(({ properties }) => properties.keys()))).toEqual(NATIVE_PROPERTIES);
  });

  it('closes to expressions only what leads to files, the process and classes', () => {
    const closed = members.filter(({ member, owner }) => !canRun(member.template ?? '', owner));
    expect([...new Set(closed.map(({ member, owner }) => `${owner.type.simpleName}.${member.name}`))].join(' ')).toBe(
      'Object.getClass Object.clone Enum.getDeclaringClass Enum.valueOf Boolean.getBoolean System.out System.err System.getProperty System.setProperty ' +
        'System.getProperties System.getenv Integer.getInteger Long.getLong Collections.shuffle LinkedHashMap.new Properties.load Properties.store PrintWriter.new',
    );
    expect(failure(() => text('new java.io.File("/")')).code).toBe('expression-class-unknown');
    expect(failure(() => text('new java.io.PrintWriter("notes.txt")')).code).toBe('argument-invalid');
    expect(failure(() => text('@java.lang.System@getenv("HOME")')).code).toBe('static-unknown');
  });

  it.each(['javascript', 'jython'])('gives a script in %s the same views and sorted maps', (language) => {
    const create =
      language === 'jython'
        ? 'from java.util import TreeMap\nfrom java.lang import String\nsorted = TreeMap('
        : 'var sorted = new java.util.TreeMap(java.lang.';
    const script = [
      `${create}String.CASE_INSENSITIVE_ORDER)`,
      'sorted.putAll(page.prices)',
      'sorted.put("Ale", 5)',
      'sorted.keySet().remove("TEA")',
      'page.result = sorted.values().toString() + sorted.firstKey()',
    ];
    expect(scriptsIn(language).resultOf(script.join('\n'))).toBe('[5]Ale');
  });

  it('runs a template for a class of ours, unless it has the field itself', () => {
    class Day {
      getFullYear = () => 2001;
    }
    class Labelled extends Day {
      year = 'MMI';
    }
    declareApi(Day, 'java.util.Date');
    expect([new Day(), new Labelled()].map((day) => text('getYear() + " " + year', day))).toEqual([
      '101 101',
      'MMI MMI',
    ]);
  });

  it.each([
    ['"a".finalize()', 'member-without-counterpart'],
    ['"a".getBytes("nothing")', 'method-failed'],
    ['"a".matches("(a")', 'regex-invalid'],
    ['"a".matches("(a)?\\\\1")', 'java-regex-unsupported'],
    ['"ab".replaceAll("((a)|b)+", "$2")', 'java-regex-unsupported'],
    ['"a".indexOf(null)', 'method-arguments'],
  ])('refuses %s with %s', (source, code) => {
    const error = failure(() => text(source));
    expect([error.code, typeof error.fix]).toEqual([code, 'string']);
  });
});

describe("JavaScript's own methods in expressions", () => {
  const root = {
    money: new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }),
    days: new Intl.DateTimeFormat('en-US', { timeZone: 'UTC' }),
    plurals: new Intl.PluralRules('en'),
    ago: new Intl.RelativeTimeFormat('en'),
    date: new Date(Date.UTC(2020, 1, 3, 12)),
    url: new URL('http://shop.example/cart?page=2'),
    german: Locale.GERMANY,
  };

  it.each([
    ['money.format(1234.5) + money.format(12345678901234567.89B)', '$1,234.50$12,345,678,901,234,567.89'],
    ['days.format(date) + plurals.select(1) + ago.format(-2, "day")', '2/3/2020one2 days ago'],
    [
      'date.toLocaleDateString(german, #{ "month": "long", "timeZone": "UTC" }) + date.toJSON()',
      'Februar2020-02-03T12:00:00.000Z',
    ],
    ['(1234.5).toLocaleString("de") + " " + (1.256).toPrecision(2)', '1.234,5 1.3'],
    ['" ab ".trimStart().at(-2) + { 10, 9 }.toSorted() + { 1, 2 }.toReversed().at(-1)', 'b[9, 10]1'],
    ['url.pathname + url.searchParams.get("page")', '/cart2'],
  ])('%s', (source, expected) => {
    const expression = compile(source);
    expect([expression.text(root), expression.text(root)]).toEqual([expected, expected]);
  });

  it('fail with a code', () => {
    expect(failure(() => text('ago.format(1, "fortnight")', root)).code).toBe('method-failed');
  });
});

describe('a stored object of the JDK', () => {
  class Stock extends translated.OwnHashMap {
    owner = 'Ann';
  }
  class Names extends translated.OwnArrayList {}
  const own = new Map<string, object>(Object.entries({ ...translated.storableClasses, Stock, Names }));
  const codec = new ValueCodec({
    nameOf: (type) => [...own].find((entry) => entry[1] === type)?.[0] ?? jdkClasses.nameOf(type),
    resolve: (name) => own.get(name) ?? jdkClasses.resolve(name),
  });
  const restored = (value: unknown) => codec.decode(codec.encode(value, 'a value'));

  it.each([
    [
      'new java.text.DecimalFormat("#,##0.0;(#)", new java.text.DecimalFormatSymbols(@java.util.Locale@GERMANY))',
      'format(-1234.56)',
    ],
    ['new java.text.MessageFormat("{0,number} left", @java.util.Locale@GERMANY)', 'format({ 1000 })'],
    ['new java.text.ChoiceFormat("0#none|1#some")', 'format(2)'],
    ['@java.util.regex.Pattern@compile("a+", 2)', 'matcher("AA").matches()'],
    ['new java.util.Hashtable(#{ "a": 1 })', 'keys().nextElement()'],
    ['@java.util.Collections@unmodifiableMap(#{ "a": 1 })', 'toString()'],
    ['@java.util.Collections@singleton(1)', 'contains(1)'],
    ['#{ "a": 1 }.keySet()', 'toString()'],
    ['#{ "a": 1 }.values()', 'toString()'],
    ['new java.util.TreeSet({ 2, 1 })', 'first()'],
    ['new Object()', 'class.name'],
    ['new StringBuffer("a")', 'charAt(0)'],
    ['@java.util.Optional@of("a")', 'get()'],
  ])('%s works on', (source, use) => {
    const value = compile(source).get({});
    expect(text(`value.${use}`, { value: restored(value) })).toBe(text(`value.${use}`, { value }));
  });

  it('keeps the locale, the zone and the strictness of a date format', () => {
    const format = new SimpleDateFormat('d MMMM HH', Locale.FRANCE);
    Object.assign(format, { timeZone: translated.TimeZone.getTimeZone('Asia/Tokyo'), lenient: false });
    const copy = restored(format) as SimpleDateFormat;
    expect([copy.format(0), copy.lenient]).toEqual(['1 janvier 09', false]);
  });

  it("may be a file, or one of the application's own collections", () => {
    const [file, stock, names] = restored([
      new translated.File('a', 'b'),
      new Stock(new Map([['tea', 2]])),
      new Names(['Bo']),
    ]) as [translated.File, Stock, Names];
    expect([file.name, stock.owner, javaString([stock, names]), names instanceof Names]).toEqual([
      'b',
      'Ann',
      '[{tea=2}, [Bo]]',
      true,
    ]);
  });
});

describe('a ZipOutputStream', () => {
  it('writes an archive that can be read', () => {
    const archive = new translated.ByteArrayOutputStream();
    const zip = new translated.ZipOutputStream(archive);
    for (const name of ['a.txt', 'docs/é.txt']) {
      zip.putNextEntry(new translated.ZipEntry(name));
      zip.write(Buffer.from(name));
      zip.write(Buffer.from('!'));
    }
    expect(() => zip.putNextEntry(new translated.ZipEntry('a.txt'))).toThrow('duplicate entry');
    zip.close();
    const entries = Object.entries(unzipSync(archive.toBuffer()));
    expect(entries.map(([name, bytes]) => `${name}: ${Buffer.from(bytes)}`)).toEqual([
      'a.txt: a.txt!',
      'docs/é.txt: docs/é.txt!',
    ]);
  });
});
