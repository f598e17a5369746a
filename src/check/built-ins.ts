import type { ChildOutline } from '../loader/index.js';
import type { Subject } from './subject.js';

// What the built-in components do with their `custom` parameters, which their specifications cannot say.

export const LOOPS = ['components.Foreach', 'form.ListEdit'];

const WRITTEN_BY_RENDER: Readonly<Record<string, readonly string[]>> = {
  value: LOOPS,
  index: LOOPS,
  row: ['contrib.table.components.Table', 'contrib.table.components.TableRows'],
  column: ['contrib.table.components.Table', 'contrib.table.components.TableColumns', 'contrib.table.components.TableValues'],
  conditionValue: ['contrib.form.FormConditional'],
};

const WRITTEN_BY_SUBMIT: Readonly<Record<string, readonly string[]>> = {
  value: ['form.TextField', 'form.TextArea', 'form.DatePicker', 'form.Hidden', 'valid.ValidField', 'contrib.form.MaskEdit'],
  selected: ['form.Option', 'form.RadioGroup', 'form.Submit', 'form.ImageSubmit', 'form.LinkSubmit'],
  point: ['form.ImageSubmit'],
  file: ['form.Upload'],
  date: ['contrib.valid.DateField'],
  text: ['contrib.valid.ValidatingTextField'],
};

/** Whether a component is sure to assign to a parameter. A field that can be disabled may never do so. */
export function writesTo(subject: Subject, { definition, bindings }: ChildOutline, parameter: string): boolean {
  const direction = definition.specification.parameters.get(parameter)?.direction;
  const isIn = (table: typeof WRITTEN_BY_RENDER): boolean =>
    Object.hasOwn(table, parameter) && subject.isBuiltIn(definition, ...table[parameter]!);
  if (direction === undefined) return false;
  return isIn(WRITTEN_BY_RENDER) || (!bindings.has('disabled') && (direction === 'form' || isIn(WRITTEN_BY_SUBMIT)));
}
