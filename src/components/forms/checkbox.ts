import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import { INLINE, type InlineUse, type MarkupWriter, type RequestCycle } from '../../runtime/index.js';
import { finishTag } from '../render-element.js';
import { AbstractField } from './abstract-field.js';
import { DISABLED } from './form-component.js';
import { CONTROLS_IF_ANY } from './form-internals.js';
import { endTag, inlineField } from './inline-field.js';

/** A checkbox for a boolean. */
@Component({
  allowBody: false,
  reservedParameters: ['type', 'checked', 'name'],
  parameters: { disabled: DISABLED },
  description: 'Edits a boolean.',
})
export class Checkbox extends AbstractField {
  @Parameter({ direction: 'form', required: true, description: 'The value to show and to store.' })
  selected!: boolean;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    return inlineField(use, {
      render: (field) => {
        field.beginControl('input type="checkbox"');
        field.flag('checked', 'selected');
        endTag(use, '/>');
      },
      rewind: (field) => use.write('selected', `${field.sent} !== null`),
    });
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    this.beginInput(writer, 'checkbox');
    if (this.selected) writer.attributeRaw('checked', 'checked');
    const query = this.form![CONTROLS_IF_ANY]?.query;
    if (!query?.needsFalse(this.name!, this.selected)) return finishTag(this, writer, cycle);
    return after(finishTag(this, writer, cycle), () => {
      this.beginInput(writer, 'hidden');
      writer.attribute('value', 'false');
    });
  }

  protected rewindField(cycle: RequestCycle, name: string): void {
    this.selected = cycle.requestContext.getParameter(name) !== null;
  }
}
