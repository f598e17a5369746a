import type { ComponentPlan } from '../plan/component-plan.js';
import { connectionsOf } from './connections.js';
import type { Output } from './output.js';

const COMPUTED = ['expression', 'text', 'listener'];

/**
 * Whether code of the application runs while an inlined use has parameters that are only set during its render. That code
 * may ask the instance for them by its id, as `components.next.disabled` does.
 */
export function mayBeAskedForParameters(plan: ComponentPlan, output: Output): boolean {
  if (plan.id!.startsWith('$')) return false;
  const { varying } = connectionsOf(plan, output.code);
  if (varying.length === 0) return false;
  return (
    plan.bindings.filter((binding) => binding && COMPUTED.includes(binding.kind)).length > 1 ||
    plan.bodyNodes.some(({ kind }) => kind === 'component') ||
    (!output.writes && varying.some(({ parameter }) => parameter.direction === 'form'))
  );
}

/**
 * Writes a use whose instance holds its parameters, as in a render of its own. The invariant ones are set once in a request.
 * `write` is given the local with the state and sets the others, which are reset afterwards, also after an error.
 */
export function withHeldParameters<T>(plan: ComponentPlan, output: Output, write: (state: string) => T): T {
  const { code } = output;
  const { invariant, varying } = connectionsOf(plan, code);

  const writeWith = (state: string): T => {
    const component = `${state}.component`;
    code.block(`if (${state}.valuesOutsideRender === undefined)`, () => {
      output.statement(`${state}.valuesOutsideRender = [${varying.map((one) => one.field(component)).join(', ')}]`);
      for (const one of invariant) {
        const value = one.read(output.rootOf(plan, one.binding));
        output.statement(one.assign(component, one.converted(value)), one.binding);
      }
    });
    const result = write(state);
    for (const [index, one] of varying.entries())
      output.statement(one.assign(component, `${state}.valuesOutsideRender[${index}]`));
    return result;
  };

  return code.scoped(() => {
    const state = output.immediate(output.childState(plan));
    return output.within(plan, () => writeWith(state), state);
  });
}
