import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import { type Binding, itemsOf, type MarkupWriter, type RequestCycle, templateTagOf } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { formMessage } from '../validation/form-messages.js';
import { ValidationConstraint } from '../validation/validator.js';
import { AbstractField } from './abstract-field.js';
import { boundPropertyOf, currentValueOf, keepValue } from './bound-property.js';
import { type ChoiceOption, ChoiceOptions, type OptionReader } from './choice-options.js';
import { DISABLED } from './form-component.js';
import { CONTROLS_IF_ANY } from './form-internals.js';
import { type HeldType, heldTypeOf, typeOfValue } from './held-type.js';

type Look = 'select' | 'radio' | 'checkbox';

const LOOKS = new Map<string, Look>([
  ['select', 'select'],
  ['radio', 'radio'],
  ['radios', 'radio'],
  ['checkbox', 'checkbox'],
  ['checkboxes', 'checkbox'],
]);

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

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const [look, options] = [this.#look, this.#readOptions()];
    return after(this.valueBinding.object, (value) => {
      const chosen = new Set((this.#isMultiple ? [...itemsOf(value)] : [value]).map((one) => options.sentFor(one)));
      const hasBlank = this.blank !== null && !this.#isMultiple && !options.get('');
      const blank: ChoiceOption[] = hasBlank ? [{ item: null, key: null, sent: '', label: this.blank! }] : [];
      const all = [...blank, ...options.all];
      return look === 'select'
        ? this.#writeSelect(all, chosen, writer, cycle)
        : this.#writeInputs(look, all, chosen, writer, cycle);
    });
  }

  protected rewindField(cycle: RequestCycle, name: string): void {
    const options = this.#readOptions();
    const sent = cycle.requestContext.getParameters(name) ?? [];
    const bound = boundPropertyOf(this);
    const held = heldTypeOf(bound);
    const storedFor = (option: ChoiceOption): unknown => valueOf(option, held);
    if (this.#isMultiple) {
      if (!sent.every((one) => options.get(one))) return this.#refuse(name);
      const chosen = [...new Set(sent)].map((one) => storedFor(options.get(one)!));
      this.valueBinding.object = bound && currentValueOf(bound) instanceof Set ? new Set(chosen) : chosen;
      return;
    }
    // A browser sends nothing for radio buttons of which none was ever chosen, or for an empty select.
    if (sent[0] === undefined) return keepValue(this);
    const option = options.get(sent[0]);
    if (!option && (sent[0] !== '' || this.blank === null)) return this.#refuse(name);
    this.valueBinding.object = option ? storedFor(option) : null;
  }

  get #look(): Look {
    const look = LOOKS.get(this.as ?? 'select');
    if (!look) throw fault('field-option-unknown', this.location, 'as', this.as!, ['select', 'radio', 'checkbox']);
    if (look === 'radio' && this.multiple) throw fault('choice-multiple-radios', this.location);
    return look;
  }

  get #isMultiple(): boolean {
    return this.multiple || this.#look === 'checkbox';
  }

  #readOptions(): ChoiceOptions {
    return new ChoiceOptions(this.options, this.key, this.label, this.location);
  }

  /** An option may have gone since the form was shown. That is the field's error wherever one will be seen. */
  #refuse(name: string): void {
    const controls = this.form![CONTROLS_IF_ANY];
    if (!controls) throw fault('form-value-invalid', this.location, name);
    controls.refuse(this, null, formMessage(this.page, 'choose-option'), ValidationConstraint.CONSISTENCY);
  }

  #writeSelect(
    options: ChoiceOption[],
    chosen: Set<string>,
    writer: MarkupWriter,
    cycle: RequestCycle,
  ): MaybePromise<void> {
    writer.begin('select');
    this.writeNameAttributes(writer);
    if (this.multiple) writer.attributeRaw('multiple', 'multiple');
    if (this.required) writer.attributeRaw('required', 'required');
    return after(this.renderInformalParameters(writer, cycle), () => {
      let markup = '\n';
      for (const { sent, label } of options) {
        markup += `<option value="${writer.escape(sent)}"${chosen.has(sent) ? ' selected="selected"' : ''}>${writer.escape(label)}</option>\n`;
      }
      writer.printRaw(markup);
      writer.end('select');
    });
  }

  #writeInputs(
    type: Look,
    options: ChoiceOption[],
    chosen: Set<string>,
    writer: MarkupWriter,
    cycle: RequestCycle,
  ): MaybePromise<void> {
    const controls = this.form![CONTROLS_IF_ANY];
    const { name = 'div' } = templateTagOf(this);
    const tag = /^(?:select|input|label|template|ul|ol)$/i.test(name) ? 'div' : name;
    writer.begin(tag);
    if (controls?.scope) controls.scope.isGroup = true;
    else if (!this.getBinding('role')) writer.attribute('role', type === 'radio' ? 'radiogroup' : 'group');
    return after(this.renderInformalParameters(writer, cycle), () => {
      for (const { sent, label } of options) {
        writer.println();
        writer.begin('label');
        writer.beginEmpty('input');
        writer.attribute('type', type);
        writer.attribute('name', this.name);
        writer.attribute('value', sent);
        if (chosen.has(sent)) writer.attributeRaw('checked', 'checked');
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

/** What a property gets for an option. The keys of a plain object are text, even where they were written as numbers. */
function valueOf({ item, key }: ChoiceOption, held: HeldType | undefined): unknown {
  const value = held && !typeOfValue(item) ? key : item;
  return held === 'Number' && typeof value === 'string' && String(Number(value)) === value ? Number(value) : value;
}
