import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { Location } from '../../support/diagnostics/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import {
  type Binding,
  INLINE,
  type InlineUse,
  type MarkupWriter,
  type RequestCycle,
  type TemplateTag,
  templateTagOf,
  type Value,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { formMessage } from '../validation/form-messages.js';
import { ValidationConstraint } from '../validation/validator.js';
import { AbstractField } from './abstract-field.js';
import { boundPropertyOf, currentValueOf, keepValue, NOT_STORED, type ValueBinding } from './bound-property.js';
import { ChoiceOffer, type ChoiceParameters, fixedLookOf, type Look } from './choice-offer.js';
import type { ChoiceOption, OptionReader } from './choice-options.js';
import { DISABLED } from './form-component.js';
import { CONTROLS_IF_ANY } from './form-internals.js';
import { type HeldType, heldTypeOf, typeOfValue } from './held-type.js';
import { endTag, flagMarkup, groupTiesIn, type InlineField, inlineField, inlineStore } from './inline-field.js';

/** A field that chooses among the items of a list. It compares them by key, and takes only what it offered. */
@Component({
  allowBody: false,
  reservedParameters: ['name'],
  parameters: { disabled: DISABLED },
  description:
    'Lets the visitor choose one or several items of a list, in a select or with radio buttons or checkboxes.',
})
export class Choice extends AbstractField {
  @Parameter({ required: true, description: 'A list of items, or a map from values to their labels.' })
  options: unknown;

  @Parameter({
    direction: 'custom',
    required: true,
    description: 'The chosen item, or with multiple a list of them. A property that holds keys gets keys.',
  })
  valueBinding!: Binding;

  @Parameter({ description: 'The property or function that tells items apart. Default: id, or the item as text.' })
  key: OptionReader;

  @Parameter({ description: 'The property or function that names an item. Default: the item as text, label or name.' })
  label: OptionReader;

  @Parameter({ type: JAVA.string, description: 'The label of a first option that stands for null.' })
  blank!: string | null;

  @Parameter({ description: 'Whether several can be chosen. Checkboxes imply it.' })
  multiple!: boolean;

  @Parameter({ type: JAVA.string, description: 'select (default), radio or checkbox.' })
  as!: string | null;

  @Parameter({ description: 'Whether the browser asks for a choice. It cannot with checkboxes.' })
  required!: boolean;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    const look = fixedLookOf(use.plan);
    const render = (field: InlineField): void => {
      const offer = use.local(use.apply(offerOf, field.parameters, use.location));
      if (look === 'select') inlineSelect(use, field, offer);
      else inlineInputs(use, field, offer, look!);
    };
    const rewind = (field: InlineField): void => {
      const offer = use.local(use.apply(offerOf, field.parameters, use.location));
      const value = use.local(use.apply(valueFor, field.instance, offer, field.name, use.cycle, field.valueBinding));
      inlineStore(use, value);
    };
    return inlineField(use, { render: look && render, rewind });
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const offer = offerOf(this, this.location);
    return after(this.valueBinding.object, (value) =>
      offer.look === 'select'
        ? this.#writeSelect(offer.optionsMarkup(value, writer), writer, cycle)
        : this.#writeInputs(offer.look, offer.shown, offer.chosenIn(value), writer, cycle),
    );
  }

  protected rewindField(cycle: RequestCycle, name: string): void {
    const value = valueFor(this, offerOf(this, this.location), name, cycle);
    if (value !== NOT_STORED) this.valueBinding.object = value;
  }

  #writeSelect(options: string, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    writer.begin('select');
    this.writeNameAttributes(writer);
    if (this.multiple) writer.attributeRaw('multiple', 'multiple');
    if (this.required) writer.attributeRaw('required', 'required');
    return after(this.renderInformalParameters(writer, cycle), () => {
      writer.printRaw(`${options}\n`);
      writer.end('select');
    });
  }

  #writeInputs(
    type: Look,
    options: readonly ChoiceOption[],
    isChosen: (sent: string) => boolean,
    writer: MarkupWriter,
    cycle: RequestCycle,
  ): MaybePromise<void> {
    const controls = this.form![CONTROLS_IF_ANY];
    const tag = groupElementOf(templateTagOf(this));
    writer.begin(tag);
    if (controls?.scope) controls.scope.isGroup = true;
    else if (!this.getBinding('role')) writer.attribute('role', roleOf(type));
    return after(this.renderInformalParameters(writer, cycle), () => {
      for (const { sent, label } of options) {
        writer.println();
        writer.begin('label');
        writer.beginEmpty('input');
        writer.attribute('type', type);
        writer.attribute('name', this.name);
        writer.attribute('value', sent);
        if (isChosen(sent)) writer.attributeRaw('checked', 'checked');
        if (this.disabled) writer.attributeRaw('disabled', 'disabled');
        if (this.required && type === 'radio') writer.attributeRaw('required', 'required');
        controls?.writeAttributes(this, type, writer, null);
        writer.print(` ${label}`);
        writer.end('label');
      }
      writer.println();
      writer.end(tag);
    });
  }
}

