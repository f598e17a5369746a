import { literal } from '../../support/flow/index.js';
import type { InlineUse, RequestCycle, Value } from '../../runtime/index.js';
import { NOT_STORED, type ValueBinding, valueBindingOf } from './bound-property.js';
import type { FieldName } from './field-names.js';
import { type AbstractFormComponent, joinForm } from './form-component.js';
import { CONTROLS_IF_ANY, NAME_FIELD } from './form-internals.js';
import { Form } from './form.js';
import { printed } from './field-markup.js';

// A stock field becomes a part of its template's function. There it is named by the same methods of the form, and converts
// its value by the same functions, as when it renders itself. Only its markup is written a second way, and only for the
// plain case: a field that has an error, or whose form fills the query, is left to its instance.

/** What one kind of field does once it has its name. Without one of them, that pass is left to the instance. */
export interface FieldCode {
  readonly render?: ((field: InlineField) => void) | undefined;
  /** Runs only while the field is enabled. */
  readonly rewind?: ((field: InlineField) => void) | undefined;
  /** Runs before the field is named. */
  readonly prepare?: (instance: Value) => void;
}

/** A name that is markup as it stands, in every character set. */
const PLAIN_NAME = /^[\w$-]+$/;

/** The body of a field's `INLINE`. */
export function inlineField(use: InlineUse, code: FieldCode): boolean {
  const write = use.rewinding ? code.rewind : code.render;
  const id = use.plan.id!;
  if (!write || !PLAIN_NAME.test(id) || (!use.rewinding && use.has('autofocus'))) return false;
  const form = use.local(
    use.rewinding
      ? use.apply(submittedForm, use.cycle)
      : use.apply(plainFormFor, use.cycle, literal(id), String(hasOwnTies(use))),
  );
  const writeNamed = (): void => {
    const field = new InlineField(use, form, code);
    if (use.rewinding && use.has('disabled')) use.when(`!${field.parameter('disabled')}`, () => write(field));
    else write(field);
  };
  use.when(`${form} !== null`, writeNamed, () => use.asUsual());
  return true;
}

/**
 * One use of a field, whose parameters have been read and which has been named. As in a writer, each attribute begins
 * with the quote that ends the one before.
 */
export class InlineField {
  readonly instance: Value;
  /** The `ValueBinding` through which it stores its value. */
  readonly valueBinding: Value;
  readonly #name: Value;
  readonly #parameters: ReadonlyMap<string, Value>;

  constructor(
    private readonly use: InlineUse,
    readonly form: Value,
    { prepare }: FieldCode,
  ) {
    this.#parameters = readParameters(use);
    this.instance = use.local(use.instance);
    this.valueBinding = use.constant(valueBindingOf(use.plan));
    prepare?.(this.instance);
    this.#name = use.local(use.apply(nameField, this.instance, form, literal(use.plan.id!), this.valueBinding));
  }

  get name(): Value {
    return `${this.#name}.text`;
  }

  /** The text that was submitted for it, or null. */
  get sent(): Value {
    return `${this.use.cycle}.requestContext.getParameter(${this.name})`;
  }

  /** An object with the values of the parameters that have been read. */
  get parameters(): Value {
    return `{ ${[...this.#parameters].map(([name, value]) => `${literal(name)}: ${value}`).join(', ')} }`;
  }

  parameter(name: string, unbound: Value = 'undefined'): Value {
    return this.#parameters.get(name) ?? unbound;
  }

