import { didYouMean, errorCatalog, sharedWordings, type TapestryError } from '../../../support/diagnostics/index.js';

export const fault = errorCatalog({
  ...sharedWordings,
  'bean-placeholder-unknown': (key: string, known: Iterable<string>) => ({
    message: `There is no value for the placeholder \${${key}}.`,
    fix:
      didYouMean(key, known) ?? 'Add it to one of the properties files, or set an environment variable of that name.',
  }),
  'bean-placeholder-circular': (keys: readonly string[]) => ({
    message: `These placeholders stand for each other: ${keys.join(', ')}.`,
    fix: 'Give one of them a plain value.',
  }),
  'bean-context-missing': () => ({
    message: "Spring's context is asked for, and no beans are registered.",
    fix: 'Import the module of src/beans.ts. If there is none, migrate found no bean file: see its summary.',
  }),
});

export function beanNotPorted(name: string, reason: string): TapestryError {
  const advice = 'Make its provider in src/beans.ts give the real thing.';
  return fault('java-not-ported', undefined, `The Spring bean "${name}"`, reason, advice);
}
