import { join } from 'node:path';
import { JavaProgram, type TranslationContext } from '../../../../src/tools/migrate/java/index.js';
import { writeFiles } from '../../../harness/test-application.js';
import { compilerErrors, FIXTURES, load, NO_XML, refusals, translate } from './project.js';

const read = (files: Record<string, string | Buffer>) => JavaProgram.read([writeFiles(files)]);

describe('reading Java sources', () => {
  it('reports a file that does not parse with its place, and goes on', async () => {
    const program = await read({
      'a/Bad.java': 'package a;\nclass Bad {\n  int x = ;\n}',
      'a/Good.java': 'package a; class Good { class Inner {} }',
    });
    expect(program.faults.map(({ code, location }) => [code, location!.file.slice(-8), location!.line])).toEqual([
      ['java-syntax', 'Bad.java', 3],
    ]);
    expect(['a.Bad', 'a.Good', 'a.Good$Inner', 'a.Good.Inner'].map((name) => program.has(name))).toEqual([
      false,
      true,
      true,
      true,
    ]);
  });

  it('reports a repeated class and a circle of superclasses', async () => {
    const program = await read({ 'A.java': 'class A extends B {} class B extends A {}', 'old/A.java': 'class A {}' });
    expect(program.faults.map(({ code }) => code)).toEqual(['java-class-repeated', 'java-inheritance-cyclic']);
    expect(program.translate(['A'], NO_XML).map(({ javaName }) => javaName)).toEqual(['A', 'B']);
  });

  it('refuses a folder that does not exist', async () => {
    await expect(JavaProgram.read([join(FIXTURES, 'absent')])).rejects.toMatchObject({
      code: 'java-folder-unreadable',
    });
  });

  it('reads legacy encodings, line ends and names', async () => {
    const text =
      'class Old { // caf\xe9\r String assert(String enum) { enum.length(); String function = "\xe9"; return enum + function; } }\x1a';
    const { Old } = await load(await translate({ 'Old.java': Buffer.from(text, 'latin1') }));
    expect(new Old().assert('caf')).toBe('café');
  });

  it('follows what the wanted classes refer to, into the libraries', async () => {
    const program = await read({
      'com/shop/Cart.java':
        'package com.shop; import com.shop.util.*; class Cart { Line line; void f() { x.Y.z(HTMLText.A); } }',
      'com/shop/Line.java': 'package com.shop; interface Line {} class Unused {}',
      'com/shop/util/HTMLText.java':
        'package com.shop.util; public class HTMLText { class Date {} static int A; } class Map {}',
    });
    const classes = program.translate(['com.shop.Cart', 'com.shop.Absent'], NO_XML);
    expect(classes.map(({ className, path, hasValue }) => [className, path, hasValue])).toEqual([
      ['Cart', 'app/cart.ts', true],
      ['Line', 'app/line.ts', false],
      ['HTMLText', 'app/util/html-text.ts', true],
      ['HTMLTextDate', 'app/util/html-text-date.ts', true],
      ['Y', 'stubs/x/y.ts', true],
    ]);
  });

  it('translates a sum of a thousand strings', async () => {
    const { Long } = await load(
      await translate({ 'Long.java': `class Long { static String s() { return ""${' + "a"'.repeat(1000)}; } }` }),
    );
    expect(Long.s()).toHaveLength(1000);
  });
});

