import { Component, Parameter } from '../../decorators/index.js';
import { after, type MaybePromise } from '../../flow/index.js';
import type { Binding, MarkupWriter, RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { finishTag } from '../render-element.js';
import { AbstractField } from './abstract-field.js';
import { DISABLED } from './form-component.js';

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

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    this.beginInput(writer, this.hidden ? 'password' : 'text');
    const attributes = after(this.readValue(), (text) => {
      if (text !== null) writer.attribute('value', text);
      return this.renderInformalParameters(writer, cycle);
    });
    return after(attributes, () => after(this.beforeCloseTag(writer, cycle), () => writer.closeTag()));
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    return this.updateValue(cycle.requestContext.getParameter(name));
  }
}

@Component({ description: 'Edits one line of text.' })
export class TextField extends AbstractTextField {
  @Parameter({ direction: 'custom', type: JAVA.string, required: true, description: 'The text to show and to store.' })
  valueBinding!: Binding;

  protected readValue(): MaybePromise<string | null> {
    return after(this.valueBinding.object, (value) => requireText(value, this.valueBinding, 'TextField'));
  }

  protected updateValue(text: string | null): void {
    this.valueBinding.object = text;
  }
}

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
    this.value = cycle.requestContext.getParameter(name);
  }
}

export function requireText(value: unknown, binding: Binding, type: string): string | null {
  if (value === null || value === undefined || typeof value === 'string') return value ?? null;
  throw fault('parameter-not-text', binding.location, 'value', type);
}
