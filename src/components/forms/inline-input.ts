import type { InlineUse, MarkupWriter, RequestCycle } from '../../runtime/index.js';
import type { AbstractFormComponent } from './form-component.js';
import { CONTROLS_IF_ANY } from './form-internals.js';
import { Form } from './form.js';

/** Each of these changes what the form adds to a control. */
const TYING_ATTRIBUTES = ['disabled', 'id', 'autofocus', 'aria-describedby'];

/** Writes an `input` as its instance would, in a form that has no errors to show. `writeValue` adds its own attributes. */
export function inlineInput(use: InlineUse, type: string, writeValue: () => void): boolean {
  if (use.rewinding || TYING_ATTRIBUTES.some((name) => use.has(name))) return false;
  const write = (): void => {
    use.markup(`<input type="${type}" name="`);
    use.printMarkup(use.call(nameAndIdOf, use.instance, use.cycle, use.markupWriter));
    use.markup('"');
    writeValue();
    use.attributes();
    use.markup('/>');
  };
  use.when(use.apply(isInPlainForm, use.cycle), write, () => use.asUsual());
  return true;
}

function isInPlainForm(cycle: RequestCycle): boolean {
  const form = Form.get(cycle);
  return form !== null && (form[CONTROLS_IF_ANY]?.isPlain ?? true);
}

/** The value of `name` and what follows it, without the last quote. */
function nameAndIdOf(field: AbstractFormComponent, cycle: RequestCycle, writer: MarkupWriter): string {
  const form = field.getForm(cycle);
  const name = writer.escape(form.getElementId(field));
  const ties = form[CONTROLS_IF_ANY]?.plainAttributesOf(field);
  return ties ? name + ties : name;
}
