import type { MarkupWriter } from '../api/markup-writer.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import type { ComponentState } from './component-state.js';

/** Writes those of a component. It needs no instance: they are evaluated on its containers. */
export function renderInformalParameters(
  plan: ComponentPlan,
  container: ComponentState,
  writer: MarkupWriter,
  cycle: RequestCycle,
): PromiseLike<void> | undefined {
  return plan.informal.length === 0 ? undefined : plan.renderInformalParameters(container, writer, cycle);
}
