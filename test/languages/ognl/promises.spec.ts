import fc from 'fast-check';
import { Location } from '../../../src/support/diagnostics/index.js';
import { compile } from './support.js';

/** Its `at(label, value)` notes each call, and gives a promise for the calls whose numbers are in `late`. */
function tracing(late: readonly number[]) {
  const trace: unknown[] = [];
  const at = (label: unknown, value: unknown) => (late.includes(trace.push(label)) ? Promise.resolve(value) : value);
  return { trace, at, box: { n: 1, list: [1, 2, 3] } };
}

describe('a promise in the middle of an expression', () => {
  it('changes neither the value nor what is evaluated, wherever it stands', async () => {
    const { term } = fc.letrec<{ term: string }>((tie) => {
      const form = (count: number, write: (...parts: string[]) => string) =>
        fc
          .tuple(fc.nat(999), ...Array.from({ length: count }, () => tie('term')))
          .map(([label, ...parts]) => `at(${label}, ${write(...parts)})`);
      return {
        term: fc.oneof(
          { maxDepth: 4 },
          fc.constantFrom('0', '1', 'at(0, box).n', 'at(1, box).list[at(2, 1)]', 'at(3, null)?.n ?? 2', '#x ?? 5'),
          form(2, (a, b) => `(${a}) + (${b})`),
          form(2, (a, b) => `(${a}) && (${b})`),
          form(3, (a, b, c) => `(${a}) ? (${b}) : (${c})`),
          form(2, (a, b) => `(#x = ${a}, ${b})`),
          form(1, (a) => `at(4, box).n = ${a}`),
          form(2, (a, b) => `{${a}, ${b}}.size()`),
          form(1, (a) => `at(5, box).list.{#this + #root.(${a})}[1]`),
          form(1, (a) => `box.list.{^ #this > #root.(${a})}.size`),
        ),
      };
    });
    const property = fc.asyncProperty(term, fc.array(fc.integer({ min: 1, max: 15 })), async (source, late) => {
      const [{ get }, direct, waiting] = [compile(source), tracing([]), tracing(late)];
      const value = get(direct);
      expect([await get(waiting), waiting.trace, waiting.box]).toEqual([value, direct.trace, direct.box]);
    });
    await fc.assert(property, { seed: 13, numRuns: 300 });
  });

  it('is awaited for a write, and so is an async setter', async () => {
    const customer = {
      name: '',
      tags: Promise.resolve(['a']),
      town: '',
      setTown: async (town: string) => (await 0, (customer.town = town)),
    };
    const root = { order: { customer: Promise.resolve(customer) } };
    for (const path of ['name', 'tags[0]', 'town']) await compile(`order.customer.${path}`).set(root, 'new');
    expect([customer.name, await customer.tags, customer.town]).toEqual(['new', ['new'], 'new']);
  });

  it('is printed by its type, and a fault after it has its place', async () => {
    const location = new Location('Home.html', 3, 9);
    const root = { later: Promise.resolve({ n: 3, none: null }) };
    expect(await compile('later.n * 1.0').text(root)).toBe('3.0');
    await expect(compile('later.none.n', { location }).get(root)).rejects.toMatchObject({
      code: 'target-null',
      location,
    });
  });

  it('is not taken for a builder that has the member', async () => {
    const query = {
      order: 'none',
      sort: () => ({ ...query, order: 'sorted' }),
      then(this: any, done: any) {
        done([this.order]);
      },
    };
    expect(await compile('query.sort()[0]').get({ query })).toBe('sorted');
  });
});

describe("JavaScript's operators", () => {
  it.each([
    ['none?.a.b.c', null],
    ['user?.name.length()', 3],
    ['user?.tags?.[index]', 'b'],
    ['user.missing?.[0] ?? "none"', 'none'],
    ['user?.tags.{#this + "!"}', ['a!', 'b!']],
    ['0 ?? 1', 0],
    ['none ?? false || 2', 2],
    ['index === 1', true],
    ['index === "1"', false],
    ['index !== 1H', false],
    ['user.missing === null && none === undefined', true],
    ['index > 0 ?.5 : 1', 0.5],
  ])('%s is %j', (source, value) => {
    expect(compile(source).get({ none: null, index: 1, user: { name: 'Ann', tags: ['a', 'b'] } })).toEqual(value);
  });

  it('write through "?.", but lose nothing where there is no object', () => {
    const { set } = compile('user?.name');
    const root = { user: { name: '' } };
    set(root, 'Ann');
    expect(root.user.name).toBe('Ann');
    expect(() => set({ user: null }, 'Ann')).toThrow('null');
  });
});
