import { isPromise, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentState } from './component-state.js';
import { locateInBinding, locateInComponent } from './error-reports.js';
import { awaitRender } from './pending-markup.js';

/** The cycle attribute that holds the form being rendered or rewound. */
export const ACTIVE_FORM = 'org.apache.tapestry.active.Form';

/** The generated parts of rendering one component. */
interface RenderSteps {
  prime(state: ComponentState): void;
  setParameters(
    state: ComponentState,
    cycle: RequestCycle,
    step: number,
    value: unknown,
  ): PromiseLike<void> | undefined;
  writeBack(state: ComponentState, cycle: RequestCycle): void;
  reset(state: ComponentState): void;
  /** The bindings that `setParameters` reads, from step 1 on. */
  readonly varying: readonly BindingPlan[];
}

/** What the framework calls on a component, though other classes may not. */
interface Rendering {
  readonly disabled?: unknown;
  prepareForRender(cycle: RequestCycle): unknown;
  renderComponent(writer: MarkupWriter, cycle: RequestCycle): unknown;
  cleanupAfterRender(cycle: RequestCycle): unknown;
}

export async function setParametersLater(
  steps: RenderSteps,
  state: ComponentState,
  cycle: RequestCycle,
  step: number,
  promised: PromiseLike<unknown>,
): Promise<void> {
  const value = await promised.then(undefined, (error: unknown) => {
    throw locateInBinding(error, steps.varying[step - 1]!);
  });
  await steps.setParameters(state, cycle, step, value);
}

/** The whole of rendering a component. `parameters` is given if they are already being set. */
export function renderInSteps(
  steps: RenderSteps,
  state: ComponentState,
  writer: MarkupWriter,
  cycle: RequestCycle,
  parameters?: PromiseLike<void>,
): MaybePromise<void> {
  return run(rendering(steps, state, writer, cycle, parameters));
}

/** The end of a render without hooks whose `renderComponent` gave something or met a promise. */
export function finishRender(
  steps: RenderSteps,
  state: ComponentState,
  cycle: RequestCycle,
  result: unknown,
  pendingBefore: number,
): MaybePromise<void> {
  const pending = outcomeOf(state, result, pendingBefore);
  if (!pending) {
    steps.writeBack(state, cycle);
    return steps.reset(state);
  }
  return pending
    .then(() => steps.writeBack(state, cycle))
    .catch((error: unknown) => {
      throw locateInComponent(error, state);
    })
    .finally(() => steps.reset(state));
}

function* rendering(
  steps: RenderSteps,
  state: ComponentState,
  writer: MarkupWriter,
  cycle: RequestCycle,
  parameters: PromiseLike<void> | undefined,
): Steps {
  const component = state.component as unknown as Rendering;
  try {
    if (state.valuesOutsideRender === undefined) steps.prime(state);
    yield parameters ?? steps.setParameters(state, cycle, 0, undefined);
    try {
      yield component.prepareForRender(cycle);
      const { pendingCount } = state;
      yield outcomeOf(state, component.renderComponent(writer, cycle), pendingCount);
      steps.writeBack(state, cycle);
    } finally {
      yield component.cleanupAfterRender(cycle);
    }
  } catch (error) {
    throw locateInComponent(error, state);
  } finally {
    steps.reset(state);
  }
}

function outcomeOf(state: ComponentState, result: unknown, pendingBefore: number): Promise<void> | undefined {
  const isPending = state.pendingCount !== pendingBefore;
  return isPending || isPromise(result) ? awaitRender(state, result, isPending) : undefined;
}

/** Whether the component is an enabled field of the form that was submitted, and is being rewound. */
export function isSubmitted(component: Rendering, cycle: RequestCycle): boolean {
  const form = cycle.rewinding ? (cycle.getAttribute(ACTIVE_FORM) as { rewinding?: boolean } | null) : null;
  return form?.rewinding === true && !component.disabled;
}
