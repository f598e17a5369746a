import { didYouMean, errorCatalog } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'decorator-missing': (className: string, decorator: string, option: string) => ({
    message: `${className} is listed under "${option}", but is not decorated with @${decorator}().`,
    fix: `Decorate the class with @${decorator}(), or list it where it belongs.`,
  }),
  'decorator-class-undefined': (option: string) => ({
    message: `An entry of "${option}" is not a class.`,
    fix: 'Check its import: a class is undefined while files that import each other are being loaded.',
  }),
  'decorator-misplaced': (decorator: string) => ({
    message: `@${decorator}() belongs on an instance member with a plain name.`,
    fix: 'Remove "static", and compile with "experimentalDecorators" as Nest projects do.',
  }),
  'decorator-option-invalid': (option: string, value: unknown, allowed: readonly string[]) => ({
    message: `The ${option} cannot be "${String(value)}".`,
    fix: `Use one of: ${allowed.join(', ')}.`,
  }),
  'decorator-omitted-unknown': (name: string, inherited: readonly string[]) => ({
    message: `The class inherits no parameter "${name}" that it could omit.`,
    fix: didYouMean(name, inherited) ?? 'Correct the name, or remove it from the list.',
  }),
  'decorator-name-invalid': (name: string) => ({
    message: `"${name}" cannot be used as a name here.`,
    fix: 'Use letters, digits and underscores, and start with a letter.',
  }),
  'decorator-asset-unplaced': (name: string) => ({
    message: `The asset "${name}" needs exactly one of "context", "private" and "external".`,
    fix: "Say where it is, as in @Asset({ context: '/images/logo.png' }).",
  }),
  'decorator-template-twice': () => ({
    message: 'Both "template" and "templateUrl" are given.',
    fix: 'Keep one of them.',
  }),
  'decorator-path-unroutable': (path: string) => ({
    message: `A page that is not routable cannot have the path "${path}".`,
    fix: 'Remove the path, or give the page "routable: true".',
  }),
  'decorator-copy-unknown': (id: string, original: string) => ({
    message: `The component "${id}" copies "${original}", which this class does not declare before it.`,
    fix: 'Declare the original above the copy, or correct "copyOf".',
  }),
});
