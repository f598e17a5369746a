import { didYouMean, errorCatalog, sentences, sharedWordings } from '../support/diagnostics/index.js';

export const fault = errorCatalog({
  ...sharedWordings,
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
    fix: didYouMean(name, known) ?? 'Correct the name, or give the object that property, if only with the value null.',
  }),
  'property-read-only': (name: string, owner: string) => ({
    message: `The property "${name}" of ${owner} cannot be changed.`,
    fix: 'Give it a setter, or bind a property that has one.',
  }),
  'method-unknown': (name: string, owner: string, known: readonly string[]) => ({
    message: `There is no method "${name}" on ${owner}.`,
    fix: didYouMean(name, known) ?? 'Correct the name, or put the logic in a method of your own class.',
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
  'argument-invalid': (what: string, value: string) => ({
    message: `Cannot use ${value} as ${what}.`,
    fix: "Check the arguments of the call against the method's documentation.",
  }),
  'static-unknown': (name: string, className: string, known: readonly string[]) => ({
    message: `${className} has no static member "${name}".`,
    fix: didYouMean(name, known) ?? 'Correct the name, or add the member to the class as a static one.',
  }),
  'class-not-constructible': (className: string) => ({
    message: `${className} has no constructor that can be called.`,
    fix: 'Name a concrete class, or call one of its static methods.',
  }),
  'index-out-of-range': (index: number, size: number) => ({
    message: `The index ${index} is out of range for a length of ${size}.`,
    fix: 'Test the size first. Indexes count from 0.',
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
    fix: "Check what computes the size. If it is a visitor's value, limit it first.",
  }),
  'conversion-failed': (value: string, type: string) => ({
    message: `Cannot convert ${value} to ${type}.`,
    fix: "Give a value of that type. If it is a visitor's text, take it from a field that validates it.",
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
    fix: advice
      ? `${advice[0]!.toUpperCase()}${advice.slice(1).replace(/\.?$/, '.')}`
      : 'Remove the call, or do its work in TypeScript.',
  }),
});
