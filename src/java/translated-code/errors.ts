import { errorCatalog, sharedWordings } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  ...sharedWordings,
  'java-initializer-failed': (name: string, cause: unknown) => ({
    message: `The static initializer of ${name} has failed, so the class cannot be used.`,
    fix: 'Mend what it threw, and start the application again.',
    cause,
  }),
  'java-class-not-loaded': (name: string) => ({
    message: `The class ${name} is used before its module has loaded.`,
    fix: 'Import src/classes.ts first, which loads all classes.',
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