  /** Opens the tag of a control, which `start` begins, with what `writeNameAttributes` writes. */
  beginControl(start: string): void {
    const { use } = this;
    const ownId = use.has('id') ? literal(use.fixedText('id') ?? '') : 'undefined';
    use.markup(`<${start} name="`);
    use.printMarkup(use.apply(nameAndTies, this.form, this.#name, this.parameter('disabled', 'false'), ownId));
  }

  /** The same for a button, which nothing ties to a Field. */
  beginButton(start: string): void {
    this.use.markup(`<${start} name="`);
    this.use.printMarkup(this.name);
    this.flag('disabled');
  }

  /** Writes an attribute such as `required="required"` if a parameter, by default that of the same name, is true. */
  flag(attribute: string, parameter = attribute): void {
    if (this.use.has(parameter)) this.use.printMarkup(flagMarkup(attribute, this.parameter(parameter)));
  }

  /** Writes the attribute `value`, unless the text is null. */
  value(text: Value): void {
    const { use } = this;
    use.when(`${text} !== null`, () => {
      use.markup('" value="');
      use.printMarkup(use.apply(printed, use.markupWriter, text));
    });
  }
}

/** Reads the bound `in` and `form` parameters as the render of an instance does. */
export function readParameters(use: InlineUse): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const { parameter, isInvariant } of use.connections) {
    const { name, direction } = parameter;
    if (direction === 'form' && use.rewinding) continue;
    values.set(name, isInvariant && use.isFixed(name) ? use.constant(use.fixedValue(name)) : use.read(name));
  }
  return values;
}

/** Whether the tag has attributes that take the place of those by which a Field is tied to its control. */
export function hasOwnTies(use: InlineUse): boolean {
  return use.has('aria-describedby') || (use.has('id') && use.fixedText('id') === undefined);
}

/** Assigns to the parameter `value`, unless the value is `NOT_STORED`. */
export function inlineStore(use: InlineUse, value: Value): void {
  use.when(`${value} !== ${use.constant(NOT_STORED)}`, () => use.write('value', value));
}

/** Makes the enclosing Field that of a group, and gives what ties a button to it; outside a Field, `otherwise`. */
export function groupTiesIn(use: InlineUse, form: Value, otherwise: Value = `''`): Value {
  return use.local(`${form}[${use.constant(CONTROLS_IF_ANY)}]?.scope?.addGroup() ?? ${otherwise}`);
}

/** Code for an attribute such as `checked="checked"`, or for nothing. */
export function flagMarkup(attribute: string, isOn: Value): Value {
  return `(${isOn} ? ${literal(`" ${attribute}="${attribute}`)} : '')`;
}

/** Ends the last attribute, and then the tag after its informal parameters. */
export function endTag(use: InlineUse, end: '>' | '/>'): void {
  use.markup('"');
  use.attributes();
  use.markup(end);
}

/** The form that is being rendered, if the field that asks for this name next will have only its value to show. */
function plainFormFor(cycle: RequestCycle, base: string, hasTies: boolean): Form | null {
  const form = stockNamingForm(cycle);
  const controls = form?.[CONTROLS_IF_ANY];
  if (!controls) return form;
  return controls.isPlainFor(form.fieldNames.peek(base).text, hasTies) ? form : null;
}

/** The form that is being rewound, if it is the one that was submitted. */
export function submittedForm(cycle: RequestCycle): Form | null {
  const form = stockNamingForm(cycle);
  return form?.rewinding ? form : null;
}

/** The enclosing form, unless it is of a subclass that names its fields in its own way. */
export function stockNamingForm(cycle: RequestCycle): Form | null {
  const form = Form.get(cycle);
  return form?.getElementId === Form.prototype.getElementId ? form : null;
}

function nameField(field: AbstractFormComponent, form: Form, base: string, binding: ValueBinding): FieldName {
  joinForm(field, form);
  return form[NAME_FIELD](field, base, binding);
}

/** The value of `name` and the attributes that follow it, without the last quote. */
function nameAndTies(form: Form, name: FieldName, disabled: boolean, ownId: string | undefined): string {
  const scope = form[CONTROLS_IF_ANY]?.scope;
  const isLabelled = scope?.addControl() === true;
  if (isLabelled) scope.controlId = ownId ?? name.controlId;
  const writesId = isLabelled && ownId === undefined;
  let markup = writesId && !disabled ? name.withControlId : name.text;
  if (disabled) markup += `" disabled="disabled${writesId ? `" id="${name.controlId}` : ''}`;
  return scope ? markup + scope.describedByHint : markup;
}
