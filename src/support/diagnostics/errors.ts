import type { Wording } from './tapestry-error.js';

/** The codes that several folders raise. Their catalogs include these, so that each code has one wording. */
export const sharedWordings = {
  'parameter-null': (name: string, type: string): Wording => ({
    message: `The parameter "${name}" is null, which ${type} does not allow.`,
    fix: 'Bind it to a value that is never null, or put the component inside a condition that tests the value.',
  }),
  'value-too-deep': (limit: number, subject = 'A collection'): Wording => ({
    message: `${subject} is nested more than ${limit} levels deep.`,
    fix: 'If it contains itself, break the circle. Otherwise use a flat list, or an id in place of a long chain of objects.',
  }),
  'java-not-ported': (member: string, reason: string | undefined, advice?: string): Wording => ({
    message: `${member} is not ported, because ${reason ?? 'it belongs to a library, and its stub is not written yet'}.`,
    fix:
      advice ??
      (reason ? 'Write it in TypeScript. Its Java is in a comment at that place.' : 'Write its body in src/stubs.'),
  }),
};
