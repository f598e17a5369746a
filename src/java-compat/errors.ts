import { errorCatalog } from '../diagnostics/index.js';

export const fault = errorCatalog({
  'java-not-ported': (member: string, reason: string) => ({
    message: `${member} is not ported, because ${reason}.`,
    fix: 'Write it in TypeScript. Its Java is in a comment at that place.',
  }),
  'java-overload-unknown': (given: readonly string[], overloads: readonly string[]) => ({
    message: `No overload takes (${given.join(', ')}).`,
    fix: `Pass what one of these takes: ${overloads.join(', ')}.`,
  }),
  'java-long-inexact': (value: number) => ({
    message: `The long ${value} is beyond the 53 bits that a number holds exactly.`,
    fix: 'Port this calculation with bigint.',
  }),
});
