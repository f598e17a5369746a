import { Component, Parameter } from '../../decorators/index.js';
import type { MaybePromise } from '../../flow/index.js';
import type { MarkupWriter, RequestCycle, UploadFile } from '../../runtime/index.js';
import { finishTag } from '../render-element.js';
import { AbstractField } from './abstract-field.js';
import { DISABLED } from './form-component.js';

@Component({
  allowBody: false,
  reservedParameters: ['type', 'name'],
  parameters: { disabled: DISABLED },
  description: 'Lets the visitor send a file.',
})
export class Upload extends AbstractField {
  @Parameter({
    direction: 'form',
    type: 'org.apache.tapestry.request.IUploadFile',
    required: true,
    description: 'Is set to the file, which lasts until the request ends. Its fileName is empty if none was chosen.',
  })
  file!: UploadFile | null;

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    this.form!.setEncodingType('multipart/form-data');
    this.beginInput(writer, 'file');
    return finishTag(this, writer, cycle);
  }

  protected rewindField(cycle: RequestCycle, name: string): void {
    this.file = cycle.requestContext.getUploadFile(name);
  }
}
