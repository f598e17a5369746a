import { awaitRender } from '../instance/pending-markup.js';
import { withWrites } from '../instance/pending-writes.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { connectionsOf, mayWrite } from './connections.js';
import { withHeldParameters } from './held-parameters.js';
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
  withHeldParameters(plan, output, (state) => {
    for (const one of connectionsOf(plan, code).varying) {
      code.scoped(() => {
        const value = output.value(one.read(output.rootOf(plan, one.binding)), one.binding);
        code.line(`${one.assign(`${state}.component`, one.converted(value))};`);
      });
    }
    writeTemplate();
    code.block(`if (${state}.pendingMarkup !== undefined)`, () => {
      code.scoped(() => output.value(code.call(awaitRender, state, 'undefined', 'false')));
    });
  });
  if (mayWrite(plan))
    code.scoped(() => output.value(code.call(withWrites, `${output.stateOf(plan.container!)}.page`, 'undefined')));
}
