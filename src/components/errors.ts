import { didYouMean, errorCatalog } from '../diagnostics/index.js';

export const fault = errorCatalog({
  'component-misplaced': (type: string, needed: string) => ({
    message: `${type} must be inside ${needed}.`,
    fix: `Enclose it in ${needed}, here or in a component that wraps the page.`,
  }),
  'component-nested': (type: string, outer: string) => ({
    message: `${type} cannot be inside another, and this one is inside ${outer}.`,
  }),
  'loop-not-running': (property: string) => ({
    message: `The ${property} of a Foreach is read while it is not rendering.`,
    fix: `Read it in the body of the loop, or bind the parameter "${property}" to a property.`,
  }),
  'parameter-null': (name: string, type: string) => ({
    message: `The parameter "${name}" of ${type} is null.`,
  }),
  'parameter-not-text': (name: string, type: string) => ({
    message: `The parameter "${name}" of ${type} must be text.`,
    fix: 'For a number or a date, use ValidField with a validator.',
  }),
  'insert-unformattable': (cause: unknown) => ({
    message: `The format cannot write this value: ${(cause as Error).message}`,
    cause,
  }),
  'form-encoding-contested': (wanted: string, set: string) => ({
    message: `One field needs the form to be sent as ${wanted}, and another as ${set}.`,
  }),
  'form-value-missing': (name: string) => ({
    message: `The form was sent without its hidden field "${name}".`,
    status: 400,
  }),
  'form-value-invalid': (name: string) => ({
    message: `The form was sent with a value for "${name}" that it did not offer.`,
    status: 400,
  }),
  'form-delegate-missing': (type: string, form: string) => ({
    message: `${type} needs a validation delegate, and the form ${form} has none.`,
    fix: 'Declare a ValidationDelegate bean, and give the form delegate="ognl:beans.delegate".',
  }),
  'form-schema-invalid': () => ({
    message: 'The schema of this form is not a Standard Schema.',
    fix: 'Bind it to a schema of zod, valibot or another library that has the "~standard" property.',
  }),
  'label-nameless': (field: string) => ({
    message: `The field ${field} has no display name to show.`,
    fix: 'Give the FieldLabel a displayName.',
  }),
  'loop-key-repeated': (key: string) => ({
    message: `Two rows have the key ${key}.`,
    fix: 'Bind "key" to something that tells the rows apart, such as an id.',
  }),
  'validator-type-unknown': (type: string, known: Iterable<string>) => ({
    message: `NumberValidator cannot read the type "${type}".`,
    fix: didYouMean(type, known),
  }),
  'validator-pattern-invalid': (pattern: string, cause: unknown) => ({
    message: `The pattern ${pattern} cannot be used: ${(cause as Error).message}`,
    cause,
  }),
  'script-missing': (place: string) => ({
    message: `There is no script specification ${place}.`,
    fix: 'A relative path starts from the specification or class of the component that holds the Script.',
  }),
});