function inlineSelect(use: InlineUse, field: InlineField, offer: Value): void {
  const options = use.local(`${offer}.optionsMarkup(${use.evaluate('value')}, ${use.markupWriter})`);
  field.beginControl('select');
  field.flag('multiple');
  field.flag('required');
  endTag(use, '>');
  use.printMarkup(options);
  use.markup('\n</select>');
}

function inlineInputs(use: InlineUse, field: InlineField, offer: Value, look: Look): void {
  const tag = groupElementOf(use.tag);
  const isChosen = use.local(`${offer}.chosenIn(${use.evaluate('value')})`);
  const ties = groupTiesIn(use, field.form, 'null');
  use.markup(`<${tag}`);
  if (!use.has('role')) use.when(`${ties} === null`, () => use.markup(` role="${roleOf(look)}"`));
  use.attributes();
  use.markup('>');
  const flags = look === 'radio' ? ['disabled', 'required'] : ['disabled'];
  const attributes = [...flags.map((name) => flagMarkup(name, field.parameter(name))), `(${ties} ?? '')`].join(' + ');
  use.printMarkup(`${offer}.inputsMarkup(${isChosen}, ${field.name}, ${attributes}, ${use.markupWriter})`);
  use.markup(`\n</${tag}>`);
}

function groupElementOf({ name = 'div' }: TemplateTag): string {
  return /^(?:select|input|label|template|ul|ol)$/i.test(name) ? 'div' : name;
}

function roleOf(look: Look): string {
  return look === 'radio' ? 'radiogroup' : 'group';
}

function offerOf(parameters: ChoiceParameters, location: Location): ChoiceOffer {
  return new ChoiceOffer(parameters, location);
}

/** What to store for the options that were submitted. */
function valueFor(
  field: Choice,
  offer: ChoiceOffer,
  name: string,
  cycle: RequestCycle,
  binding?: ValueBinding,
): unknown {
  const { options } = offer;
  const sent = cycle.requestContext.getParameters(name) ?? [];
  const bound = boundPropertyOf(field, binding);
  const held = heldTypeOf(bound);
  if (offer.isMultiple) {
    if (!sent.every((one) => options.get(one))) return refuse(field, name);
    const chosen = [...new Set(sent)].map((one) => valueOf(options.get(one)!, held));
    return bound && currentValueOf(bound) instanceof Set ? new Set(chosen) : chosen;
  }
  // A browser sends nothing for radio buttons of which none was ever chosen, or for an empty select.
  if (sent[0] === undefined) {
    keepValue(field);
    return NOT_STORED;
  }
  const option = options.get(sent[0]);
  if (option) return valueOf(option, held);
  return sent[0] === '' && offer.blank !== null ? null : refuse(field, name);
}

/** An option may have gone since the form was shown. That is the field's error wherever one will be seen. */
function refuse(field: Choice, name: string): symbol {
  const controls = field.form![CONTROLS_IF_ANY];
  if (!controls) throw fault('form-value-invalid', field.location, name);
  controls.refuse(field, null, formMessage(field.page, 'choose-option'), ValidationConstraint.CONSISTENCY);
  return NOT_STORED;
}

/** What a property gets for an option. The keys of a plain object are text, even where they were written as numbers. */
function valueOf({ item, key }: ChoiceOption, held: HeldType | undefined): unknown {
  const value = held && !typeOfValue(item) ? key : item;
  return held === 'Number' && typeof value === 'string' && String(Number(value)) === value ? Number(value) : value;
}
