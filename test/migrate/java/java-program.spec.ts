import { join } from 'node:path';
import { JavaProgram, type TranslationContext } from '../../../src/migrate/java/index.js';
import { writeFiles } from '../../support/test-application.js';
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

  it('follows what the wanted classes refer to, also from a method that is not ported', async () => {
    const program = await read({
      'com/shop/Cart.java':
        'package com.shop; import com.shop.util.*; class Cart { Line line; void f() { x.Y.z(HTMLText.A); } }',
      'com/shop/Line.java': 'package com.shop; interface Line {} class Unused {}',
      'com/shop/util/HTMLText.java':
        'package com.shop.util; public class HTMLText { class Date {} static int A; } class Map {}',
    });
    const classes = program.translate(['com.shop.Cart', 'com.shop.Absent'], NO_XML);
    expect(classes.map(({ className, path, hasValue }) => [className, path, hasValue])).toEqual([
      ['Cart', 'cart.ts', true],
      ['Line', 'line.ts', false],
      ['HTMLText', 'util/html-text.ts', true],
      ['HTMLTextDate', 'util/html-text-date.ts', true],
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
    'Odd.java': `import javax.ejb.*;
      class Odd {
        static final Object HOME = javax.ejb.Homes.find();
        static java.util.Map TABLE;
        static final int SIZE = 3;
        static final String DERIVED = "at " + HOME;
        static { TABLE = Tables.load(SIZE); }
        EJBObject remote = new Stub();
        EJBObject pass(EJBObject given) { remote = given; return remote; }
        void use() { remote.remove(); /* why */ }
        long mask(long bits) { return bits << 40; }
        long huge() { return 9007199254740993L; }
        boolean boxed(Object value) { return value instanceof Integer; }
        void cast(Object value) { try { String s = (String) value; } catch (ClassCastException e) {} }
        void twice(char[] letters, int i) { letters[i++] += 1; }
        void lambda() { Runnable r = () -> {}; }
        void inner() { new Runnable() { public void run() { remote.remove(); } }; }
        native void peek();
      }
      class Servlet extends javax.servlet.http.HttpServlet { int one() { return 1; } void greet() { log("hi"); } }
      class Engine extends org.apache.tapestry.engine.BaseEngine {
        protected void setupForRequest(org.apache.tapestry.request.RequestContext context) {}
      }`,
  };

  it('is listed with its reason, and still compiles', async () => {
    const classes = await translate(SOURCES);
    expect(refusals(classes)).toEqual([
      'AppEngine.setupForRequest(RequestContext): it overrides AbstractEngine.setupForRequest, which has no counterpart and is never called',
      'Odd.HOME: javax.ejb.Homes has no counterpart',
      'Odd.static initializer: Tables has no counterpart',
      'Odd.remote: Stub has no counterpart',
      'Odd.use(): EJBObject has no counterpart',
      'Odd.mask(long): << on a long needs all of its 64 bits',
      'Odd.huge(): 9007199254740993L is beyond the 53 bits that a number holds exactly',
      'Odd.boxed(Object): it cannot be told at run time whether a value is a java.lang.Integer',
      'Odd.cast(Object): it catches ClassCastException, which has no counterpart',
      'Odd.twice(char[], int): the left side of += would be worked out twice',
      'Odd.lambda(): a lambda inside a method is not translated',
      'Odd.inner(): EJBObject has no counterpart',
      'Odd.peek(): it is native',
      'Servlet.greet(): log() may come from javax.servlet.http.HttpServlet, which has no counterpart',
      'Servlet.Servlet(): it extends javax.servlet.http.HttpServlet, which has no counterpart',
    ]);
    expect(classes.find(({ className }) => className === 'Odd')!.source).toContain(
      '// void use() { remote.remove(); /* why */ }',
    );
    expect(compilerErrors(classes)).toEqual([]);
  });

  it.each([
    'new T();',
    'new int();',
    'try {} catch (int e) {}',
    'getClass().getResourceAsStream();',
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
    const { Odd, Servlet } = await load(await translate(SOURCES));
    const odd = new Odd();
    for (const use of [
      () => odd.use(),
      () => odd.remote,
      () => Odd.HOME,
      () => Odd.TABLE,
      () => Odd.DERIVED,
      () => new Servlet(),
    ]) {
      expect(use).toThrow(expect.objectContaining({ code: 'java-not-ported' }));
    }
    expect([Odd.SIZE, odd.pass('stub')]).toEqual([3, 'stub']);
  });
});
