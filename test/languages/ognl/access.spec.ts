import { jest } from '@jest/globals';
import { Location, type TapestryError } from '../../../src/support/diagnostics/index.js';
import { declareStrict, declareTypes } from '../../../src/java/index.js';
import { classesWith, compile, failure } from './support.js';

class Parcel {
  weight = 4;
  count = 7;
}
declareTypes(Parcel, { weight: 'double', count: 'int' });

class Bean {
  #name = 'bean';
  readonly #scores = new Map([['a', 1]]);
  getName(): string {
    return this.#name;
  }
  setName(name: string): void {
    this.#name = name.toUpperCase();
  }
  isOpen(): boolean {
    return true;
  }
  getScore(key: string): number | undefined {
    return this.#scores.get(key);
  }
  setScore(key: string, score: number): void {
    this.#scores.set(key, score);
  }
}

class Base {
  getMessage(key: string): string {
    return `[${key}]`;
  }
  format(key: string): string {
    return `formatted ${key}`;
  }
}
declareStrict(Base);

class Page extends Base {
  message = 'field';
  item: unknown = null;
  total = 0;
  names: unknown = [];
  parcel = new Parcel();
  bean = new Bean();
  get broken(): never {
    throw new RangeError('mine');
  }
  async load(): Promise<number> {
    return 2;
  }
}
declareTypes(Page, { total: 'int', names: 'java.util.List', load: 'double' });

describe.each([undefined, Page])('with the root class %p', (rootClass) => {
  /** Evaluates three times, so that both the slow and the fast path must agree. */
  function text(source: string, page: object = new Page()): unknown {
    const expression = compile(source, { rootClass });
    const [first, ...later] = [1, 2, 3].map(() => expression.text(page));
    expect(later).toEqual([first, first]);
    return first;
  }

  it.each([
    ['message + getMessage("k")', 'field[k]'],
    ['bean.name + bean.open', 'beantrue'],
    ['parcel.getCount() / 2', '3'],
    ['parcel.count / 2', '3'],
    ['parcel["count"] / 2', '3'],
    ['"" + parcel.weight', '4.0'],
    ['{parcel.weight, parcel.count}', '[4.0, 7]'],
    ['#w = parcel.weight, #w * 2', '8.0'],
    ['(bean.open ? parcel.weight : 1).toString()', '4.0'],
    ['parcel.weight.class.name', 'java.lang.Double'],
    ['bean.name = "ada", bean.name', 'ADA'],
    ['parcel.setCount("12"), parcel.count + 1', '13'],
    ['total = 2.9, total', '2'],
    ['{names.isEmpty, names.empty, #{}.isEmpty, message.empty}', '[true, true, true, false]'],
    ['bean.score["b"] = 5, bean.score["a"] + bean.score["b"]', '6'],
    ['item = #{"k": 1}, item.k = 2, item.k', '2'],
  ])('%s is %s', (source, expected) => expect(text(source)).toBe(expected));

  it('calls a method that a field hides', () => {
    expect(text('format + " " + format("k")', Object.assign(new Page(), { format: 'F' }))).toBe('F formatted k');
  });

  it('reads one site over values of changing kinds', () => {
    const { get } = compile('item.name', { rootClass });
    const items = [{ name: 1 }, new Bean(), new Map([['name', 2]]), { getName: () => 3 }, {}, Object.create(null)];
    const names = [...items, ...items].map((item) => get(Object.assign(new Page(), { item })));
    expect(names).toEqual([1, 'bean', 2, 3, null, null, 1, 'bean', 2, 3, null, null]);
  });

  it('writes and calls one site over values of changing kinds', () => {
    const { get } = compile('item.name = "x", item.name + item.name.length()', { rootClass });
    const items = [{}, {}, new Bean(), new Bean(), new Map(), {}, new Parcel()];
    const answers = items.map((item) => get(Object.assign(new Page(), { item })));
    expect(answers).toEqual(['x1', 'x1', 'X1', 'X1', 'x1', 'x1', 'x1']);
    expect(failure(() => get(Object.assign(new Page(), { item: Object.freeze({}) }))).code).toBe('property-read-only');
  });

  it('still converts after values that needed no converting', () => {
    const [page, { set }] = [new Page(), compile('total', { rootClass })];
    expect([1, 2, '3', 4.5, null].map((value) => (set(page, value), page.total))).toEqual([1, 2, 3, 4, 0]);
  });

  it.each([
    ['mesage', 'property-unknown'],
    ['mesage = 1', 'property-unknown'],
    ['format', 'property-unknown'],
    ['format = 1', 'property-unknown'],
    ['message.colour', 'property-unknown'],
    ['names.colour', 'property-unknown'],
    ['broken = 1', 'property-read-only'],
    ['bean.open = false', 'property-read-only'],
    ['item.name', 'target-null'],
    ['item.name()', 'target-null'],
    ['item[0]', 'target-null'],
    ['message.shout()', 'method-unknown'],
    ['message.substring(1, 2, 3)', 'method-arguments'],
    ['names[0]', 'index-out-of-range'],
    ['total / 0', 'division-by-zero'],
    ['total = "x"', 'conversion-failed'],
    ['total = "4294967297"', 'conversion-failed'],
    ['names = 1', 'conversion-failed'],
    ['message * 2', 'operand-invalid'],
    ['#f = :[load() + 1], #f(#root)', 'value-promised'],
    ['#f = :[#f(1)], #f(1)', 'expression-recursion'],
    ['names.add(names), "" + names', 'value-too-deep'],
  ])('%s fails with a located %s', (source, code) => {
    const location = new Location('Home.html', 3, 9);
    expect(failure(() => compile(source, { rootClass, location }).get(new Page()))).toMatchObject({ code, location });
  });

  it('lets the application’s own errors pass', () => {
    expect(() => compile('broken', { rootClass }).get(new Page())).toThrow(new RangeError('mine'));
  });

  it('prints a promised value once it arrives', async () => {
    expect(await compile('total == 0 ? load() : null', { rootClass }).text(new Page())).toBe('2.0');
  });
});

