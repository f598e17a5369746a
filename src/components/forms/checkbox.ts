import { Component, Parameter } from '../../decorators/index.js';
import type { MaybePromise } from '../../flow/index.js';
import type { MarkupWriter, RequestCycle } from '../../runtime/index.js';
import { finishTag } from '../render-element.js';
import { AbstractField } from './abstract-field.js';
import { DISABLED } from './form-component.js';

@Component({
  allowBody: false,
  reservedParameters: ['type', 'checked', 'name'],
  parameters: { disabled: DISABLED },
  description: 'Edits a boolean.',
})
export class Checkbox extends AbstractField {
  @Parameter({ direction: 'form', required: true, description: 'The value to show and to store.' })
  selected!: boolean;

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    this.beginInput(writer, 'checkbox');
    if (this.selected) writer.attributeRaw('checked', 'checked');
    return finishTag(this, writer, cycle);
  }

  protected rewindField(cycle: RequestCycle, name: string): void {
    this.selected = cycle.requestContext.getParameter(name) !== null;
  }
}
