import type { MaybePromise } from '../../support/flow/index.js';
import type { MarkupWriter, RequestCycle } from '../../runtime/index.js';
import { AbstractFormComponent } from './form-component.js';
import { INPUT_TYPE, QUERY_ROLE, type QueryRole } from './form-internals.js';

/** The base of a field without a body, which only has to say how it is written and how it is read. */
export abstract class AbstractField extends AbstractFormComponent {
  /** @internal */
  override get [QUERY_ROLE](): QueryRole {
    return 'value';
  }

  /** What its name in the form is made from. */
  protected get baseName(): string {
    return this.id!;
  }

  /** Writes the field. */
  protected abstract renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void>;

  /** Reads what was submitted. It is not called while the field is disabled. */
  protected abstract rewindField(cycle: RequestCycle, name: string): MaybePromise<void>;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const form = this.getForm(cycle);
    const name = form.getElementId(this, this.baseName);
    if (!cycle.rewinding) return this.renderField(writer, cycle);
    if (form.rewinding && !this.disabled) return this.rewindField(cycle, name);
  }

  /** Opens an `input` element with its type, name and `disabled` attribute. */
  protected beginInput(writer: MarkupWriter, type: string): void {
    this[INPUT_TYPE] = type;
    writer.beginEmpty('input');
    writer.attribute('type', type);
    this.writeNameAttributes(writer);
  }
}
