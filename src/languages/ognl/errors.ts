import { didYouMean, errorCatalog, sentences } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'expression-syntax': (expected: string, found: string, advice?: string) => ({
    message: `Expected ${expected} in the expression, but found ${found}.`,
    fix: advice ?? 'Look for a missing operand, bracket or quote at this place or before it.',
  }),
  'expression-pipe': () => ({
    message: 'Expressions have no pipes or filters.',
    fix: 'Call a method, as in "name.toUpperCase()" or "due.toLocaleDateString(page.locale)". For bits, write "bor".',
  }),
  'expression-too-deep': (limit: number) => ({
    message: `The expression is nested or chained more than ${limit} levels deep.`,
    fix: 'Move the computation into a method or getter.',
  }),
  'expression-not-assignable': (source: string) => ({
    message: `Cannot assign a value to "${source}".`,
    fix: 'Use an expression that ends in a property or an index, such as "user.name" or "items[0]".',
  }),
  'expression-class-unknown': (name: string, known: Iterable<string>) => ({
    message: `The expression names the class ${name}, which is neither registered nor built in.`,
    fix: sentences(didYouMean(name, known), `Register your own under "classes", as in { '${name}': YourClass }.`),
  }),
  'expression-not-callable': (value: string) => ({
    message: `Cannot evaluate ${value} as an expression. Only a lambda or a string literal can be.`,
    fix: 'Write a lambda, as in "#twice = :[#this * 2], #twice(4)".',
  }),
  'expression-recursion': (limit: number) => ({
    message: `A lambda called itself more than ${limit} levels deep.`,
    fix: 'Check the condition that ends the recursion.',
  }),
  'operand-invalid': (operator: string, value: string) => ({
    message: `Cannot use ${value} with the operator "${operator}".`,
    fix: 'Give it numbers, or text that spells one.',
  }),
  'position-unsupported': (value: string) => ({
    message: `[^], [|], [$] and [*] take a list or an array, not ${value}.`,
    fix: 'Use it on a list or an array. Read a map by its key, and a set with a loop.',
  }),
  'map-class-invalid': (value: string) => ({
    message: `The class of a map literal must make a map, not ${value}.`,
    fix: 'Name java.util.LinkedHashMap, java.util.TreeMap, or a class that extends Map.',
  }),
  'projection-of-null': () => ({
    message: 'Cannot go through the elements of null.',
    fix: 'Give the collection an initial value, or test it first.',
  }),
});
