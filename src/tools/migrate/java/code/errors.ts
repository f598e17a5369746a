import { errorCatalog } from '../../../../support/diagnostics/index.js';

/** For where translated code differs from Java. */
export const warning = errorCatalog({
  'java-hash-order': (name: string, type: string) => ({
    message: `The result depends on the order of ${name}, a ${type}. Java orders it by hash codes, and the translation by insertion.`,
    fix: 'If the order matters, sort the elements, or use a TreeMap or a TreeSet.',
  }),
  'java-int-overflow': (name: string) => ({
    message: `This tests whether ${name} has overflowed. In the translation a sum of ints goes on beyond 2147483647.`,
    fix: 'Compare the sum with that limit, or write "| 0" after it to wrap it around.',
  }),
  'java-string-identity': () => ({
    message: 'In Java this asks whether two strings are the same object. The translation compares their characters.',
    fix: 'That is usually what was meant. Check that the code is still right when equal strings match.',
  }),
  'java-fraction-untyped': (type: string) => ({
    message: `The code that takes these ${type}s sees them as Objects, and cannot tell them from ints. If it prints one, 2.0 comes out as 2.`,
    fix: `If it shows them, declare the place that takes them as a collection of ${type}s, or format them first.`,
  }),
  'java-array-as-list': (what: string) => ({
    message: `An array and a List are the same in the translation, so ${what}.`,
    fix: 'Check the code at this place, and tell the two apart in another way if it has to.',
  }),
});
