import { after, always, each, recover, run, type Steps } from '../../src/support/flow/index.js';

const later = <T>(value: T) => new Promise<T>((resolve) => setImmediate(resolve, value));
const fail = () => {
  throw new Error('broken');
};

describe('synchronous until a promise appears', () => {
  it('gives plain values when it meets no promise', () => {
    function* double(): Steps<number> {
      return 2 * ((yield 4) as number);
    }
    expect([after(1, (n) => n + 1), each([1], () => 0), recover(fail, () => 3), run(double())]).toEqual([
      2,
      undefined,
      3,
      8,
    ]);
  });

  it.each([[[1, 2, 3]], [new Set([1, 2, 3])]])('visits %p in order across promises', async (items) => {
    const seen: string[] = [];
    await each(items, (item, index) => after(item === 2 ? later(item) : item, (n) => seen.push(`${index}:${n}`)));
    expect(seen).toEqual(['0:1', '1:2', '2:3']);
  });

  it.each([
    ['a throw', fail],
    ['a rejection', () => later(0).then(fail)],
  ])('cleans up once after %s and passes it on', async (_, work) => {
    let cleaned = 0;
    await expect((async () => always(work, () => later(cleaned++)))()).rejects.toThrow('broken');
    expect(cleaned).toBe(1);
  });

  it('throws a rejection into the generator', async () => {
    function* guarded(): Steps<string> {
      try {
        yield later(0).then(fail);
        return 'passed';
      } catch (error) {
        return (error as Error).message;
      }
    }
    await expect(run(guarded())).resolves.toBe('broken');
  });
});
