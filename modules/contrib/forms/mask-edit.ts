import {
  after,
  Asset,
  BaseComponent,
  Body,
  Component,
  Embedded,
  type FormComponent,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  type RequestCycle,
  scriptLiteral,
} from 'nest-tapestry';
import { fault } from '../errors.js';

/** A text field whose input follows a mask. */
@Component({
  allowInformalParameters: false,
  template: '<input jwcid="maskEdit"/><input jwcid="maskValue@Hidden" value="ognl:sentMask" encode="false"/>',
  parameters: {
    value: {
      direction: 'custom',
      type: 'java.lang.String',
      required: true,
      description: 'The text to show and to store. The server does not check it against the mask.',
    },
  },
  description: 'A text field that the browser keeps in the shape of a mask. It needs a Body.',
})
export class MaskEdit extends BaseComponent {
  @Parameter({
    type: 'java.lang.String',
    required: true,
    description: '# is a digit, l a letter, a either; L and A are their capitals. Other characters stand as they are.',
  })
  mask!: string | null;

  @Parameter({ description: 'Whether it is shown disabled, and ignored when the form is submitted.' })
  disabled!: boolean;

  /** Tapestry's form has a hidden field for the mask. What comes back in it is not used. */
  sentMask: string | null = null;

  @Embedded({
    id: 'maskEdit',
    type: 'TextField',
    bindings: {
      value: { inherited: 'value' },
      disabled: 'ognl:disabled',
      size: 'ognl:mask.length()',
      maxlength: 'ognl:mask.length()',
    },
  })
  private readonly field!: FormComponent;

  @Asset({ private: 'mask-edit.client.js' })
  private readonly script!: Asset;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (this.mask === null) throw fault('contrib-parameter-null', this.location, 'mask', 'MaskEdit');
    this.sentMask = this.mask;
    return after(super.renderComponent(writer, cycle), () => {
      if (cycle.rewinding) return;
      const body = Body.around(this, cycle);
      const values = [this.field.form!.name, this.field.name, this.mask];
      body.addExternalScript(this.script);
      body.addInitializationScript(`NestTapestryMaskEdit(${values.map(scriptLiteral).join(', ')});`);
    });
  }
}
