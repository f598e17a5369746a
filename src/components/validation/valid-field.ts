import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise, recover } from '../../support/flow/index.js';
import {
  type AbstractComponent,
  HOLDS_PARAMETERS,
  INLINE,
  type InlineUse,
  type MarkupWriter,
  type RequestCycle,
  stateOf,
  type Value,
  withWrites,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import type { Form } from '../forms/form.js';
import { CONTROLS_IF_ANY, TEXT_TYPE } from '../forms/form-internals.js';
import { inlineField } from '../forms/inline-field.js';
import { AbstractTextField, inlineTextInput, TYPE } from '../forms/text-fields.js';
import { fixedInputTypeOf, inputTypeOf } from '../forms/typed-input.js';
import { Body } from '../html/body.js';
import { scriptLiteral } from '../html/page-scripts.js';
import { JAVA } from '../java-types.js';
import { BaseValidator, contributesNothing, SERVE_PAGE } from './base-validator.js';
import { marksOnlyErrors, type ValidationDelegate } from './validation-delegate.js';
import { type Validator, ValidatorException } from './validator.js';

const FOCUSED = 'org.apache.tapestry.valid.focused-field';

const TAKE_VALIDATOR = Symbol('take validator');

/** The base of a text field whose value goes through a validator, which it may make for itself. */
@Component({
  parameters: {
    displayName: {
      type: JAVA.string,
      direction: 'auto',
      required: true,
      description: 'What labels and messages call the field.',
    },
  },
})
export abstract class AbstractValidField extends AbstractTextField {
  /** The value to show and to store, which may be read as a promise. */
  abstract value: unknown;
  abstract readonly validator: MaybePromise<Validator | null>;
  #validator!: Validator;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    delegateOf(this.getForm(cycle), this);
    return after(this.validator, (validator) => {
      this[TAKE_VALIDATOR](validator);
      return super.renderComponent(writer, cycle);
    });
  }

  /** @internal */
  [TAKE_VALIDATOR](validator: Validator | null): void {
    if (!validator) throw fault('parameter-null', this.location, 'validator', this.specification.name);
    this.#validator = validator;
    if (validator instanceof BaseValidator) validator[SERVE_PAGE](this.page);
  }

  protected override renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const delegate = this.form!.delegate!;
    const prefix = delegate.writePrefix(writer, cycle, this, this.#validator);
    const input = after(prefix, () => super.renderField(writer, cycle));
    return after(input, () => delegate.writeSuffix(writer, cycle, this, this.#validator));
  }

  protected override beforeCloseTag(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const contributed = this.#validator.renderValidatorContribution(this, writer, cycle);
    return after(contributed, () => this.form!.delegate!.writeAttributes(writer, cycle, this, this.#validator));
  }

  protected readValue(): MaybePromise<string | null> {
    const delegate = this.form!.delegate!;
    if (delegate.isInError()) {
      this.#focus();
      return delegate.fieldInputValue;
    }
    const shown = after(this.value, (value) => this.#validator.toString(this, value ?? null));
    return after(shown, (text) => {
      if (this.#validator.required && !text?.trim()) this.#focus();
      return text ?? null;
    });
  }

  protected updateValue(text: string | null): MaybePromise<void> {
    const delegate = this.form!.delegate!;
    delegate.recordFieldInputValue(text);
    return recover(
      () =>
        after(this.#validator.toObject(this, text), (value) => {
          this.value = value;
        }),
      (error) => {
        if (!(error instanceof ValidatorException)) throw error;
        delegate.record(error);
      },
    );
  }

  /** The first field with an error gets the focus; without errors, the first required one that is empty. */
  #focus(): void {
    const cycle = this.page.requestCycle;
    const [body, delegate] = [Body.get(cycle), this.form!.delegate!];
    // A modern form gives the focus to its first bad field, of whatever kind.
    if (!body || this.disabled || (this.form![CONTROLS_IF_ANY]?.modern && delegate.hasErrors)) return;
    const urgency = delegate.isInError() ? 2 : 1;
    if (urgency <= Number(cycle.getAttribute(FOCUSED))) return;
    cycle.setAttribute(FOCUSED, urgency);
    const field = `document.querySelector(${scriptLiteral(`form[name="${this.form!.name}"] input[name="${this.name}"]`)})`;
    body.addInitializationScript(`for (const field of [${field}]) field?.focus(), field?.select();`);
  }
}

/** A text field whose `Validator` converts and checks its value, and reports to the form's delegate. */
@Component({
  parameters: { type: TYPE },
  description: 'Edits a value as text, through a validator. The form needs a delegate.',
})
export class ValidField extends AbstractValidField {
  @Parameter({
    direction: 'auto',
    required: true,
    description: 'The value to show and to store. Bad input leaves it as it is.',
  })
  value: unknown;

  @Parameter({
    direction: 'auto',
    type: 'org.apache.tapestry.valid.IValidator',
    required: true,
    description: 'Checks and converts the text.',
  })
  validator!: MaybePromise<Validator | null>;

  /** @internal Its validator and the delegate are given the instance, so its own methods convert the value. */
  static readonly [HOLDS_PARAMETERS] = true;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    const type = fixedInputTypeOf(use);
    if (!type) return false;
    const readText = (field: ValidField): MaybePromise<string | null> => field.readValue();
    const renderDecorated = (field: ValidField, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> =>
      field.renderField(writer, cycle);
    const store = (field: ValidField, text: string | null): MaybePromise<void> =>
      withWrites(stateOf(field).page, field.updateValue(text));
    let validator: Value;
    return inlineField(use, {
      prepare: (instance) => {
        use.local(use.apply(delegateOf, `${instance}.getForm(${use.cycle})`, instance));
        validator = use.read('validator');
        use.local(`${instance}[${use.constant(TAKE_VALIDATOR)}](${validator})`);
      },
      render: (field) =>
        use.when(
          use.apply(isUndecorated, `${field.form}.delegate`, validator),
          () => inlineTextInput(use, field, type, () => use.call(readText, field.instance)),
          () => use.callWriting(renderDecorated, field.instance, use.markupWriter, use.cycle),
        ),
      rewind: (field) => use.call(store, field.instance, field.sent),
    });
  }

  /** @internal */
  override [TEXT_TYPE](): string {
    return inputTypeOf(this, this.getBinding('type'));
  }
}

/** Whether neither of them will write anything for the current field. */
function isUndecorated(delegate: ValidationDelegate, validator: Validator): boolean {
  return marksOnlyErrors(delegate) && !delegate.isInError() && contributesNothing(validator);
}

export function delegateOf(form: Form, component: AbstractComponent): ValidationDelegate {
  if (!form.delegate)
    throw fault('form-delegate-missing', component.location, component.specification.name, form.extendedId);
  return form.delegate;
}
