import { didYouMean, errorCatalog } from '../../diagnostics/index.js';

export const fault = errorCatalog({
  'charset-unknown': (name: string, known: Iterable<string>) => ({
    message: `The character set "${name}" is not known.`,
    fix: didYouMean(name, known) ?? 'Use a name such as "UTF-8", "ISO-8859-1", "windows-1252" or "Shift_JIS".',
  }),
});
