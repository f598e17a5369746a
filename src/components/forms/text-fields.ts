import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import { BigDecimal } from '../../java/index.js';
import {
  type Binding,
  INLINE,
  type InlineUse,
  type MarkupWriter,
  type RequestCycle,
  templateTagOf,
  warnInDevelopment,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { finishTag } from '../render-element.js';
import { AbstractField } from './abstract-field.js';
import { boundPropertyOf } from './bound-property.js';
import { DISABLED } from './form-component.js';
import { TEXT_TYPE } from './form-internals.js';
import { heldTypeOf } from './held-type.js';
import { inlineInput } from './inline-input.js';
import { inputTypeOf, TypedInput } from './typed-input.js';

/** The `type` parameter of a text field. */
export const TYPE = {
  direction: 'custom',
  type: JAVA.string,
  description: 'In a modern template, any text, number or time type of HTML. A password is never written back.',
} as const;

/** The base of a one-line text field. */
@Component({ allowBody: false, reservedParameters: ['name', 'type', 'value'], parameters: { disabled: DISABLED } })
export abstract class AbstractTextField extends AbstractField {
  @Parameter({ description: 'Whether it is a password field.' })
  hidden!: boolean;

  /** The text to show. */
  protected abstract readValue(): MaybePromise<string | null>;

  /** Takes the text that was submitted. */
  protected abstract updateValue(text: string | null): MaybePromise<void>;

  /** May write more attributes. */
  protected beforeCloseTag(_writer: MarkupWriter, _cycle: RequestCycle): MaybePromise<void> {}

  /** @internal */
  [TEXT_TYPE](): string {
    return this.hidden ? 'password' : 'text';
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const type = this[TEXT_TYPE]();
    this.beginInput(writer, type);
    const attributes = after(this.readValue(), (text) => {
      if (text !== null && (type !== 'password' || !templateTagOf(this).modern)) writer.attribute('value', text);
      return this.renderInformalParameters(writer, cycle);
    });
    return after(attributes, () => after(this.beforeCloseTag(writer, cycle), () => writer.closeTag()));
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    return this.updateValue(cycle.requestContext.getParameter(name));
  }
}

/** A field for one line of text. */
@Component({
  parameters: {
    type: TYPE,
    timeZone: {
      direction: 'custom',
      type: JAVA.string,
      description: 'The zone in which a Date is shown and read, such as Europe/Paris. Default: UTC.',
    },
    valueType: {
      direction: 'custom',
      type: JAVA.string,
      description: 'Date, string, number or bigint, where the property does not tell what it holds.',
    },
  },
  description: 'Edits one line of text, and in a modern template also a number or a time.',
})
export class TextField extends AbstractTextField {
  @Parameter({ direction: 'custom', type: JAVA.string, required: true, description: 'The value to show and to store.' })
  valueBinding!: Binding;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    const type = use.has('type') ? use.fixedText('type') : 'text';
    const isPlain = type === 'text' || (use.tag.modern && /^(?:search|tel|email|url|number)$/.test(type ?? ''));
    if (!isPlain || use.has('hidden')) return false;
    const textOf = (field: TextField, value: unknown): string | null =>
      typeof value === 'string' ? value : field.#textOf(value);
    return inlineInput(use, type!, () => {
      const text = use.call(textOf, use.instance, use.evaluate('value'));
      use.when(`${text} !== null`, () => {
        use.markup(' value="');
        use.print(text);
        use.markup('"');
      });
    });
  }

  /** @internal */
  override [TEXT_TYPE](): string {
    return inputTypeOf(this, this.getBinding('type'));
  }

  protected readValue(): MaybePromise<string | null> {
    return after(this.valueBinding.object, (value) => this.#textOf(value));
  }

  protected updateValue(text: string | null): void {
    if (templateTagOf(this).modern) this.#typed().store(text);
    else this.valueBinding.object = text;
  }

  #textOf(value: unknown): string | null {
    if (templateTagOf(this).modern) return this.#typed().textOf(value);
    if ((value === null || value === undefined) && this.page.engine.development) this.#warnOfNumber();
    // Applications from before 3.0's release bind one here, and unlike a number it has only one text.
    if (value instanceof BigDecimal) return value.toString();
    return requireText(value, this.valueBinding, 'TextField');
  }

  #typed(): TypedInput {
    return new TypedInput(this, this[TEXT_TYPE](), this.valueBinding);
  }

  /** While it is null, nothing else shows that the property is about to get text. A Java type converts it. */
  #warnOfNumber(): void {
    const held = this.valueBinding.type === undefined && heldTypeOf(boundPropertyOf(this));
    if (held === 'Number' || held === 'BigInt')
      warnInDevelopment(this, fault('field-number-as-text', this.valueBinding.location));
  }
}

/** A field for several lines of text. */
@Component({
  allowBody: false,
  reservedParameters: ['name'],
  parameters: { disabled: DISABLED },
  description: 'Edits text of several lines.',
})
export class TextArea extends AbstractField {
  @Parameter({ direction: 'form', type: JAVA.string, required: true, description: 'The text to show and to store.' })
  value!: string | null;

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    writer.begin('textarea');
    this.writeNameAttributes(writer);
    return after(finishTag(this, writer, cycle), () => {
      // Browsers drop a line end that follows the tag.
      if (this.value !== null && /^[\r\n]/.test(this.value)) writer.println();
      writer.print(this.value);
      writer.end();
    });
  }

  protected rewindField(cycle: RequestCycle, name: string): void {
    const text = cycle.requestContext.getParameter(name);
    this.value = text !== null && templateTagOf(this).modern ? text.replace(/\r\n?/g, '\n') : text;
  }
}

export function requireText(value: unknown, binding: Binding, type: string): string | null {
  if (value === null || value === undefined || typeof value === 'string') return value ?? null;
  throw fault('parameter-not-text', binding.location, 'value', type);
}
