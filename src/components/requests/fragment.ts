import { Component, Parameter } from '../../declarations/decorators/index.js';
import { fragmentsOf } from '../../engine/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import { AbstractComponent, type MarkupWriter, type RequestCycle, templateTagOf } from '../../runtime/index.js';
import { Form } from '../forms/form.js';
import { SIDE_FORM } from '../forms/form-internals.js';
import { Body } from '../html/body.js';
import { JAVA } from '../java-types.js';
import { CONFIRM_LOADED } from './direct-button.js';
import { fault } from './errors.js';

@Component({
  description: 'Writes its tag and body, which alone are sent to a request of htmx or Turbo that targets it.',
})
export class Fragment extends AbstractComponent {
  @Parameter({
    name: 'id',
    type: JAVA.string,
    description: "The id of the element. In a loop it has to differ for each row. Default: the component's.",
  })
  elementId!: string | null;

  @Parameter({ type: JAVA.string, description: 'The name of the element. Default: that of the tag.' })
  element!: string | null;

  @Parameter({
    type: JAVA.string,
    description: 'How htmx puts it in. Empty leaves that to `hx-swap`. Default: outerHTML.',
  })
  swap: string | null = 'outerHTML';

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.rewinding) return this.renderBody(writer, cycle);
    const id = this.elementId ?? this.id!;
    if (id === '' || (id === this.id && id.startsWith('$'))) throw fault('fragment-without-id', this.location);
    // It may come to hold a DirectButton when it is sent alone.
    Form.get(cycle)?.[SIDE_FORM]();
    const fragments = fragmentsOf(cycle);
    if (!fragments.meet(id)) return this.#write(id, writer, cycle, () => this.renderBody(writer, cycle));

    cycle.removeAttribute(CONFIRM_LOADED);
    return fragments.capture(id, this.swap, writer, (part) => {
      const [body, content] = [Body.get(cycle), (): MaybePromise<void> => this.renderBody(part, cycle)];
      return this.#write(id, part, cycle, () => (body ? body.withOwnScripts(part, content) : content()));
    });
  }

  #write(id: string, writer: MarkupWriter, cycle: RequestCycle, content: () => MaybePromise<void>): MaybePromise<void> {
    const element = this.element ?? templateTagOf(this).name ?? 'div';
    writer.begin(element);
    writer.attribute('id', id);
    return after(after(this.renderInformalParameters(writer, cycle), content), () => writer.end(element));
  }
}
