import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, each, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import {
  type ActionListener,
  type Binding,
  itemsOf,
  type MarkupWriter,
  type RequestCycle,
} from '../../runtime/index.js';
import { JAVA } from '../java-types.js';
import { renderElement } from '../render-element.js';
import { AbstractFormComponent } from './form-component.js';
import type { Form } from './form.js';
import { type KeyedLoop, renderKeyedRows } from './keyed-rows.js';

/** A loop in a form, which rewinds the rows that it showed. */
@Component()
abstract class FormLoop extends AbstractFormComponent {
  @Parameter({ direction: 'custom', required: true, description: 'The items.' })
  sourceBinding!: Binding;

  @Parameter({ direction: 'custom', required: true, description: 'Is set to each item.' })
  valueBinding!: Binding;

  @Parameter({ direction: 'custom', type: 'int', description: 'Is set to the position of each row, from 0.' })
  indexBinding!: Binding | null;

  @Parameter({ type: JAVA.listener, description: 'Is called for each row before its body, in render and rewind.' })
  listener!: ActionListener | null;

  @Parameter({ type: JAVA.string, description: 'An element to write around each row, with the informal parameters.' })
  element!: string | null;

  protected renderRow(value: unknown, index: number, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (this.indexBinding) this.indexBinding.object = index;
    this.valueBinding.object = value;
    return after(this.listener?.actionTriggered(this, cycle), () => renderElement(this, this.element, writer, cycle));
  }
}

/** A loop whose items travel with a form. */
@Component({
  description:
    'A loop in a form. It keeps its items in hidden fields, so the submission sees copies of those that were shown.',
})
export class ListEdit extends FormLoop {
  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const form = this.getForm(cycle);
    if (cycle.rewinding && !form.rewinding) return;
    const name = form.getElementId(this);
    const { dataSqueezer } = cycle.engine;
    if (form.rewinding) {
      const sent = cycle.requestContext.getParameters(name) ?? [];
      return each(sent, (text, index) => this.renderRow(dataSqueezer.unsqueeze(text), index, writer, cycle));
    }
    const { type } = this.sourceBinding;
    return after(this.sourceBinding.object, (source) =>
      each(itemsOf(source), (value, index) => {
        form.addHiddenValue(
          name,
          dataSqueezer.squeeze(value, typeof type === 'object' ? type.items[index] : undefined),
        );
        return this.renderRow(value, index, writer, cycle);
      }),
    );
  }
}

@Component({
  description: 'A loop in a form whose rows may change before it is submitted. Each row finds its item again by a key.',
})
export class KeyedForeach extends FormLoop {
  @Parameter({ direction: 'custom', required: true, description: 'The key of the current item, such as ognl:line.id.' })
  keyBinding!: Binding;

  @Parameter({
    direction: 'custom',
    description: 'Is set to the keys of the submitted rows whose items are gone. Their fields are passed over.',
  })
  missingBinding!: Binding | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const form = this.getForm(cycle);
    if (cycle.rewinding && !form.rewinding) return;
    const name = form.getElementId(this);
    return run(this.#render(form, name, writer, cycle));
  }

  *#render(form: Form, name: string, writer: MarkupWriter, cycle: RequestCycle): Steps {
    const loop: KeyedLoop = {
      component: this,
      name,
      items: itemsOf(yield this.sourceBinding.object),
      keyOf: (item) => after(this.valueBinding.write(item), () => this.keyBinding.object),
      renderRow: (item, index) => this.renderRow(item, index, writer, cycle),
    };
    const missing = yield* renderKeyedRows(loop, form, cycle);
    if (form.rewinding) yield this.missingBinding?.write(missing);
  }
}
