import { join } from 'node:path';
import iconv from 'iconv-lite';
import { format } from 'prettier';
import { JavaProgram } from '../../../../src/tools/migrate/java/index.js';
import { writeFiles } from '../../../harness/test-application.js';
import { NO_XML, refusals, translate } from './project.js';

const classWith = (members: string): string =>
  `import java.util.*; class A { static class Line { int count; } ${members} }`;

async function translationOf(members: string) {
  const classes = await translate({ 'A.java': classWith(members) });
  const { source, warnings } = classes.find(({ javaName }) => javaName === 'A')!;
  const code = await format(source, { parser: 'typescript', singleQuote: true, printWidth: 200 });
  return { code: code.replace(/\s+/g, ' '), warnings: warnings.map((warning) => warning.code) };
}

describe('the code that is written', () => {
  it.each([
    [
      'void f(List all) { for (Iterator i = all.iterator(); i.hasNext();) { Line line = (Line) i.next(); line.count++; } }',
      'for (const line of java.castEach(all, ALine)) { line.count++; }',
    ],
    [
      'void f(Set<String> all) { Iterator<String> i = all.iterator(); List out = new ArrayList(); while (i.hasNext()) out.add(i.next()); }',
      '{ const out: unknown[] = []; for (const item of all) { out.push(item); } }',
    ],
    [
      'int f(int[] n) { int sum = 0; for (int i = 0; i < n.length; i++) sum += n[i]; return sum; }',
      'for (let i = 0; i < n.length; i++) { sum += n[i]; }',
    ],
    [
      'int f(Object o) { return o instanceof Line ? ((Line) o).count : 24 * 60; }',
      'o instanceof ALine ? (o as ALine).count : 24 * 60',
    ],
    [
      'String f(String s) { try { return s.trim(); } catch (RuntimeException e) { return e.getMessage(); } }',
      'catch (e) { if (!java.isException(e, java.RuntimeException)) throw e; return java.messageOf(e); }',
    ],
    ['void f(List<Line> all) { all.removeIf(line -> line.count == 0); }', '(line: ALine) => line.count === 0'],
    ['String f(long id, double sum) { return String.format("%d: %.2f", id, sum); }', "'%d: %.2f', [id, sum]"],
    ['void f(Map row, double total) { row.put("total", total); }', "java.put(row, 'total', java.box(total))"],
    ['void f(List<Double> all, double total) { all.add(total); }', 'all.push(total)'],
    ['void g(int n) {} void f(A a, int n) { a.g(n + 1); a.g(n++); }', 'a.g(n + 1); java.receiver(a).g(n++);'],
    ['Line line; int f() { if (line == null) line = new Line(); return line.count; }', 'if (this.line == null) {'],
    [
      'Line line; void g() {} int f() { if (line != null) return 0; g(); return line.count; }',
      'if ((this.line as unknown) != null) {',
    ],
  ])('for %s', async (java, typeScript) => {
    expect((await translationOf(java)).code).toContain(typeScript);
  });
});

describe('a member', () => {
  it.each([
    [
      'boolean f(Long a, Long b) { return a == b; }',
      /^A\.f\(Long, Long\): it asks whether two Longs are the same object/,
    ],
    // This does not compile: the translator has no conversion for it, and meets a TypeError.
    ['boolean f(int n) { return (boolean) n; }', /^A\.f\(int\): the translator does not understand it/],
  ])('is refused, and the rest of its class is translated: %s', async (java, reason) => {
    const classes = await translate({ 'A.java': classWith(`${java} int one() { return 1; }`) });
    expect(refusals(classes)).toEqual([expect.stringMatching(reason)]);
  });
});

