import { errorCatalog } from '../../../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'java-encoding-unknown': () => ({
    message: 'This file is not UTF-8, and its encoding could not be told, so its classes are not translated.',
    fix: 'Name the encoding of the Java sources with --encoding, as in --encoding Shift_JIS.',
  }),
  'java-encoding-detected': (encoding: string) => ({
    message: `Neither --encoding nor a build file names the encoding of this file. It looks like ${encoding}, and is read so.`,
    fix: 'Look at its texts in the translation. If they are wrong, name the encoding with --encoding.',
  }),
});
