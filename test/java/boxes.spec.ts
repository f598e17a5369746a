import { box, declareTypes, javaEquals, jdkClasses } from '../../src/java/index.js';
import { ConcurrentHashMap, copyOnWrite, keySet, liveIterator } from '../../src/java/translated-code/index.js';
import { DataSqueezer, Signer, ValueCodec } from '../../src/state/index.js';
import { compile } from '../languages/ognl/support.js';

const codec = new ValueCodec(jdkClasses);
const restored = <T>(value: T): T => codec.decode(codec.encode(value, 'a value')) as T;

describe('a Double that translated code has made an Object', () => {
  it.each([
    ['price', '2.0'],
    ['"EUR " + price', 'EUR 2.0'],
    ['price + 1', '3.0'],
    ['price / 4', '0.5'],
    ['price == 2 && price < 3 && price in { 1, 2 }', 'true'],
    ['zero ? "some" : "none"', 'none'],
    ['price.intValue() + price.class.name', '2java.lang.Double'],
    ['price instanceof Double && price instanceof Number', 'true'],
    ['@java.lang.Math@max(price, 1) == 2', 'true'],
    ['new java.text.DecimalFormat("0.00").format(price)', '2.00'],
    ['price.toFixed(1)', '2.0'],
    ['rate', '0.1'],
  ])('in an expression, %s is %s', (source, text) => {
    const root = { price: box(2), zero: box(0), rate: box(Math.fround(0.1), 'float') };
    expect(compile(source).text(root)).toBe(text);
  });

  it('is a plain number again in a property that is declared to hold one', () => {
    class Line {
      amount = 0;
      price = box(2);
    }
    declareTypes(Line, { amount: 'java.lang.Double' });
    const line = new Line();
    compile('amount = price').get(line);
    expect(line.amount).toBe(2);
  });

  it('is the option that a plain number has chosen', () => {
    expect(javaEquals(box(2), 2)).toBe(true);
  });

  it('is written into a link as a double', () => {
    const squeezer = new DataSqueezer(codec, new Signer(['s'.repeat(32)]));
    expect(squeezer.squeezeAll([box(2), box(3, 'float')])).toEqual(['d2.0', 'f3.0']);
  });

  it('keeps its type in a session, and goes into JSON as a number', () => {
    expect([String(restored(box(2))), JSON.stringify([box(2)])]).toEqual(['2.0', '[2]']);
  });
});

it('lets a restored CopyOnWriteArrayList change during a loop', () => {
  const list = restored(copyOnWrite(['a', 'b']));
  const elements = liveIterator(list);
  list.length = 0;
  expect([elements.next(), compile('list.size').get({ list })]).toEqual(['a', 0]);
});

it('lets a restored ConcurrentHashMap change during a loop', () => {
  const map = restored(new ConcurrentHashMap(Object.entries({ a: 1, b: 2 })));
  const keys = liveIterator(keySet(map));
  map.delete(keys.next());
  expect(keys.next()).toBe('b');
});
