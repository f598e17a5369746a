import fc from 'fast-check';
import { IdAllocator } from '../../src/components/id-allocator.js';

it('gives each name the first variant that is free, though it does not list variants', () => {
  const names = fc.array(fc.constantFrom('a', 'a$0', 'a$1', 'a$01', 'a$0$0', 'a$2', '$b', '$b$0', '$0'), {
    maxLength: 25,
  });
  const property = fc.property(names, (bases) => {
    const [allocator, taken] = [new IdAllocator(), new Set<string>()];
    for (const base of bases) {
      let expected: string = base;
      for (let number = 0; taken.has(expected); number++) expected = `${base}$${number}`;
      taken.add(expected);
      expect([allocator.peek(base), allocator.allocate(base)]).toEqual([expected, expected]);
    }
  });
  fc.assert(property, { seed: 16, numRuns: 500 });
});
