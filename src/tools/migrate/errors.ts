import { errorCatalog } from '../../support/diagnostics/index.js';

const MOST_DIFFERENCES = 50;

function listed(differences: readonly string[]): string {
  const more = differences.length - MOST_DIFFERENCES;
  const lines = [...differences.slice(0, MOST_DIFFERENCES), ...(more > 0 ? [`and ${more} more`] : [])];
  return lines.map((line) => `  ${line}`).join('\n');
}

export const fault = errorCatalog({
  'output-inside-source': (output: string, source: string) => ({
    message: `A project in ${output} would put files into ${source}, which a migration never changes.`,
    fix: 'Give --out a folder outside it.',
  }),
  'typescript-missing': (cause: unknown) => ({
    message: 'The package "typescript" cannot be loaded, and --decorators needs it to prove the result.',
    fix: 'Install it: npm install --save-dev typescript',
    cause,
  }),
  'generated-class-unloadable': (file: string, cause: unknown) => ({
    message: `The class that was generated as ${file} fails as it loads: ${cause instanceof Error ? cause.message : String(cause)}`,
    fix: 'Migrate without --decorators, which loads no class, and report the specification or the Java that led to it.',
    cause,
  }),
  'model-changed': (folder: string, differences: readonly string[]) => ({
    message: `The decorators that were written to ${folder} do not say what the XML says:\n${listed(differences)}`,
    fix: 'Mend these by hand, or migrate without --decorators, which keeps the XML.',
  }),
  'persistent-object-shared': (holders: readonly string[]) => ({
    message: `These may share an object: ${holders.join(', ')}. Each is stored by itself, so a change through one no longer shows in the others.`,
    fix: 'Keep the object in one place, such as the visit, or keep its key and look it up.',
  }),
  'source-unformatted': (path: string, cause: unknown) => ({
    message: `src/${path} was written as it came, since it does not parse: ${String(cause).split('\n', 1)[0]}`,
    fix: 'Mend it by hand, and report the Java that led to it.',
    cause,
  }),
  'file-not-copied': (name: string, cause: unknown) => ({
    message: `${name} cannot be read, and is not in the project: ${(cause as Error).message}`,
    fix: 'Copy it by hand if it is needed.',
    cause,
  }),
  'class-unported': (name: string) => ({
    message: `${name} is neither built in nor on the work list.`,
    fix: 'Migrate with its source in --java, or keep this specification as XML.',
  }),
  'base-class-private': (name: string) => ({
    message: `The package does not export ${name}, so no class can extend it.`,
    fix: 'Keep this specification as XML, or give it a class of your own.',
  }),
  'specification-unreached': () => ({
    message: 'No application lists it, and none finds it by its name: it is hidden by another or lies elsewhere.',
    fix: 'List it in the .application file and migrate again, or delete it if nothing uses it.',
  }),
});
