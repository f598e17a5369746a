import { attempt } from '../../../support/diagnostics/index.js';
import { Locale } from '../../../java/index.js';
import type { ChildOutline } from '../../../declarations/loader/index.js';
import { BaseComponent } from '../../../runtime/index.js';
import type { CheckedApplication } from '../application/checked-application.js';

// What the built-in components do, which their specifications cannot say.

export const FORMS = ['form.Form', 'wml.Go'];
export const FIELDS = ['form.AbstractFormComponent', 'form.RadioGroup', 'form.ListEdit', 'form.Hidden'];
export const LOOPS = ['components.Foreach', 'form.ListEdit', 'form.KeyedForeach'];

const WRITTEN_BY_RENDER: Readonly<Record<string, readonly string[]>> = {
  value: LOOPS,
  index: LOOPS,
  row: ['contrib.table.components.Table', 'contrib.table.components.TableRows'],
  column: [
    'contrib.table.components.Table',
    'contrib.table.components.TableColumns',
    'contrib.table.components.TableValues',
  ],
  conditionValue: ['contrib.form.FormConditional'],
};

const WRITTEN_BY_SUBMIT: Readonly<Record<string, readonly string[]>> = {
  value: [
    'form.TextField',
    'form.TextArea',
    'form.Choice',
    'form.DatePicker',
    'form.Hidden',
    'valid.ValidField',
    'contrib.form.MaskEdit',
  ],
  selected: ['form.Option', 'form.RadioGroup', 'form.Submit', 'form.ImageSubmit', 'form.LinkSubmit'],
  point: ['form.ImageSubmit'],
  file: ['form.Upload'],
  files: ['form.Upload'],
  output: ['form.Form'],
  missing: ['components.For', 'form.KeyedForeach'],
  date: ['contrib.valid.DateField'],
  text: ['contrib.valid.ValidatingTextField'],
};

/** Whether a component is sure to assign to a parameter. A field that can be disabled may never do so. */
export function writesTo(
  application: CheckedApplication,
  { definition, bindings }: ChildOutline,
  parameter: string,
  inForm: boolean,
): boolean {
  const direction = definition.specification.parameters.get(parameter)?.direction;
  const isIn = (table: typeof WRITTEN_BY_RENDER): boolean =>
    Object.hasOwn(table, parameter) && application.isBuiltIn(definition, ...table[parameter]!);
  if (direction === undefined) return false;
  const isSubmitted =
    direction === 'form' ? inForm || application.isBuiltIn(definition, ...FIELDS) : isIn(WRITTEN_BY_SUBMIT);
  const isFlash =
    parameter === 'value' && definition.class?.name === 'Flashes' && application.isShipped(definition.namespace);
  return isFlash || isIn(WRITTEN_BY_RENDER) || (isSubmitted && !bindings.has('disabled'));
}

/** Whether a component is sure never to render its body. */
export function skipsBody(application: CheckedApplication, { definition, bindings }: ChildOutline): boolean {
  if (application.isBuiltIn(definition, 'components.Conditional')) {
    return bindings.get('condition')?.value.trim() === 'false' && !bindings.has('invert');
  }
  if (definition.class !== BaseComponent) return false;
  const templates = application.outlines.files
    .templateBases(definition)
    .flatMap((base) => application.translations.of(base));
  return templates.length > 0 && templates.every(({ resource }) => !/jwcid/i.test(resource.read().toString()));
}

/** Whether an informal binding is never read: each inner component that inherits it binds that name itself. */
export function hidesBinding(
  application: CheckedApplication,
  { definition, location }: ChildOutline,
  name: string,
): boolean {
  const { parameters, components } = definition.specification;
  const passesOn = [...components.values()].some(({ inheritInformalParameters }) => inheritInformalParameters);
  if (parameters.has(name) || !passesOn) return false;
  const outline = attempt(application.findings.error, () =>
    application.outlines.outlineOf(definition, Locale.ROOT, location),
  );
  return [...(outline?.children.values() ?? [])].every(({ inheritsInformal, bindings }) => {
    const namesIt = [...bindings.values()].some(({ kind, value }) => kind === 'inherited' && value === name);
    return !namesIt && (!inheritsInformal || bindings.has(name));
  });
}
