import {
  callMethod,
  convertTo,
  declareTypes,
  defaultValueOf,
  hasMethod,
  hasProperty,
  instantiate,
  isInstance,
  javaString,
  jdkClass,
  jdkClasses,
  parseDouble,
  parseInteger,
  readProperty,
  writeProperty,
} from '../../src/java/index.js';

class Order {
  quantity = 1;
  getTotal(): number {
    return this.quantity * 2;
  }
}
declareTypes(Order, { quantity: 'int' });

it('reads, writes and calls by the rules of expressions', () => {
  const order = new (class extends Order {})();
  writeProperty(order, 'quantity', '4');
  expect([readProperty(order, 'total'), callMethod(order, 'getQuantity', [])]).toEqual([8, 4]);
  expect(['total', 'quantity', 'price', 'constructor'].filter((name) => hasProperty(order, name))).toEqual([
    'total',
    'quantity',
  ]);
  expect(['setQuantity', 'getPrice', 'valueOf'].filter((name) => hasMethod(order, name))).toEqual(['setQuantity']);
});

it('makes JavaScript’s own values for the JDK’s classes', () => {
  const made = ['ArrayList', 'HashMap', 'HashSet'].map((name) => instantiate(jdkClass(`java.util.${name}`)!));
  expect(made).toStrictEqual([[], new Map(), new Set()]);
  expect(() => instantiate(jdkClass('java.util.List')!)).toThrow('java.util.List has no constructor');
});

it.each([
  [' 12 ', 'int', 12],
  [null, 'int', 0],
  [null, 'java.lang.Integer', null],
  ['False', 'boolean', false],
  [97, 'char', 'a'],
  ['9007199254740993', 'long', 9007199254740993n],
  [['1', 2.5], 'int[]', [1, 2]],
  [[1], 'string', '[1]'],
  ['red', 'shop.Colour', 'red'],
])('converts %p to %s', (value, type, expected) => expect(convertTo(value, type)).toEqual(expected));

it.each([
  [1, 'long', true],
  [1.5, 'int', false],
  [{}, 'java.util.Map', true],
  [Buffer.alloc(1), 'byte[]', true],
  [null, 'java.lang.Object', false],
  [{}, 'shop.Unknown', undefined],
])('tells whether %p is a %s', (value, type, expected) => expect(isInstance(value, type, jdkClasses)).toBe(expected));

it('parses numbers strictly', () => {
  expect(['-12', '1.0', ' 1', '', '2147483648'].map(parseInteger)).toEqual([
    -12,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  expect([' 1e3d', '0x10', '', '1,5'].map(parseDouble)).toEqual([1000, undefined, undefined, undefined]);
});

it('has Java’s defaults', () => {
  expect(['long', 'boolean', 'java.lang.Long'].map(defaultValueOf)).toEqual([0, false, null]);
});

it('prints as Java does', () => {
  expect(javaString({ k: [2, undefined, new TypeError('no')] })).toBe('{k=[2, null, TypeError: no]}');
  expect(javaString([2, 2], { items: ['double', 'int'] })).toBe('[2.0, 2]');
  expect(javaString(new Date(2004, 2, 4, 5, 6, 7))).toMatch(/^Thu Mar 04 05:06:07 \S+ 2004$/);
});
