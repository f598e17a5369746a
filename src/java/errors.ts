import { didYouMean, errorCatalog, sentences } from '../support/diagnostics/index.js';

export const fault = errorCatalog({
  'member-forbidden': (name: string) => ({
    message: `"${name}" belongs to JavaScript's own machinery, which is closed to expressions.`,
    fix: 'Put the logic in a method or getter of the page, and use that.',
  }),
  'target-null': (action: string) => ({
    message: `Cannot ${action} of null.`,
    fix: 'Give the value before it a default, or test it first, as in "user != null ? user.name : null".',
  }),
  'value-promised': () => ({
    message: 'A promise turned up inside an expression. Only the value of a whole expression may be a promise.',
    fix: 'Await it in pageBeginRender or a listener, or move the whole computation into an async method.',
  }),
  'value-too-deep': (limit: number) => ({
    message: `A collection contains itself, or is nested more than ${limit} levels deep.`,
  }),
  'property-unknown': (name: string, owner: string, known: readonly string[], methods: readonly string[] = []) => ({
    message: `There is no property "${name}" on ${owner}.`,
    fix: methods.includes(name)
      ? `That is a method. Call it as "${name}()", or bind it as a listener with "listeners.${name}".`
      : /^[A-Z]/.test(name) && name in globalThis
        ? "Expressions do not see JavaScript's globals. Put that code in a getter."
        : sentences(
            didYouMean(name, known),
            'A property of a page or component needs a declaration, or a field with an initial value.',
          ),
  }),
  'property-absent': (name: string, owner: string, known: readonly string[]) => ({
    message: `There is no property "${name}" on ${owner}, so it reads as null.`,
    fix: didYouMean(name, known),
  }),
  'property-read-only': (name: string, owner: string) => ({
    message: `The property "${name}" of ${owner} cannot be changed.`,
    fix: 'Give it a setter, or bind a property that has one.',
  }),
  'method-unknown': (name: string, owner: string, known: readonly string[]) => ({
    message: `There is no method "${name}" on ${owner}.`,
    fix: didYouMean(name, known),
  }),
  'method-arguments': (name: string, given: readonly string[], signatures: readonly string[]) => ({
    message: `"${name}" cannot be called with ${given.join(', ') || 'no arguments'}.`,
    fix: `Use ${signatures.join(' or ')}.`,
  }),
  'method-failed': (name: string, exception: string, cause: unknown) => ({
    message: `"${name}" failed with ${exception}`,
    fix: "Check its arguments against the method's documentation.",
    cause,
  }),
  'argument-invalid': (what: string, value: string) => ({ message: `Cannot use ${value} as ${what}.` }),
  'static-unknown': (name: string, className: string, known: readonly string[]) => ({
    message: `${className} has no static member "${name}".`,
    fix: didYouMean(name, known),
  }),
  'class-not-constructible': (className: string) => ({
    message: `${className} has no constructor.`,
    fix: 'Name a concrete class.',
  }),
  'index-out-of-range': (index: number, size: number) => ({
    message: `The index ${index} is out of range for a length of ${size}.`,
  }),
  'index-unsupported': (owner: string, index: string) => ({
    message: `Cannot index ${owner} with ${index}.`,
    fix: 'Lists and arrays take a number, maps a key, and other objects the name of a property.',
  }),
  'element-missing': () => ({
    message: 'There is no element to take.',
    fix: 'Test "isEmpty" or "hasNext" first.',
  }),
  'collection-read-only': () => ({
    message: 'The collection cannot be changed.',
    fix: 'Change a copy, such as "new java.util.ArrayList(list)".',
  }),
  'size-out-of-range': (size: number, limit: number) => ({
    message: `The size ${size} is not between 0 and ${limit}.`,
  }),
  'conversion-failed': (value: string, type: string) => ({
    message: `Cannot convert ${value} to ${type}.`,
  }),
  'comparison-impossible': (left: string, right: string) => ({
    message: `Cannot tell the order of ${left} and ${right}.`,
    fix: 'Compare numbers, strings, dates, or objects that have a compareTo method.',
  }),
  'division-by-zero': () => ({ message: 'Division by zero.', fix: 'Test the divisor first.' }),
  'rounding-needed': () => ({
    message: 'The exact result does not fit the scale.',
    fix: 'Give a scale and a rounding mode, as in "a.divide(b, 2, @java.math.RoundingMode@HALF_UP)".',
  }),
  'regex-invalid': (pattern: string, problem: string, index: number) => ({
    message: `The regular expression "${pattern}" has ${problem} at index ${index}.`,
    fix: 'Put a backslash before a special character that is meant as text.',
  }),
  'java-regex-unsupported': (pattern: string, feature: string) => ({
    message: `The regular expression "${pattern}" has ${feature}, to which JavaScript cannot give Java's meaning.`,
    fix: 'Write the expression without it.',
  }),
  'member-without-counterpart': (member: string, advice: string | undefined) => ({
    message: `${member} has no counterpart here.`,
    fix: advice ? `${advice[0]!.toUpperCase()}${advice.slice(1).replace(/\.?$/, '.')}` : 'Do without it.',
  }),
});
