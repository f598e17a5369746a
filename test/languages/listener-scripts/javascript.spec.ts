import { readdirSync, readFileSync } from 'node:fs';
import { Page, Redirect, scriptsIn } from './harness.js';

const { compile, faultOf, resultOf, thrownBy } = scriptsIn('javascript');

describe('a JavaScript listener', () => {
  it.each<[string, unknown]>([
    ['page.getCount() + 1', 8],
    ['page.title + page.getTitle()', 'ShopShop'],
    ['page.isFlag()', false],
    ['[page.tags.size(), page.tags.length, page.tags[0], page.tags.get(1)]', [2, 2, 'a', 'b']],
    ['[page.prices.get("tea"), page.prices.get("x"), page.prices.size(), page.prices.size]', [3, null, 1, 1]],
    ['[page.title.length(), page.title.length, page.title.equalsIgnoreCase("SHOP")]', [4, 4, true]],
    ['["a-b-c".replace("-", "+"), "a-b-c".replace(/-/, "+"), "a, b".split(",\\\\s")]', ['a+b+c', 'a+b-c', ['a', 'b']]],
    ['"" + page.tags + page.prices + page.note + 0.5', '[a, b]{tea=3}null0.5'],
    ['[`${page.tags}`, String(page.tags), page.tags.toString()]', ['[a, b]', '[a, b]', '[a, b]']],
    ['page.tags.map((tag) => tag.toUpperCase()).join("")', 'AB'],
    ['[page.note?.trim().length(), page.missing?.(), page?.getCount?.()]', [undefined, undefined, 7]],
    ['[typeof nothing, typeof page, page.missing]', ['undefined', 'object', undefined]],
    ['Math.max(...[1, 2]) + Number("3") + java.lang.Integer.parseInt("4")', 9],
    ['String.raw`\\n${1}`', '\\n1'],
    ['[java.lang.Integer.valueOf("4"), java.lang.Integer.MAX_VALUE]', [4, 2147483647]],
    ['[page.tags instanceof java.util.List, page instanceof java.util.Map, [] instanceof Array]', [true, false, true]],
    ['new Date(5).getTime()', 5],
  ])('evaluates %s', (expression, expected) => {
    expect(resultOf(`page.setResult(${expression})`)).toEqual(expected);
  });

  it.each<[string, unknown]>([
    ['page.title += "s"; page.count++; page.result = page.getTitle() + page.count', 'Shops8'],
    ['var list = new java.util.ArrayList(); list.add("x"); page.result = list', ['x']],
    ['importClass(java.util.HashMap); m = new HashMap(); m.put(1, 2); page.result = m.get(1)', 2],
    ['importPackage(Packages.java.util); page.result = ArrayList()', []],
    ['const { count, other = page.title } = page; page.result = { count, other }', { count: 7, other: 'Shop' }],
    ['[page.result, page.note] = [1, "x"]', 1],
    ['var o = { a: 1, b: 2 }; delete o.a; o.c = 3; page.result = o', { b: 2, c: 3 }],
    ['var page = page; var s = ""; for (const t of page.tags) s += t; page.result = s // done', 'ab'],
    [
      'function P() { this.x = 1 } P.prototype.f = function () { return"".length + this.x }; page.result = new P().f()',
      1,
    ],
    [
      'class A { #n = 1; f() { return this.#n } } class B extends A { f() { return super.f() + 1 } } page.result = new B().f()',
      2,
    ],
    ['async function later() { await 1 } page.result = 1; return; page.result = 2', 1],
  ])('runs %s', (source, expected) => {
    expect(resultOf(source)).toEqual(expected);
  });

  it('forgets undeclared variables, and keeps them from the process', () => {
    const listener = compile(
      'page.result = typeof leaked; leaked = 1; this.viaThis = 2; (function () { this.inner = 3 })()',
    );
    const page = new Page();
    listener(page);
    listener(page);
    expect(page.result).toBe('undefined');
    expect(['leaked', 'viaThis', 'inner'].filter((name) => name in globalThis)).toEqual([]);
  });

  it('awaits, and waits at the end for a promise that it dropped', async () => {
    const page = new Page();
    await compile('page.result = await page.load(); page.load()')(page);
    expect([page.result, page.count]).toEqual([8, 9]);
  });

  it('lets deliberate errors through as they are', async () => {
    const page = new Page();
    expect(thrownBy('throw new Packages.com.shop.GoElsewhere("Login")')).toEqual(new Redirect('Login'));
    expect(thrownBy('throw new TypeError("mine")')).toBeInstanceOf(TypeError);
    expect(thrownBy('page.tags.forEach(() => page.fail())', page)).toBe(page.failure);
    await expect(compile('await page.failLater()')(page)).rejects.toBe(page.failure);
    await expect(compile('page.failLater()')(page)).rejects.toBe(page.failure);
  });

  it.each([
    ['page.count = ;', 'listener-syntax-invalid', 10, 43],
    ['\n}); (function () {', 'listener-syntax-invalid', 11, 1],
    ['\n\n  pgae.count = 1', 'listener-name-unknown', 12, 3],
    ['\npage.note.trim()', 'listener-target-null', 11, 11],
    ['\nnew java.util.Nothing()', 'listener-class-unknown', 11, 15],
    ['\npage.setResult(java.util)', 'listener-class-unknown', 11, 6],
    ['\nvar n = 1; n()', 'listener-value-uncallable', 11, 12],
    ['\nJSON.parse("{")', 'listener-script-failed', 11, 6],
    ['\nconst [a] = 1', 'listener-script-failed', 11, 13],
    ['\neval("x = 1")', 'listener-eval-unsupported', 11, 1],
  ])('locates the mistake in %j', (source, code, line, column) => {
    expect(faultOf(source)).toEqual({ code, line, column });
  });

  it('locates an unknown method', () => {
    expect(faultOf('\n\npage.nothing()')).toMatchObject({ line: 12, column: 6 });
  });

  it('compiles every script of the recorded applications', () => {
    const sources = readdirSync('test/conformance', { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(page|jwc)$/.test(file))
      .flatMap((file) => readFileSync(`test/conformance/${file}`, 'utf8').match(/(?<="javascript">)[^<]+/g) ?? []);
    expect(sources).not.toHaveLength(0);
    for (const source of sources) expect(() => compile(source)).not.toThrow();
  });
});
