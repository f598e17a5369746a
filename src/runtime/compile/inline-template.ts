import { awaitRender } from '../instance/pending-markup.js';
import { withWrites } from '../instance/pending-writes.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { type Connection, connectionsOf, mayWrite } from './connections.js';
import type { Output } from './output.js';

/** Whether rendering it is no more than setting its parameters and rendering its template. */
export function isOnlyTemplate({ type }: ComponentPlan): boolean {
  const hasHooks = ['render', 'prepareForRender', 'cleanupAfterRender'].some((one) => type.overrides(one));
  const isFormField = type.parameters.some(({ direction }) => direction === 'form');
  return type.rendersTemplateAlone && !hasHooks && !isFormField;
}

/**
 * Writes such a component into its container's function, as its site would render it. Its instance only holds the
 * parameters and fields, for the template's expressions to read.
 */
export function inlineTemplate(plan: ComponentPlan, output: Output, writeTemplate: () => void): void {
  const { code } = output;
  const { invariant, varying } = connectionsOf(plan, code);

  const write = (state: string): void => {
    const component = `${state}.component`;
    const read = (one: Connection): string => one.read(output.rootOf(plan, one.binding));
    code.block(`if (${state}.valuesOutsideRender === undefined)`, () => {
      output.statement(`${state}.valuesOutsideRender = [${varying.map((one) => one.field(component)).join(', ')}]`);
      for (const one of invariant) output.statement(one.assign(component, one.converted(read(one))), one.binding);
    });
    for (const one of varying)
      code.scoped(() => code.line(`${one.assign(component, one.converted(output.value(read(one), one.binding)))};`));

    writeTemplate();

    code.block(`if (${state}.pendingMarkup !== undefined)`, () => {
      code.scoped(() => output.value(code.call(awaitRender, state, 'undefined', 'false')));
    });
    for (const [index, one] of varying.entries())
      output.statement(one.assign(component, `${state}.valuesOutsideRender[${index}]`));
  };

  code.scoped(() => {
    const state = output.immediate(output.childState(plan));
    output.within(plan, () => write(state), state);
    if (mayWrite(plan)) output.value(code.call(withWrites, `${state}.page`, 'undefined'));
  });
}
