import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import {
  type ActionListener,
  type Binding,
  INLINE,
  type InlineUse,
  itemsOf,
  type MarkupWriter,
  type RequestCycle,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { AbstractField } from './abstract-field.js';
import { CONTROLS_IF_ANY } from './form-internals.js';
import { type InlineField, inlineField } from './inline-field.js';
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

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    const render = (field: InlineField): void => {
      const text = use.apply(
        textFor,
        field.instance,
        use.evaluate('value'),
        field.parameter('encode', 'true'),
        use.cycle,
      );
      use.local(`${field.form}.addHiddenValue(${field.name}, null, ${text})`);
    };
    const rewind = (field: InlineField): void => {
      const value = use.apply(valueFor, field.instance, field.sent, field.parameter('encode', 'true'), use.cycle);
      use.write('value', use.local(value));
    };
    return inlineField(use, {
      render: use.has('id') ? undefined : render,
      rewind: use.has('listener') ? undefined : rewind,
    });
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return after(this.valueBinding.object, (value) => {
      if (this.form![CONTROLS_IF_ANY]?.query) return this.#writeInQuery(value, writer);
      const text = textFor(this, value, this.encode, cycle);
      return after(this.idBinding?.read('string') ?? null, (id) => this.form!.addHiddenValue(this.name!, id, text));
    });
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    this.valueBinding.object = valueFor(this, cycle.requestContext.getParameter(name), this.encode, cycle);
    return this.listener?.actionTriggered(this, cycle);
  }

  #writeInQuery(value: unknown, writer: MarkupWriter): void {
    for (const item of itemsOf(value)) {
      this.beginInput(writer, 'hidden');
      writer.attribute('value', item instanceof Date ? item.toISOString() : String(item));
    }
  }
}

function textFor({ valueBinding }: Hidden, value: unknown, encode: boolean, cycle: RequestCycle): string | null {
  return encode
    ? cycle.engine.dataSqueezer.squeeze(value, valueBinding.type)
    : requireText(value, valueBinding, 'Hidden');
}

function valueFor(field: Hidden, text: string | null, encode: boolean, cycle: RequestCycle): unknown {
  if (!encode) return text;
  if (text === null) throw fault('form-value-missing', field.location, field.name!);
  return cycle.engine.dataSqueezer.unsqueeze(text);
}
