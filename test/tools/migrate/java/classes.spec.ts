import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TranslatedClass } from '../../../../src/tools/migrate/java/index.js';
import { compilerErrors, FIXTURES, load, refusals, translate } from './project.js';

// The expected files are what OpenJDK 17 prints; lab/Main.java says how.
describe('translated classes', () => {
  let classes: TranslatedClass[];
  const named = (name: string) => classes.find(({ javaName }) => javaName === `lab.${name}`)!;

  beforeAll(async () => {
    classes = await translate(join(FIXTURES, 'classes'));
  });

  it('are translated in full, and compile', () => {
    expect(refusals(classes)).toEqual([]);
    expect(compilerErrors(classes)).toEqual([]);
  });

  it.each(['in order', 'in reverse'])('do what the JDK does, imported %s', async (order) => {
    const loaded = await load(order === 'in order' ? classes : classes.toReversed());
    expect(loaded['lab.Trace'].take()).toBe('');
    for (const name of ['Statics', 'Fields', 'Overrides']) {
      loaded[`lab.${name}`].run();
      expect(loaded['lab.Trace'].take()).toBe(readFileSync(join(FIXTURES, 'classes/expected', `${name}.txt`), 'utf8'));
    }
  });

  it('have a file each, also where a class uses its subclasses', () => {
    for (const { source, className } of classes) {
      expect([...new Set(source.match(/(?<=^export (abstract )?(class|interface) )\S+/gm))]).toEqual([className]);
    }
    expect(named('Statics$Shape').source).toContain('new later.StaticsRound()');
    expect(named('parts._Crate').path).toBe('app/parts/_crate.ts');
  });

  it('say which class has not loaded', async () => {
    const loaded = await load(classes, ['lab.Statics$Shape']);
    expect(() => loaded['lab.Statics$Shape'].ROUND).toThrow(
      expect.objectContaining({
        code: 'java-initializer-failed',
        cause: expect.objectContaining({ code: 'java-class-not-loaded' }),
      }),
    );
  });

  it('have typed overloads, and are called by their Java names where that is clear', () => {
    expect(named('Overrides$Basket').source).toContain('add(item: string, count: number): string;');
    expect(named('Overrides').source).toContain(".add('fig', 2)");
    expect(named('Fields$Ticket').source).toContain('constructor(number: number);');
  });

  it('fail at each use once a static initializer has', async () => {
    const source = 'class A { static int n = Integer.parseInt("x"); static int one() { return 1; } }';
    const { A } = await load(await translate({ 'A.java': source }));
    for (const use of [() => A.n, () => A.one(), () => A.n])
      expect(use).toThrow(expect.objectContaining({ code: 'java-initializer-failed' }));
  });

  it("show an overridden getMessage() as the error's message", async () => {
    const source = 'class E extends Exception { int n = 2; public String getMessage() { return "no. " + n; } }';
    const { E } = await load(await translate({ 'E.java': source }));
    expect(new E().message).toBe('no. 2');
  });

  it('warn of an override that a collection does not call', async () => {
    const source = 'class L extends java.util.ArrayList { public int lastIndexOf(Object o) { return 7; } }';
    const [list] = await translate({ 'L.java': source });
    expect(list!.warnings.map(({ code }) => code)).toEqual(['java-override-bypassed']);
  });
});
