import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { MaybePromise } from '../../support/flow/index.js';
import { type MarkupWriter, type RequestCycle, type UploadFile, warnInDevelopment } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { finishTag } from '../render-element.js';
import { AbstractField } from './abstract-field.js';
import { isOn } from './flag.js';
import { DISABLED } from './form-component.js';
import { QUERY_ROLE, type QueryRole } from './form-internals.js';

/** A field for files. */
@Component({
  allowBody: false,
  reservedParameters: ['type', 'name'],
  parameters: {
    disabled: DISABLED,
    files: {
      direction: 'custom',
      description: 'In place of file: is set to a list of the chosen files, which may be empty.',
    },
    multiple: {
      direction: 'custom',
      type: 'boolean',
      description: 'Whether several files can be chosen. Default: true with files.',
    },
  },
  description: 'Lets the visitor send a file, or several.',
})
export class Upload extends AbstractField {
  @Parameter({
    direction: 'form',
    type: 'org.apache.tapestry.request.IUploadFile',
    description: 'Is set to the file, which lasts until the request ends. Its fileName is empty if none was chosen.',
  })
  file!: UploadFile | null;

  /** @internal */
  override get [QUERY_ROLE](): QueryRole {
    return 'unfit';
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const takesList = this.getBinding('files') !== null;
    if (takesList === (this.getBinding('file') !== null)) throw fault('upload-target-unclear', this.location);
    const multiple = this.getBinding('multiple');
    const wantsSeveral = multiple ? isOn(multiple) : takesList;
    if (wantsSeveral && !takesList) warnInDevelopment(this, fault('upload-multiple-dropped', multiple!.location));
    this.form!.setEncodingType('multipart/form-data');
    this.beginInput(writer, 'file');
    if (wantsSeveral && takesList) writer.attributeRaw('multiple', 'multiple');
    return finishTag(this, writer, cycle);
  }

  protected rewindField({ requestContext }: RequestCycle, name: string): void {
    const file = requestContext.getUploadFile(name);
    const files = requestContext.getUploadFiles?.(name) ?? (file ? [file] : []);
    const chosen = files.filter(({ fileName, size }) => fileName !== '' || size > 0);
    const list = this.getBinding('files');
    if (list) list.object = chosen;
    else if (chosen.length > 1) throw fault('upload-files-surplus', this.location, name);
    else this.file = file;
  }
}
