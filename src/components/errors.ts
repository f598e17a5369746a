import { didYouMean, errorCatalog, sharedWordings } from '../support/diagnostics/index.js';

export const fault = errorCatalog({
  ...sharedWordings,
  'component-misplaced': (type: string, needed: string) => ({
    message: `${type} must be inside ${needed}.`,
    fix: `Enclose it in ${needed}, here or in a component that wraps the page.`,
  }),
  'component-nested': (type: string, outer: string) => ({
    message: `${type} cannot be inside another, and this one is inside ${outer}.`,
    fix: 'Move it out of the other one, which may be in a component that wraps the page.',
  }),
  'loop-not-running': (property: string) => ({
    message: `The ${property} of a Foreach is read while it is not rendering.`,
    fix: `Read it in the body of the loop, or bind the parameter "${property}" to a property.`,
  }),
  'parameter-not-text': (name: string, type: string) => ({
    message: `The parameter "${name}" of ${type} must be text.`,
    fix: 'For a number or a date, make the template modern and give the field a type, or use ValidField with a validator.',
  }),
  'insert-unformattable': (cause: unknown) => ({
    message: `The format cannot write this value: ${(cause as Error).message}`,
    fix: 'Bind "value" to what the format takes, such as a number or a Date, or choose another format.',
    cause,
  }),
  'form-encoding-contested': (wanted: string, set: string) => ({
    message: `One field needs the form to be sent as ${wanted}, and another as ${set}.`,
    fix: 'Put the two fields in separate forms, or have both ask for the same encoding.',
  }),
  'form-value-missing': (name: string) => ({
    message: `The form was sent without its hidden field "${name}".`,
    fix: 'Load the page again. A script that sends the form must send its hidden fields too.',
    status: 400,
  }),
  'form-value-invalid': (name: string) => ({
    message: `The form was sent with a value for "${name}" that it did not offer.`,
    fix: 'Load the page again. If the choices can change meanwhile, give them values that do not depend on their order.',
    status: 400,
  }),
  'form-delegate-missing': (type: string, form: string) => ({
    message: `${type} needs a validation delegate, and the form ${form} has none.`,
    fix: 'Declare a ValidationDelegate bean, and give the form delegate="ognl:beans.delegate".',
  }),
  'form-schema-invalid': () => ({
    message: 'The schema of this form is neither a Standard Schema nor a class with validation decorators.',
    fix: 'Bind it to a class of class-validator, or to a schema of zod, valibot or another library that has the "~standard" property.',
  }),
  'form-schema-library-missing': (type: string) => ({
    message: `The schema ${type} is a class, and class-validator is not installed.`,
    fix: 'Run npm install class-validator class-transformer.',
  }),
  'request-needs-post': (target: string) => ({
    message: `${target} only answers a POST request.`,
    fix: 'Send it from the page that has it. A form that is to be sent by GET says method="get".',
    status: 405,
  }),
  'form-still-running': () => ({
    message: 'This form was submitted before, and that submission has not ended.',
    fix: 'Wait, and send it again.',
    status: 409,
  }),
  'field-type-unknown': (type: string, known: readonly string[]) => ({
    message: `A text field cannot have the type "${type}".`,
    fix: `Use one of ${known.join(', ')}. Checkbox, Choice, Upload and Submit write the other kinds of input.`,
  }),
  'field-type-dropped': (type: string, component: string) => ({
    message: `In a classic template, ${component} drops type="${type}" and shows its text.`,
    fix: `${type === 'password' ? 'Write hidden="true", or make' : 'Make'} the template modern.`,
  }),
  'field-number-as-text': () => ({
    message: 'In a classic template, TextField stores text in this property, which is declared as a number.',
    fix: 'Make the template modern and write type="number", or use ValidField with a NumberValidator.',
  }),
  'field-value-unsuitable': (type: string) => ({
    message: `A field of the type "${type}" cannot edit a Date.`,
    fix: 'Give it type="date" or type="datetime-local".',
  }),
  'field-value-lost': (parameter: string) => ({
    message: `A field stores its value in the parameter "${parameter}", which does not hand it on.`,
    fix: "Declare the parameter with direction: 'auto'.",
  }),
  'field-zone-unknown': (zone: string, known: Iterable<string>) => ({
    message: `There is no time zone "${zone}".`,
    fix: didYouMean(zone, known) ?? 'Use a name such as Europe/Paris.',
  }),
  'field-option-unknown': (parameter: string, value: string, known: readonly string[]) => ({
    message: `The parameter "${parameter}" cannot be "${value}".`,
    fix: `Use one of ${known.join(', ')}.`,
  }),
  'field-not-in-query': (page: string) => ({
    message: `A GET form without a listener fills the query, and this field is bound to no @QueryParam property of ${page}.`,
    fix: 'Put @QueryParam() on the property, or give the form a listener.',
  }),
  'field-unfit-for-query': (type: string) => ({
    message: `A GET form without a listener fills the query, which this ${type} cannot do.`,
    fix: 'Use TextField, Choice, Checkbox and plain buttons in it, or give the form a listener.',
  }),
  'choice-key-repeated': (key: string) => ({
    message: `Two options have the key "${key}".`,
    fix: 'Give "key" the name of a property that tells the options apart, such as id.',
  }),
  'choice-option-unreadable': (parameter: string) => ({
    message: `An option has no ${parameter}.`,
    fix: `Give "${parameter}" the name of a property that every option has.`,
  }),
  'choice-multiple-radios': () => ({
    message: 'Radio buttons cannot choose several options.',
    fix: 'Write as="checkbox", or drop "multiple".',
  }),
  'upload-target-unclear': () => ({
    message: 'Upload needs either "file" or "files".',
    fix: 'Bind "file" for one file, or "files" for a list.',
  }),
  'upload-multiple-dropped': () => ({
    message: '"file" takes one file, so "multiple" is left out.',
    fix: 'Bind "files" to a list instead.',
  }),
  'upload-files-surplus': (name: string) => ({
    message: `The form was sent with several files for "${name}", which takes one.`,
    fix: 'Bind "files" to a list to take them all.',
    status: 400,
  }),
  'submit-body-ignored': () => ({
    message: 'This Submit writes an input element, so the components in its body would never be shown.',
    fix: 'Give the text as "label", or use a button tag in a modern template.',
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
    fix: didYouMean(type, known) ?? 'Name a type of number, such as int, long, double or java.math.BigDecimal.',
  }),
  'validator-pattern-invalid': (pattern: string, cause: unknown) => ({
    message: `The pattern ${pattern} cannot be used: ${(cause as Error).message}`,
    fix: 'Correct the pattern: put a backslash before a special character that is meant as text.',
    cause,
  }),
  'script-missing': (place: string) => ({
    message: `There is no script specification ${place}.`,
    fix: 'A relative path starts from the specification or class of the component that holds the Script.',
  }),
});
