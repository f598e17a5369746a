import fc from 'fast-check';
import { CycleAttributes } from '../../src/engine/request/cycle-attributes.js';

it("keeps a cycle's attributes as a Map would", () => {
  const names = ['a', 'b', 'c'];
  const assignment = fc.tuple(fc.constantFrom(...names), fc.constantFrom(1, 2, undefined));
  fc.assert(
    fc.property(fc.array(fc.option(assignment), { maxLength: 20 }), (steps) => {
      const [attributes, map] = [new CycleAttributes(), new Map<string, unknown>()];
      for (const step of steps) {
        for (const one of [attributes, map]) {
          if (step) one.set(...step);
          else one.clear();
        }
        expect(names.map((name) => attributes.get(name))).toEqual(names.map((name) => map.get(name)));
      }
    }),
    { seed: 5, numRuns: 200 },
  );
});
