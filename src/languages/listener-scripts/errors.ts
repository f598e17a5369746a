import { didYouMean, errorCatalog } from '../../support/diagnostics/index.js';

const USE_MORE = 'Move the logic into a listener method, or write the script with language="javascript".';

export const fault = errorCatalog({
  'listener-syntax-invalid': (language: string, problem: string) => ({
    message: `This listener is not valid ${language}: ${problem}.`,
    fix: `Correct the script, or name its language in the "language" attribute if it is not ${language}.`,
  }),
  'listener-jython-unsupported': (feature: string) => ({
    message: `Only a plain part of Jython runs in a listener, and ${feature} is not in it.`,
    fix: USE_MORE,
  }),
  'listener-eval-unsupported': () => ({
    message: 'A listener script cannot use eval.',
    fix: 'Write the code in the script itself, or read data with JSON.parse.',
  }),
  'listener-name-unknown': (name: string, known: Iterable<string>) => ({
    message: `The listener uses "${name}", which is not defined.`,
    fix: didYouMean(name, known) ?? 'Assign or import it first.',
  }),
  'listener-class-unknown': (name: string) => ({
    message: `The listener uses the class ${name}, which is not known.`,
    fix: `Check the name, or register a class for it: classes: { '${name}': YourClass }.`,
  }),
  'listener-target-null': (member: string) => ({
    message: `The listener uses "${member}" of a value that is null.`,
    fix: 'Test the value first, or give the property an initial value.',
  }),
  'listener-value-uncallable': (text: string) => ({
    message: `The listener calls ${text}, which is not a method, function or class.`,
    fix: 'Leave out the parentheses to use the value itself.',
  }),
  'listener-member-forbidden': (name: string) => ({
    message: `A Jython listener cannot use "${name}", which leads to the internals of JavaScript.`,
    fix: USE_MORE,
  }),
  'listener-operands-invalid': (operation: string, ...types: string[]) => ({
    message: `The listener applies ${operation} to ${types.join(' and ')}.`,
    fix: 'Check for None, and convert values with str(), int() or float().',
  }),
  'listener-arguments-invalid': (name: string, count: number) => ({
    message: `The listener calls ${name}() with the wrong number of arguments (${count}).`,
    fix: 'Pass it exactly one.',
  }),
  'listener-number-invalid': (conversion: string, text: string) => ({
    message: `${conversion}() cannot make a number of ${text}.`,
    fix: 'Check the text first, or take it from a field with a number validator.',
  }),
  'listener-divisor-zero': () => ({
    message: 'The listener divides by zero.',
    fix: 'Test the divisor first.',
  }),
  'listener-item-missing': (key: string, type: string) => ({
    message: `The ${type} has no item ${key}.`,
    fix: 'Test with len() or "in" first.',
  }),
  'listener-format-invalid': (format: string, problem: string) => ({
    message: `The format "${format}" ${problem}.`,
    fix: 'Give one value for each of %s, %r, %d, %f, %e, %x, %o and %c, and write %% for a percent sign.',
  }),
  'listener-script-failed': (cause: Error) => ({
    message: `The listener failed with ${cause.name}: ${cause.message}`,
    fix: 'Check the values that this line uses.',
    cause,
  }),
});
