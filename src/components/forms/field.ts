import { Component, Parameter } from '../../decorators/index.js';
import { type MaybePromise, run, type Steps } from '../../flow/index.js';
import { AbstractComponent, type MarkupWriter, type RequestCycle, templateTagOf } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { type Controls, FieldScope } from './controls.js';
import { CONTROLS } from './form-internals.js';
import { Form } from './form.js';

/** Labels the field or the group in its body, and shows its hint and its error. */
@Component({
  description: 'Puts a label, a hint and the error around a field or a group, and ties them to it for screen readers.',
})
export class Field extends AbstractComponent {
  @Parameter({ type: JAVA.string, required: true, description: 'The text of the label, or of the legend of a group.' })
  label!: string | null;

  @Parameter({ type: JAVA.string, description: 'Text that explains the field.' })
  hint!: string | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const form = Form.get(cycle);
    if (!form) throw fault('component-misplaced', this.location, 'Field', 'a Form');
    // Asking for them gives a classic form a delegate, which the fields may need in the rewind.
    const controls = form[CONTROLS];
    return cycle.rewinding ? this.renderBody(writer, cycle) : run(this.#render(controls, writer, cycle));
  }

  /** The body is rendered first, since what it holds decides what goes around it. */
  *#render(controls: Controls, writer: MarkupWriter, cycle: RequestCycle): Steps {
    const outer = controls.scope;
    const scope = new FieldScope(this.hint ? controls.nextHintId() : undefined);
    const content = writer.getNestedWriter();
    if (outer) outer.isGroup = true;
    controls.scope = scope;
    try {
      yield this.renderBody(content, cycle);
    } finally {
      controls.scope = outer;
    }

    const { name = 'div' } = templateTagOf(this);
    const tag = /^(?:label|template)$/i.test(name) ? 'div' : name;
    const isFieldset = tag.toLowerCase() === 'fieldset';
    const isGroup = scope.isGroup || scope.controlCount > 1;
    writer.begin(tag);
    yield this.renderInformalParameters(writer, cycle);
    if (isGroup && !isFieldset) writer.begin('fieldset');
    const described = [scope.hintId, ...scope.errors.keys()].filter(Boolean).join(' ');
    if (isGroup && described && !(isFieldset && this.getBinding('aria-describedby')))
      writer.attribute('aria-describedby', described);
    this.#writeLabelled(content, scope, isGroup, isFieldset, writer);
    for (const [id, tracking] of scope.errors) {
      controls.markShown(tracking);
      begin(writer, 'div', 'field-error', id);
      yield tracking.errorRenderer!.render(writer, cycle);
      writer.end('div');
    }
    writer.end(tag);
  }

  #writeLabelled(
    content: MarkupWriter,
    scope: FieldScope,
    isGroup: boolean,
    isFieldset: boolean,
    writer: MarkupWriter,
  ): void {
    // A plain control of HTML has no id that is known here, so the label goes around it.
    const encloses = !isGroup && scope.controlId === undefined;
    const hasLegend = isGroup || (isFieldset && !encloses);
    if (hasLegend) begin(writer, 'legend', isGroup ? 'field-label' : undefined);
    if (!isGroup) begin(writer, 'label', 'field-label');
    if (!isGroup && !encloses) writer.attribute('for', scope.controlId);
    writer.print(this.label);
    if (encloses) {
      writer.print(' ');
      content.close();
    }
    writer.end(hasLegend ? 'legend' : 'label');
    writer.println();
    if (scope.hintId) {
      begin(writer, 'div', 'field-hint', scope.hintId);
      writer.print(this.hint);
      writer.end();
    }
    if (!encloses) content.close();
  }
}

function begin(writer: MarkupWriter, tag: string, className: string | undefined, id?: string): void {
  writer.begin(tag);
  if (className) writer.attribute('class', className);
  if (id) writer.attribute('id', id);
}
