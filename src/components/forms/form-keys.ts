import { after, type MaybePromise, run } from '../../support/flow/index.js';
import { type RequestCycle, templateTagOf } from '../../runtime/index.js';
import { currentRows, openLoopsOf, ROWS_FIELD } from './form-surroundings.js';
import type { Form } from './form.js';

const REPEAT_FIELD = 'form-repeat';

/**
 * Tells apart the forms that one component writes, so that errors are shown in the one that was submitted. A form's name
 * changes when a row or another form comes or goes, so the rows of a For are used instead, and in a modern template how
 * often the component has been rendered.
 */
export class FormKeys {
  #renderCount = 0;

  constructor(private readonly form: Form) {}

  /** The key of the render or rewind that is beginning. A render carries it to the rewind in a hidden field. */
  next(cycle: RequestCycle): MaybePromise<string> {
    const { form } = this;
    if (cycle.rewinding) return form.rewinding ? this.#sent(cycle) : form.name;
    if (openLoopsOf(cycle).length > 0)
      return after(run(currentRows(form, cycle)), (rows) => this.#carried(ROWS_FIELD, rows!));
    if (!templateTagOf(form).modern) return form.name;
    const repeat = this.#renderCount++;
    return repeat === 0 ? this.#keyOf('0') : this.#carried(REPEAT_FIELD, String(repeat));
  }

  #sent({ requestContext }: RequestCycle): string {
    const rows = requestContext.getParameter(ROWS_FIELD);
    if (rows !== null) return this.#keyOf(rows);
    return templateTagOf(this.form).modern
      ? this.#keyOf(requestContext.getParameter(REPEAT_FIELD) ?? '0')
      : this.form.name;
  }

  #carried(field: string, value: string): string {
    this.form.addHiddenValue(field, value);
    return this.#keyOf(value);
  }

  #keyOf(value: string): string {
    return `${this.form.extendedId} ${value}`;
  }
}