it('suggests the nearest property', () => {
  expect(failure(() => compile('mesage').get(new Page())).fix).toContain('"message"');
});

it('warns once of a property that the application’s data lacks', () => {
  const warn = jest.fn<(error: TapestryError) => void>();
  const { get } = compile('parcel.wieght', { warn, location: new Location('Home.html', 2) });
  expect([get(new Page()), get(new Page())]).toEqual([null, null]);
  expect(warn.mock.calls).toMatchObject([[{ code: 'property-absent', location: { line: 2 } }]]);
});

it('hands only values of another type to a converter', () => {
  const convertValue = jest.fn(() => 99);
  const [page, { set }] = [new Page(), compile('total', { converter: { convertValue } })];
  expect([1, 2, 'many'].map((value) => (set(page, value), page.total))).toEqual([1, 2, 99]);
  expect(convertValue.mock.calls).toEqual([[page, 'total', 'many', 'int']]);
});

it('assigns through the branch that is taken', () => {
  const [root, { set }] = [{ open: true, name: '' }, compile('open ? name : "none"')];
  set(root, 'Ada');
  expect(root.name).toBe('Ada');
  expect(failure(() => set({ open: false }, 1)).code).toBe('expression-not-assignable');
  expect(failure(() => compile('1 + 2').set({}, 1)).code).toBe('expression-not-assignable');
});

it('starts each evaluation with fresh variables', () => {
  const { get } = compile('#n = (#n || 0) + 1');
  expect([get({}), get({})]).toEqual([1, 1]);
});

it('reaches the application’s classes, enums and nested classes', () => {
  enum Colour {
    RED = 'red',
  }
  class Shop {
    static readonly Item = Parcel;
    static rate = 2;
    static twice(value: number): number {
      return value * this.rate;
    }
  }
  const classes = classesWith({ 'a.Shop': Shop, 'a.Colour': Colour, 'a.Bean': Bean });
  const source = `{@a.Shop@twice(4), @a.Shop@getRate(), @a.Colour@RED, "red" instanceof a.Colour,
    new a.Shop$Item().count, bean.class.name, bean.class == @a.Bean@class}`;
  expect(compile(source, { classes }).get(new Page())).toEqual([8, 2, 'red', true, 7, 'a.Bean', true]);
});

it.each([
  ['1 + 2', { type: 'int', constant: true }],
  ['total * 1.5', { type: 'double', constant: false }],
  ['names.size()', { type: 'int', path: undefined }],
  ["{5L, 1.5F, 'c', item}", { type: { items: ['long', 'float', 'char', undefined] }, constant: false }],
  ['parcel.count', { path: ['parcel', 'count'] }],
  ['@java.lang.Math@PI', { type: 'double', constant: true }],
])('knows about %s without evaluating it', (source, facts) => {
  expect(compile(source, { rootClass: Page })).toMatchObject(facts);
});