describe('warnings of differences', () => {
  it.each([
    [
      'java-hash-order',
      'Map m = new HashMap(); String f() { String s = ""; for (Iterator i = m.keySet().iterator(); i.hasNext();) s += i.next(); return s; }',
    ],
    ['java-hash-order', 'List f() { Set s = new HashSet(); return new ArrayList(s); }'],
    ['java-int-overflow', 'boolean f(int a, int b) { int sum = a + b; return sum < a; }'],
    ['java-string-identity', 'boolean f(String s) { return s != null && s != ""; }'],
    ['java-fraction-untyped', 'List<Double> rates; List f() { return rates; }'],
    ['java-array-as-list', 'boolean f(int[] a, int[] b) { return a.equals(b); }'],
  ])('%s for %s', async (code, java) => {
    expect((await translationOf(java)).warnings).toEqual([code]);
  });

  it('are not given where the result is the same', async () => {
    const { warnings } = await translationOf(`
      Map<String, Integer> m = new HashMap<>();
      int sum() { int n = 0; for (int one : m.values()) n += one; return n; }
      List<String> names() { List<String> all = new ArrayList<>(m.keySet()); Collections.sort(all); return all; }
      String ordered() { Map t = new LinkedHashMap(); return "" + t; }
      boolean same(String a, String b) { return a == b || a != null && a.equals(b); }
      boolean negative(int a, int b) { return a + b < 0; }
      boolean isList(Collection c) { return c instanceof List; }`);
    expect(warnings).toEqual([]);
  });
});

describe('the encoding of sources', () => {
  const RUSSIAN = 'Заказ отправлен, спасибо за покупку';
  const sourceWith = (text: string, encoding: string, name = 'A'): Buffer =>
    iconv.encode(`class ${name} { String text() { return "${text}"; } int one() { return 1; } }`, encoding);

  async function read(files: Record<string, string | Buffer>, encoding?: string) {
    const program = await JavaProgram.read([join(writeFiles(files), 'app/src')], { encoding });
    const classes = program.translate(program.classNames, NO_XML);
    return { faults: program.faults.map(({ code }) => code), classes, ...classes[0]! };
  }

  it.each([
    {
      'app/pom.xml':
        '<project><properties><project.build.sourceEncoding>KOI8-R</project.build.sourceEncoding></properties></project>',
    },
    {
      'app/pom.xml': '<project><parent></parent></project>',
      'pom.xml':
        '<cs>KOI8-R</cs><plugin><artifactId>maven-compiler-plugin</artifactId><encoding>${cs}</encoding></plugin>',
    },
    {
      'app/build.xml': '<!-- <javac encoding="GBK"/> --><javac srcdir="src" encoding="${cs}"/>',
      'app/build.properties': 'cs = KOI8-R',
    },
    { 'app/build.gradle': "compileJava.options.encoding = 'KOI8-R'" },
  ] as Record<string, string>[])('is taken from the build: %j', async (build) => {
    const { source, warnings } = await read({ ...build, 'app/src/A.java': sourceWith('Да', 'koi8-r') });
    expect([source.includes("'Да'"), warnings]).toEqual([true, []]);
  });

  it('is the one that is given, whatever the build says', async () => {
    const files = { 'app/build.xml': '<javac encoding="GBK"/>', 'app/src/A.java': sourceWith('表示', 'shift_jis') };
    expect((await read(files, 'Shift_JIS')).source).toContain("'表示'");
    await expect(read(files, 'Shift-Left')).rejects.toMatchObject({ code: 'charset-unknown' });
  });

  it('is detected with a warning, for a short text by the files around it', async () => {
    const others = ['B', 'C', 'D'].map(
      (name) => [`app/src/${name}.java`, sourceWith(RUSSIAN, 'windows-1251', name)] as const,
    );
    const { source, warnings } = await read({
      'app/src/A.java': sourceWith('я', 'windows-1251'),
      ...Object.fromEntries(others),
    });
    expect([source.includes("'я'"), warnings.map(({ code }) => code)]).toEqual([true, ['java-encoding-detected']]);
  });

  it.each([
    [undefined, 'the encoding of its file could not be told; name it with --encoding'],
    ['UTF-8', 'it has a text that is not UTF-8; name the right encoding with --encoding'],
  ])('is not guessed for a text that makes no sense, given %s', async (encoding, reason) => {
    const { classes } = await read({ 'app/src/A.java': sourceWith('\x81\x8d\x90 \x9d\xff', 'latin1') }, encoding);
    expect(refusals(classes)).toEqual([`A.text(): ${reason}`]);
  });

  it('is named as the cause where a file then does not parse', async () => {
    const { faults } = await read({ 'app/src/A.java': sourceWith('\x81\x8d\x90 \x9d\xff\x81\\', 'latin1') });
    expect(faults).toEqual(['java-encoding-unknown']);
  });
});
