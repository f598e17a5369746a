import { isPromise } from '../../flow/index.js';
import { isAsset } from '../api/assets.js';
import { toText } from '../api/conversions.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import type { ComponentState } from './component-state.js';
import { locateInBinding } from './error-reports.js';

/** Writes those of a component, from the `first` on. It needs no instance: they are evaluated on its containers. */
export function renderInformalParameters(
  plan: ComponentPlan,
  container: ComponentState,
  writer: MarkupWriter,
  cycle: RequestCycle,
  first: number,
): PromiseLike<void> | undefined {
  const { informal } = plan;
  for (let index = first; index < informal.length; index++) {
    const binding = informal[index]!;
    try {
      const value = binding.evaluator.get(container.ownerOf(binding));
      if (isPromise(value)) return renderLater(value, plan, container, writer, cycle, index);
      writeAttribute(plan, binding, value, writer, cycle);
    } catch (error) {
      throw locateInBinding(error, binding);
    }
  }
}

async function renderLater(
  value: PromiseLike<unknown>,
  plan: ComponentPlan,
  container: ComponentState,
  writer: MarkupWriter,
  cycle: RequestCycle,
  index: number,
): Promise<void> {
  const binding = plan.informal[index]!;
  try {
    writeAttribute(plan, binding, await value, writer, cycle);
  } catch (error) {
    throw locateInBinding(error, binding);
  }
  await renderInformalParameters(plan, container, writer, cycle, index + 1);
}

function writeAttribute(
  plan: ComponentPlan,
  binding: BindingPlan,
  value: unknown,
  writer: MarkupWriter,
  cycle: RequestCycle,
): void {
  if (value === null || value === undefined) return;
  if (typeof value === 'object' && isAsset(value)) return writer.attribute(binding.name, value.buildURL(cycle));
  const format = binding.formatOn(plan.tag.name);
  const text = format ? format(value, binding.type) : toText(value, binding);
  if (text !== undefined) writer.attribute(binding.name, text);
}
