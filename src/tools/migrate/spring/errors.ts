import { didYouMean, errorCatalog } from '../../../support/diagnostics/index.js';

/** All are warnings: the project is written in any case. */
export const fault = errorCatalog({
  'beans-file-missing': (pattern: string) => ({
    message: `There is no file for Spring's location "${pattern}".`,
    fix: 'If the build makes or copies it, migrate the built application, or add its folder with --classpath.',
  }),
  'beans-file-assumed': (file: string, pattern: string) => ({
    message: `${file} is read as a bean file, since a build most likely copies it to "${pattern}".`,
    fix: 'If it does not, delete its beans from src/beans.ts.',
  }),
  'beans-element-unsupported': (name: string) => ({
    message: `Spring's <${name}> is not carried over: what it adds, such as beans, transactions or checks, is missing.`,
    fix: 'Write that as providers in src/beans.ts, or as guards and interceptors.',
  }),
  'bean-reference-unknown': (name: string, known: Iterable<string>) => ({
    message: `No bean file defines "${name}".`,
    fix: didYouMean(name, known) ?? 'Write its provider in src/beans.ts.',
  }),
  'bean-transactions-dropped': (name: string) => ({
    message: `Spring ran the methods of "${name}" in transactions. They now run without.`,
    fix: 'Begin and end the transactions in those methods, or in the data access that they call.',
  }),
  'bean-post-processor-idle': (name: string) => ({
    message: `Spring called "${name}" to change other beans or to hear of events. Nothing calls it now.`,
    fix: 'Make those changes in src/beans.ts.',
  }),
  'bean-autowiring-ambiguous': (name: string, type: string, candidates: readonly string[]) => ({
    message: `"${name}" is wired by type, and several beans are a ${type}: ${candidates.join(', ')}.`,
    fix: 'Give it the right one in src/beans.ts.',
  }),
});
