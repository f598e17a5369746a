import { AbstractComponent, type MarkupWriter, type RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { CONTROLS_IF_ANY, INPUT_TYPE, QUERY_ROLE, type QueryRole } from './form-internals.js';
import { Form } from './form.js';

/** A field, as its form and the validation delegate see it. */
export interface FormComponent extends AbstractComponent {
  /** Its name in the form, from its last render or rewind. */
  name: string | null;
  readonly form: Form | null;
  readonly displayName: string | null;
  readonly disabled: boolean;
}

/** The `disabled` parameter of a field. */
export const DISABLED = {
  type: 'boolean',
  description: 'Whether it is shown disabled, and ignored when the form is submitted.',
} as const;

/** The base of a field. It calls `getForm` and then `form.getElementId(this)`, in render and rewind alike. */
export abstract class AbstractFormComponent extends AbstractComponent implements FormComponent {
  name: string | null = null;
  form: Form | null = null;
  /** What labels and messages call it. */
  displayName: string | null = null;
  disabled = false;
  /** @internal */
  declare [INPUT_TYPE]?: string;

  /** @internal */
  get [QUERY_ROLE](): QueryRole {
    return 'structure';
  }

  /** The enclosing form. This also makes the field the current one of the form's delegate. */
  getForm(cycle: RequestCycle): Form {
    const form = Form.get(cycle);
    if (!form) throw fault('component-misplaced', this.location, this.specification.name, 'a Form');
    joinForm(this, form);
    return form;
  }

  /** Writes the `name` and `disabled` attributes of the open tag, and those that tie it to its Field and its error. */
  protected writeNameAttributes(writer: MarkupWriter): void {
    const controls = this.form?.[CONTROLS_IF_ANY];
    if (!controls?.query || this[QUERY_ROLE] !== 'button') writer.attribute('name', this.name);
    if (this.disabled) writer.attributeRaw('disabled', 'disabled');
    controls?.writeAttributes(this, this[INPUT_TYPE], writer);
  }
}

/** Gives a field its form, and makes it the current one of the form's delegate. */
export function joinForm(field: AbstractFormComponent, form: Form): void {
  if (form.delegate) form.delegate.formComponent = field;
  field.form = form;
}
