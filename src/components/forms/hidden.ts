import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import {
  type ActionListener,
  type Binding,
  itemsOf,
  type MarkupWriter,
  type RequestCycle,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { AbstractField } from './abstract-field.js';
import { CONTROLS_IF_ANY } from './form-internals.js';
import { requireText } from './text-fields.js';

/** A value that travels with a form. */
@Component({
  allowBody: false,
  allowInformalParameters: false,
  description: 'Carries a value from the render to the submission.',
})
export class Hidden extends AbstractField {
  @Parameter({
    direction: 'custom',
    required: true,
    description: 'The value. A visitor can change a scalar; an object is signed.',
  })
  valueBinding!: Binding;

  @Parameter({ type: JAVA.listener, description: 'Is called when the value has been stored.' })
  listener!: ActionListener | null;

  @Parameter({ direction: 'custom', type: JAVA.string, description: 'The id of the element.' })
  idBinding!: Binding | null;

  @Parameter({ description: 'If false, the value is text and is written as it is. Default: true.' })
  encode: boolean = true;

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const { valueBinding } = this;
    return after(valueBinding.object, (value) => {
      if (this.form![CONTROLS_IF_ANY]?.query) return this.#writeInQuery(value, writer);
      const text = this.encode
        ? cycle.engine.dataSqueezer.squeeze(value, valueBinding.type)
        : requireText(value, valueBinding, 'Hidden');
      return after(this.idBinding?.read('string') ?? null, (id) => this.form!.addHiddenValue(this.name!, id, text));
    });
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    const text = cycle.requestContext.getParameter(name);
    if (text === null && this.encode) throw fault('form-value-missing', this.location, name);
    this.valueBinding.object = this.encode ? cycle.engine.dataSqueezer.unsqueeze(text!) : text;
    return this.listener?.actionTriggered(this, cycle);
  }

  #writeInQuery(value: unknown, writer: MarkupWriter): void {
    for (const item of itemsOf(value)) {
      this.beginInput(writer, 'hidden');
      writer.attribute('value', item instanceof Date ? item.toISOString() : String(item));
    }
  }
}
