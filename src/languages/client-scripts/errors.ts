import { errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'script-symbol-missing': (key: string) => ({
    message: `The script needs the symbol "${key}", which is absent or null.`,
    fix: `Pass it to the Script component, as in ${key}="…", or remove required="yes".`,
  }),
  'script-symbol-type': (key: string, className: string, value: string) => ({
    message: `The symbol "${key}" must be a ${className}, but it is ${value}.`,
    fix: 'Pass a value of that class. A parameter without "ognl:" is always text.',
  }),
  'script-class-unknown': (className: string) => ({
    message: `The class "${className}" is not known.`,
    fix: 'Register it in the "classes" option, or remove the attribute "class".',
  }),
  'script-include-missing': (file: string) => ({
    message: `The included script ${file} does not exist.`,
    fix: 'A path that starts with a slash is looked for on the classpath, as in WEB-INF/classes; any other beside this file.',
  }),
  'script-include-in-context': (path: string) => ({
    message: `"${path}" would be a file under the context root, but an included script must be on the classpath.`,
    fix: 'Move it to WEB-INF/classes, and give its path from there with a slash in front.',
  }),
});
