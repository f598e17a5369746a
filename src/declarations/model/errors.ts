import { didYouMean, errorCatalog, type Location, sentences } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'merge-conflict': (subject: string, attribute: string, values: [string, string], other: Location) => ({
    message: `The ${attribute} of ${subject} is ${values[0]} here, but ${values[1]} at ${other}.`,
    fix: 'State it in one place only, or give both the same value.',
    related: [other],
  }),
  'merge-incomplete': (subject: string, attribute: string) => ({
    message: `Nothing states the ${attribute} of ${subject}.`,
    fix: `Give the decorator a "${attribute}" option.`,
  }),
  'parameter-required-with-default': (name: string) => ({
    message: `The parameter "${name}" is required, so its default value would never be used.`,
    fix: 'Remove one of the two.',
  }),
  'property-declared-twice': (name: string, other: Location) => ({
    message: `"${name}" is declared as a property here, and is the property of a parameter at ${other}.`,
    fix: 'Rename one of them, or give the parameter another property name.',
    related: [other],
  }),
  'class-unknown': (name: string, known: Iterable<string>) => ({
    message: `No class is registered as ${name}.`,
    fix: sentences(
      didYouMean(name, known),
      `Port the class and add it to the "classes" option: { '${name}': ${name.split(/[.$]/).at(-1)} }.`,
    ),
  }),
  'class-ambiguous': (name: string) => ({
    message: `Several registered classes have the simple name of ${name}.`,
    fix: 'Say which one is meant by giving it that full name in the "classes" option.',
  }),
  'extension-unknown': (name: string, known: Iterable<string>) => ({
    message: `This specification declares no extension "${name}".`,
    fix: didYouMean(name, known) ?? 'Declare it with <extension> or under "extensions", or ask checkExtension() first.',
  }),
  'extension-wrong-type': (name: string, type: string) => ({
    message: `The extension "${name}" is not a ${type}.`,
    fix: `Declare it with a class that extends ${type}.`,
  }),
});
