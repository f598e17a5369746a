import type { Report } from '../../support/diagnostics/index.js';
import type { BindingDeclaration } from '../model/index.js';
import { named, readEach, requiredValue, stated } from './declaration-parts.js';
import type { LocatedText, XmlElement } from './document/index.js';

interface BindingForm {
  readonly kind: BindingDeclaration['kind'];
  value(element: XmlElement): LocatedText;
}

const EXPRESSION: BindingForm = { kind: 'expression', value: (element) => requiredValue(element, 'expression') };
const MESSAGE: BindingForm = { kind: 'message', value: (element) => element.required('key') };

const FORMS: Readonly<Record<string, BindingForm>> = {
  binding: EXPRESSION,
  'set-property': EXPRESSION,
  'message-binding': MESSAGE,
  'string-binding': MESSAGE,
  'set-message-property': MESSAGE,
  'set-string-property': MESSAGE,
  'static-binding': { kind: 'literal', value: (element) => requiredValue(element, 'value') },
  'inherited-binding': { kind: 'inherited', value: (element) => element.required('parameter-name') },
  'field-binding': { kind: 'expression', value: (element) => staticFieldExpression(element.required('field-name')) },
  // Not trimmed: the indentation of a script's first line has a meaning in Python.
  'listener-binding': { kind: 'listener', value: (element) => element.body },
};

/** The bindings of a `<component>`, or the initializers of a `<bean>`, in the order of the file. */
export function readBindings(holder: XmlElement, report: Report): BindingDeclaration[] {
  return readEach(holder.children(...Object.keys(FORMS)), report, (element) => {
    const form = FORMS[element.name]!;
    const value = form.value(element);
    return stated({
      ...named(element),
      kind: form.kind,
      value: value.text,
      valueLocation: value.locationAt(0),
      language: element.attribute('language'),
    });
  });
}

function staticFieldExpression(field: LocatedText): LocatedText {
  const dot = field.text.lastIndexOf('.');
  const className = field.text.slice(0, dot);
  const qualified = className.includes('.') ? className : `java.lang.${className}`;
  return { text: `@${qualified}@${field.text.slice(dot + 1)}`, locationAt: () => field.locationAt(0) };
}
