import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import { BigDecimal } from '../../java/index.js';
import {
  type Binding,
  INLINE,
  type InlineUse,
  type MarkupWriter,
  type RequestCycle,
  type TemplateTag,
  templateTagOf,
  type Value,
  warnInDevelopment,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { finishTag } from '../render-element.js';
import { AbstractField } from './abstract-field.js';
import { boundPropertyOf, NOT_STORED } from './bound-property.js';
import { DISABLED } from './form-component.js';
import { TEXT_TYPE } from './form-internals.js';
import { heldTypeOf } from './held-type.js';
import { endTag, type InlineField, inlineField, inlineStore } from './inline-field.js';
import { fixedInputTypeOf, inputTypeOf, TypedInput } from './typed-input.js';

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
      if (text !== null && showsValue(type, templateTagOf(this))) writer.attribute('value', text);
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
    const type = fixedInputTypeOf(use);
    if (!type) return false;
    const input = use.tag.modern ? use.constant(TypedInput.of(type)) : undefined;
    return inlineField(use, {
      render: (field) =>
        inlineTextInput(use, field, type, () => {
          const value = use.evaluate('value');
          return use.local(
            input ? `${input}.textOf(${field.instance}, ${value})` : use.apply(classicTextOf, field.instance, value),
          );
        }),
      rewind: (field) => {
        if (!input) return use.write('value', field.sent);
        const valueType = use.has('valueType') ? `${field.instance}.getBinding('valueType')` : 'null';
        inlineStore(
          use,
          use.local(`${input}.valueFor(${field.instance}, ${field.sent}, ${field.valueBinding}, ${valueType})`),
        );
      },
    });
  }

  /** @internal */
  override [TEXT_TYPE](): string {
    return inputTypeOf(this, this.getBinding('type'));
  }

  protected readValue(): MaybePromise<string | null> {
    return after(this.valueBinding.object, (value) =>
      templateTagOf(this).modern ? TypedInput.of(this[TEXT_TYPE]()).textOf(this, value) : classicTextOf(this, value),
    );
  }

  protected updateValue(text: string | null): void {
    const value = templateTagOf(this).modern ? TypedInput.of(this[TEXT_TYPE]()).valueFor(this, text) : text;
    if (value !== NOT_STORED) this.valueBinding.object = value;
  }
}

/** Writes what `AbstractTextField.renderField` does. */
export function inlineTextInput(use: InlineUse, field: InlineField, type: string, readText: () => Value): void {
  field.beginControl(`input type="${type}"`);
  const text = readText();
  if (showsValue(type, use.tag)) field.value(text);
  endTag(use, '/>');
}

function showsValue(type: string, { modern }: TemplateTag): boolean {
  return type !== 'password' || !modern;
}

function classicTextOf(field: TextField, value: unknown): string | null {
  if (typeof value === 'string') return value;
  if ((value === null || value === undefined) && field.page.engine.development) warnOfNumber(field);
  // Applications from before 3.0's release bind one here, and unlike a number it has only one text.
  if (value instanceof BigDecimal) return value.toString();
  return requireText(value, field.valueBinding, 'TextField');
}

/** While it is null, nothing else shows that the property is about to get text. A Java type converts it. */
function warnOfNumber(field: TextField): void {
  const held = field.valueBinding.type === undefined && heldTypeOf(boundPropertyOf(field));
  if (held === 'Number' || held === 'BigInt')
    warnInDevelopment(field, fault('field-number-as-text', field.valueBinding.location));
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

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    return inlineField(use, {
      render: (field) => {
        const text = field.parameter('value');
        field.beginControl('textarea');
        endTag(use, '>');
        use.when(use.apply(startsWithLineEnd, text), () => use.markup('\n'));
        use.print(text);
        use.markup('</textarea>');
      },
      rewind: (field) => use.write('value', use.tag.modern ? use.apply(withLineFeeds, field.sent) : field.sent),
    });
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    writer.begin('textarea');
    this.writeNameAttributes(writer);
    return after(finishTag(this, writer, cycle), () => {
      if (startsWithLineEnd(this.value)) writer.println();
      writer.print(this.value);
      writer.end();
    });
  }

  protected rewindField(cycle: RequestCycle, name: string): void {
    const text = cycle.requestContext.getParameter(name);
    this.value = templateTagOf(this).modern ? withLineFeeds(text) : text;
  }
}

/** Browsers drop a line end that follows the tag of a `textarea`, so such text needs another before it. */
function startsWithLineEnd(text: string | null): boolean {
  return text?.[0] === '\n' || text?.[0] === '\r';
}

function withLineFeeds(text: string | null): string | null {
  return text?.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

export function requireText(value: unknown, binding: Binding, type: string): string | null {
  if (value === null || value === undefined || typeof value === 'string') return value ?? null;
  throw fault('parameter-not-text', binding.location, 'value', type);
}
