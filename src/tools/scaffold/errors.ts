import { errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'output-exists': (folder: string, paths: readonly string[]) => ({
    message: `Nothing was written, because ${folder} already has ${paths.join(', ')}.`,
    fix: 'Choose a new or empty folder.',
  }),
  'output-escapes': (folder: string, path: string) => ({
    message: `Nothing was written, because ${path} would lie outside ${folder}.`,
    fix: 'Rename what the file is named after.',
  }),
  'output-unwritable': (path: string, cause: unknown) => ({
    message: `${path} cannot be written: ${(cause as NodeJS.ErrnoException).code ?? String(cause)}.`,
    fix: 'Choose a folder that you may write to.',
    cause,
  }),
});
