import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { TapestryError } from '../../src/support/diagnostics/index.js';
import { BigDecimal, GregorianCalendar, jdkClass, Locale, TimeZone } from '../../src/java/index.js';
import { codecFor, faultOf, Line, Sealed, SEEDED, Size } from './support.js';

const SUBJECT = 'the property "lines" of the page Cart';
const codec = codecFor();

function copy<T>(value: T, using = codec): T {
  return using.decode(using.encode(value, SUBJECT)) as T;
}

/** Shows types, order, cycles and -0, and does not mind which realm an object is from. */
function picture(value: unknown): string {
  return inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });
}

const anyValue = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withTypedArray: true,
  stringUnit: 'binary',
  maxDepth: 3,
});

describe('a round trip', () => {
  it('keeps any data, and gives the same text again', () => {
    fc.assert(
      fc.property(anyValue, (value) => {
        const revived = copy(value);
        expect(picture(revived)).toBe(picture(value));
        expect(codec.encode(revived, SUBJECT)).toBe(codec.encode(value, SUBJECT));
      }),
      SEEDED,
    );
  });

  it('keeps the shape of any graph', () => {
    const graphs = fc.array(fc.array(fc.nat(), { maxLength: 4 }), { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(graphs, (edges) => {
        const nodes = edges.map(() => ({ when: new Date(0), size: Size.SMALL, to: [] as unknown[] }));
        edges.forEach((targets, i) => nodes[i]!.to.push(...targets.map((j) => nodes[j % nodes.length])));
        const revived = copy(nodes);
        const found = revived.map((node) => node.to.map((target) => revived.indexOf(target as never)));
        expect(found).toEqual(edges.map((targets) => targets.map((j) => j % nodes.length)));
      }),
      SEEDED,
    );
  });

  it.each<[string, unknown]>([
    ['odd numbers', [NaN, -0, Infinity, -Infinity, undefined]],
    ['half a surrogate pair', '\ud83d'],
    ['an invalid date', new Date(NaN)],
    ['a Buffer', Buffer.from('abc')],
    ['part of a typed array', new Int16Array([1, 2, 3]).subarray(1)],
    ['a BigInt64Array', new BigInt64Array([-1n])],
    ['an ArrayBuffer and a DataView', [new Uint8Array([7]).buffer, new DataView(new ArrayBuffer(2))]],
    ['a RegExp', /a\/b/giu],
    ['a URL', new URL('https://shop.example/a?b#c')],
    ['a Locale', new Locale('fr', 'CA', 'x')],
    ['BigDecimals with their scale', [new BigDecimal('2.50'), new BigDecimal('1E+3'), new BigDecimal('0.00000000')]],
    ['a TimeZone', TimeZone.getTimeZone('Europe/Paris')],
    ['an instance', new Line('tea', 2)],
    ['objects of another realm', runInNewContext('({ a: [new Date(5), new Map([[1, new Set([/x/])]])] })')],
  ])('keeps %s', (_, value) => {
    expect(picture(copy(value))).toBe(picture(value));
  });

  it.each(['Date', 'Time', 'Timestamp'])('keeps a java.sql.%s', (name) => {
    const type = jdkClass(`java.sql.${name}`) as DateConstructor;
    const revived = copy(new type(1234));
    expect([revived.constructor, revived.getTime()]).toEqual([type, 1234]);
  });

  it('keeps a Calendar with its zone and week rules', () => {
    const calendar = new GregorianCalendar(TimeZone.getTimeZone('Asia/Tokyo'), Locale.FRANCE);
    calendar.set(2005, 3, 1);
    calendar.lenient = false;
    expect(copy(calendar).equals(calendar)).toBe(true);
  });

  it('gives other text after a change in place', () => {
    const lines = [new Line('tea', 2)];
    const before = codec.encode(lines, SUBJECT);
    lines[0]!.count++;
    expect(codec.encode(lines, SUBJECT)).not.toBe(before);
  });

  it('gives enum constants back as themselves', () => {
    const [small, large] = copy([Size.SMALL, Size.LARGE]);
    expect(small).toBe(Size.SMALL);
    expect(large).toBe(Size.LARGE);
  });

  it('goes through toStored and fromStored, and keeps what is shared', () => {
    const line = new Line('tea', 2);
    const sealed = new Sealed(line);
    const revived = copy([sealed, sealed, line] as const);
    expect(revived[1]).toBe(revived[0]);
    expect(revived[0].toStored()).toBe(revived[2]);
  });

  it('runs no constructor, unless blank does, and leaves transient fields out', () => {
    const stock = {};
    let made = 0;
    class Visit {
      serial = ++made;
      user = 'Ann';
      stock = stock;
    }
    const visit = new Visit();
    const isTransient = (value: object) => value === stock;
    expect({ ...copy(visit, codecFor({ Visit }, { isTransient })) }).toEqual({ serial: 1, user: 'Ann' });
    expect(made).toBe(1);

    const revived = copy(visit, codecFor({ Visit }, { isTransient, blank: () => new Visit() }));
    expect(revived.serial).toBe(1);
    expect(revived.stock).toBe(stock);
  });

  it('is not put off by a # that is no private member of an instance', () => {
    class Colour {
      static #made = 0;
      css = '#fff this.#x';
      constructor() {
        Colour.#made += Colour.#made;
      }
    }
    expect(copy(new Colour(), codecFor({ Colour }))).toStrictEqual(new Colour());
  });
});

describe('what cannot be stored', () => {
  class Stranger {}
  class Tags extends Set {}
  class Heir extends Size {}
  class HalfHooked {
    toStored() {}
  }
  const lowered = runInNewContext('(class Lowered { get x() { return __classPrivateFieldGet(this, _x, "f"); } })');
  const strict = codecFor({ Tags, Heir, HalfHooked, lowered });
  const loop: unknown[] = [];
  loop.push(new Sealed(loop));
  const nested = (depth: number) => Array.from({ length: depth }).reduce<unknown>((inner) => [inner], 1);

  it('is named with its path', () => {
    const value = { rows: [new Map([['a b', { 'on-click': () => {} }]])] };
    expect(faultOf(() => codec.encode(value, SUBJECT)).message).toBe(
      `Cannot store ${SUBJECT}: the value at rows[0].get("a b")["on-click"] is a function.`,
    );
  });

  it.each<[string, unknown, string]>([
    ['is a symbol', Symbol(), 'value-not-data'],
    ['is a promise', Promise.resolve(), 'value-not-data'],
    ['symbol as a key', { [Symbol()]: 1 }, 'value-not-data'],
    ['belongs to no class', Object.create({ a: 1 }), 'value-not-data'],
    ['Stranger', new Stranger(), 'value-class-unregistered'],
    ['WeakMap', new WeakMap(), 'value-class-unregistered'],
    ['#private', new Size('odd'), 'value-class-opaque'],
    ['Heir, which has #private', new Heir('odd'), 'value-class-opaque'],
    ['Lowered, which has #private', new lowered(), 'value-class-opaque'],
    ['built on Set', new Tags(), 'value-class-opaque'],
    ['only one of', new HalfHooked(), 'value-hooks-incomplete'],
    ['leads back to the Sealed', loop[0], 'value-hooks-cyclic'],
    ['500 levels', nested(501), 'value-too-deep'],
  ])('says "%s"', (words, value, code) => {
    const error = faultOf(() => strict.encode(value, SUBJECT));
    expect(error.code).toBe(code);
    expect(error.message).toContain(words);
    expect(error.message).toContain(SUBJECT);
  });

  it('does not include the deepest value allowed', () => {
    expect(JSON.stringify(copy(nested(500)))).toBe(JSON.stringify(nested(500)));
  });
});

describe('decoding', () => {
  it('treats __proto__ and constructor as ordinary fields', () => {
    const fields = '"__proto__",["o","admin",true],"constructor",["o","prototype",["o","admin",true]]';
    for (const [start, prototype] of [
      ['"o"', Object.prototype],
      ['"c","shop.Line"', Line.prototype],
    ]) {
      const value = codec.decode(`1:[${start},${fields}]`) as object;
      expect(Object.getPrototypeOf(value)).toBe(prototype);
      expect(Object.keys(value)).toEqual(['__proto__', 'constructor']);
      expect('admin' in value).toBe(false);
    }
  });

  it.each(['1:["c","Function"]', '1:["e","Size","prototype"]', '1:["e","Size","name"]', '1:["e","Size","GONE"]'])(
    'revives nothing from %s',
    (text) => expect(faultOf(() => codec.decode(text)).code).toBe('stored-class-unknown'),
  );

  it.each(['', '2:1', '1:', '1:{}', '1:[]', '1:["r",0]', '1:["r","length"]', '1:["o","a"]', '1:["URL","?"]'])(
    'refuses "%s"',
    (text) => expect(faultOf(() => codec.decode(text)).code).toBe('stored-value-unreadable'),
  );

  it('refuses endless nesting', () => {
    const text = `1:${'["a",'.repeat(5000)}1${']'.repeat(5000)}`;
    expect(faultOf(() => codec.decode(text)).code).toBe('stored-value-unreadable');
  });

  it('gives a value or our own error for damaged text', () => {
    const patch = fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom('"r"', '"h"', '"e"', '[', ']', ',', 'null'));
    fc.assert(
      fc.property(anyValue, fc.nat(), fc.nat(4), patch, (value, at, length, insert) => {
        const text = codec.encode([value, Size.SMALL, new Sealed(new Line('tea', 1))], SUBJECT);
        const start = at % text.length;
        try {
          codec.decode(text.slice(0, start) + insert + text.slice(start + length));
          return true;
        } catch (error) {
          return error instanceof TapestryError;
        }
      }),
      SEEDED,
    );
  });
});
