import fc from 'fast-check';
import { classNamesOf, withoutEndSpace } from '../../src/runtime/api/attribute-values.js';

it('trims a list of classes as JavaScript trims text', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a!~é \t\n\x7f\xa0\u2003\ufeff'), maxLength: 4 });
  fc.assert(
    fc.property(text, (names) => {
      expect([classNamesOf(names), withoutEndSpace(names)]).toEqual([names.trim(), names.trimEnd()]);
    }),
    { seed: 5, numRuns: 500 },
  );
});