describe('classes', () => {
  it('turn accessors into properties, and keep the comments', async () => {
    const [person] = await translate({
      'Person.java': `// The licence.
        package a;
        /** A person. */
        public abstract class Person extends org.apache.tapestry.html.BasePage {
          private String _name; // never blank
          private int age;
          /** The name. */
          public String getTitle() { return _name; }
          public void setTitle(String name) { this._name = name; }
          public int getAge() { /* in years */ return age / 12; }
          public abstract boolean isOpen();
        }`,
    });
    for (const text of [
      '// The licence.',
      '/** A person. */\nexport class Person extends BasePage',
      '/** The name. */\ntitle: string = null!; // never blank',
      'private _age: number = 0;',
      'get age(): number {\n/* in years */',
      'declare open: boolean;',
    ]) {
      expect(person!.source).toContain(text);
    }
  });

  it('may redeclare or replace what is a plain field in our classes', async () => {
    const classes = await translate({
      'Field.java': `abstract class Field extends org.apache.tapestry.form.AbstractFormComponent {
          private String _name;
          public abstract boolean isDisabled();
          public abstract void setDisabled(boolean disabled);
          public String getName() { return _name; }
          public void setName(String name) { _name = name; }
          public String getDisplayName() { setDisabled(true); return isDisabled() + " " + _name; }
        }`,
    });
    expect([...refusals(classes), ...compilerErrors(classes)]).toEqual([]);
    const field = Object.assign(new (await load(classes)).Field(), { name: 'age' });
    // The tests compile our classes with useDefineForClassFields, which hides the getter; the package is built without.
    expect(Reflect.get(Object.getPrototypeOf(field), 'displayName', field)).toBe('true age');
  });

  it("split text as Tapestry's StringSplitter does", async () => {
    const source =
      "class A { static String[] f(String s) { return new org.apache.tapestry.util.StringSplitter(',').splitToArray(s); } }";
    const { A } = await load(await translate({ 'A.java': source }));
    expect(['', ',,', ',,a', ',a,,b', 'a,b,'].map(A.f)).toEqual([[''], [''], ['a'], ['a', '', 'b'], ['a', 'b', '']]);
  });

  it('load whichever of a circle is imported first', async () => {
    const classes = await translate({
      'Base.java': 'class Base { static Base make(int n) { return n == 1 ? new One() : new Two(); } }',
      'One.java': 'class One extends Base {}',
      'Two.java': 'class Two extends Base {}',
    });
    for (const order of [classes, classes.toReversed()]) {
      const { Base, Two } = await load(order);
      expect(Base.make(2)).toBeInstanceOf(Two);
    }
  });

  it('take the properties of their XML, and the additions of the project', async () => {
    const context: TranslationContext = {
      specificationOf: (name) =>
        name === 'shop.Home' ? { properties: [{ name: 'line', type: 'shop.Visit$Line' }], parameters: [] } : undefined,
      additionsTo: (name, refer) =>
        name === 'shop.Home'
          ? {
              imports: { 'nest-tapestry': ['Page', 'Persistent', 'Bean'] },
              decorators: ['@Page()'],
              fieldDecorators: { size: ['@Persistent()'], message: ['@Persistent()'] },
              fields: [`@Bean({ class: ${refer('shop.Visit')} }) helper!: unknown;`],
            }
          : undefined,
    };
    const classes = await translate(join(FIXTURES, 'shop'), context);
    const sources = classes.map(({ source }) => source).join('');
    for (const text of [
      '@Page()\nexport class Home',
      'declare line: VisitLine;',
      '@Persistent()\ndeclare size: NonNullable<Size>;',
      '@Persistent()\ndeclare message: string;',
    ]) {
      expect(sources).toContain(text);
    }
    expect(compilerErrors(classes)).toEqual([]);
    expect(Object.keys(await load(classes))).toContain('shop.Home');
  });
});

describe('what cannot be translated', () => {
  const SOURCES = {
    'Odd.java': `class Odd {
        static final long HUGE = 9007199254740993L;
        static long[] TABLE;
        static final int SIZE = 3;
        static final String DERIVED = "at " + peek();
        static { TABLE = new long[] { SIZE, 9007199254740993L }; }
        long id = 9007199254740993L;
        long pass(long given) { id = given; return id; }
        long huge() { return 9007199254740993L; /* why */ }
        void inner() { new Runnable() { public void run() { id = 9007199254740993L; } }; }
        static native int peek();
      }`,
  };

  it('is listed with its reason, and still compiles', async () => {
    const classes = await translate(SOURCES);
    const tooLong = '9007199254740993L is beyond the 53 bits that a number holds exactly';
    expect(refusals(classes)).toEqual([
      ...['HUGE', 'static initializer', 'id', 'huge()', 'inner()'].map((name) => `Odd.${name}: ${tooLong}`),
      'Odd.peek(): it is native',
    ]);
    expect(classes[0]!.source).toContain('// long huge() { return 9007199254740993L; /* why */ }');
    expect(compilerErrors(classes)).toEqual([]);
  });

  it.each([
    'new T();',
    'new int();',
    'try {} catch (int e) {}',
    'absent();',
    'int x = {1};',
    'String.this.length();',
    'String.length();',
    'true.x();',
  ])('includes what parses but is not valid Java: %s', async (code) => {
    expect(
      refusals(await translate({ 'A.java': `class A<T> { static Object o = f(); static Object f() { ${code} } }` })),
    ).toHaveLength(1);
  });

  it('throws when it is used, and leaves the rest of the class working', async () => {
    const { Odd } = await load(await translate(SOURCES));
    const odd = new Odd();
    for (const use of [() => odd.huge(), () => odd.id, () => Odd.HUGE, () => Odd.TABLE, () => Odd.DERIVED]) {
      expect(use).toThrow(expect.objectContaining({ code: 'java-not-ported' }));
    }
    expect([Odd.SIZE, odd.pass(7)]).toEqual([3, 7]);
  });
});
