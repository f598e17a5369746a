import fc from 'fast-check';
import { replayOf } from '../../src/state/merge/replay.js';
import { codecFor, Line, SEEDED } from './support.js';

type Change = (state: any) => unknown;

const codec = codecFor();

/** What is stored after requests that all found `initial` have saved, in order. */
function overlapping(initial: object, ...changes: Change[]): any {
  const base = codec.encode(initial, 'it');
  const stored = changes.reduce((text, change) => {
    const found = codec.revive(base);
    change(found.value);
    const ours = codec.snapshot(found.value, 'it');
    return replayOf(found, ours)!(text);
  }, base);
  return codec.decode(stored);
}

describe('the changes of overlapping requests to one value', () => {
  it.each<[string, unknown, Change, Change, unknown]>([
    ['two pushes', [1], (s) => s.v.push(2), (s) => s.v.push(2, 3), [1, 2, 2, 3]],
    ['a push and a removal', [1, 2], (s) => s.v.push(3), (s) => s.v.shift(), [2, 3]],
    ['a removal and a push', [1, 2], (s) => s.v.shift(), (s) => s.v.push(3), [2, 3]],
    ['two removals', [1, 2, 3], (s) => s.v.shift(), (s) => s.v.pop(), [2]],
    ['two insertions at the start', [1], (s) => s.v.unshift(2), (s) => s.v.unshift(3), [2, 3, 1]],
    ['a push and a sort', [2, 1], (s) => s.v.push(0), (s) => s.v.sort(), [1, 2, 0]],
    ['two places of an array', [0, 0], (s) => (s.v[0] = 1), (s) => (s.v[1] = 2), [1, 2]],
    ['two copies with one more', [], (s) => (s.v = [...s.v, 1]), (s) => (s.v = [...s.v, 2]), [1, 2]],
    ['a push and a filter', [1, 2], (s) => s.v.push(3), (s) => (s.v = s.v.filter((n: number) => n > 1)), [2, 3]],
    ['one choice sent twice', [1], (s) => (s.v = [1, 2]), (s) => (s.v = [1, 2]), [1, 2]],
    ['two searches', [], (s) => (s.v = [1, 2]), (s) => (s.v = [3, 4]), [3, 4]],
    ['one refill made twice', [1], (s) => s.v.splice(0, 1, 2, 3), (s) => s.v.splice(0, 1, 2, 3), [2, 3]],
    ['additions to a set', new Set([1]), (s) => s.v.add(2), (s) => s.v.add(2).add(3), new Set([1, 2, 3])],
    ['keys of a map', new Map([[1, 1]]), (s) => s.v.set(2, 2), (s) => s.v.delete(1), new Map([[2, 2]])],
    ['fields', new Line('tea', 1), (s) => s.v.count++, (s) => (s.v.product = 'cake'), new Line('cake', 2)],
    ['one field', { a: 1 }, (s) => (s.v.a = 2), (s) => (s.v.a = 3), { a: 3 }],
    ['two replacements', { a: 1, b: 1 }, (s) => (s.v = { a: 2, b: 2 }), (s) => (s.v = { a: 3, b: 1 }), { a: 3, b: 1 }],
    ['an edited row and a push', [{ n: 1 }], (s) => s.v[0].n++, (s) => s.v.push({ n: 9 }), [{ n: 2 }, { n: 9 }]],
    ['two fields of a row', [{ a: 1, b: 1 }], (s) => s.v[0].a++, (s) => s.v[0].b++, [{ a: 2, b: 2 }]],
    ['a removed row and its edit', [{ n: 1 }, { n: 5 }], (s) => s.v.shift(), (s) => s.v[0].n++, [{ n: 5 }]],
    ['a date and nothing', new Date(0), (s) => s.v.setTime(5), () => undefined, new Date(5)],
  ])('%s', (_, v, first, second, merged) => {
    expect(overlapping({ v }, first, second).v).toEqual(merged);
  });

  it('keep what new items refer to', () => {
    const add: Change = (cart) => cart.lines.push({ cart, product: cart.products[0] });
    const cart = overlapping({ lines: [], products: [{ name: 'tea' }] }, add, add);
    expect(cart.lines.map((line: any) => line.cart === cart && line.product === cart.products[0])).toEqual([
      true,
      true,
    ]);
  });

  it('lose no append, and alone give just what the request left', () => {
    const value = fc.jsonValue({ maxDepth: 2 });
    const list = fc.array(value, { maxLength: 5 });
    const property = fc.property(list, list, list, fc.nat(5), (base, one, other, place) => {
      const merged = overlapping({ base }, ...[one, other].map((items) => (s: any) => s.base.push(...items)));
      expect(merged.base).toEqual([...base, ...one, ...other]);
      const edit: Change = (s) => s.base.splice(place, 1, ...one) && s.base.reverse();
      const alone = structuredClone({ base });
      edit(alone);
      expect(overlapping({ base }, edit)).toEqual(alone);
    });
    fc.assert(property, SEEDED);
  });
});
