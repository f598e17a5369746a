import {
  AbstractFormComponent,
  type ActionListener,
  after,
  type Binding,
  Component,
  type Form,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  type RequestCycle,
} from 'nest-tapestry';
import { fault } from '../errors.js';
import { ELEMENT, renderBranch } from '../structure/choose.js';

const [TRUE, FALSE] = ['T', 'F'];

/** A Conditional that a form remembers from render to submit. */
@Component({
  reservedParameters: ['invert'],
  description: 'A Conditional for forms: the submission is read with the condition that the form was shown with.',
})
export class FormConditional extends AbstractFormComponent {
  @Parameter({
    required: true,
    description: 'Whether to render the body. It travels in a hidden field, which a visitor can change.',
  })
  condition!: boolean;

  @Parameter(ELEMENT)
  element!: string | null;

  @Parameter({
    type: 'org.apache.tapestry.IActionListener',
    description: 'Is called after conditionValue is set and before the body, in render and rewind alike.',
  })
  listener!: ActionListener | null;

  @Parameter({ direction: 'custom', type: 'boolean', description: 'Is set to the condition that is in force.' })
  conditionValueBinding!: Binding | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const form = this.getForm(cycle);
    if (cycle.rewinding && !form.rewinding) return;
    const name = form.getElementId(this);
    const holds = form.rewinding ? this.#recall(cycle, name) : this.#remember(form, name);
    if (this.conditionValueBinding) this.conditionValueBinding.boolean = holds;
    return after(this.listener?.actionTriggered(this, cycle), () =>
      holds ? renderBranch(this, writer, cycle) : undefined,
    );
  }

  #remember(form: Form, name: string): boolean {
    form.addHiddenValue(name, this.condition ? TRUE : FALSE);
    return this.condition;
  }

  #recall(cycle: RequestCycle, name: string): boolean {
    const sent = cycle.requestContext.getParameter(name);
    if (sent !== TRUE && sent !== FALSE) throw fault('condition-not-sent', this.location, name);
    return sent === TRUE;
  }
}
