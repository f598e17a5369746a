import { isPromise, type MaybePromise } from '../../support/flow/index.js';
import { isVoidElement } from '../../languages/template/index.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { Frame, Site, SiteRenderer } from '../api/site.js';
import type { ComponentState } from '../instance/component-state.js';
import { locateInBinding } from '../instance/error-reports.js';
import { renderInformalParameters } from '../instance/informal-parameters.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { getterOf } from './parameter-reading.js';

/** What the component's class makes of this use, if it can render it without an instance. */
export function compiledRendererOf(plan: ComponentPlan): SiteRenderer | undefined {
  const type = plan.type.class as { compile?(site: Site): SiteRenderer | undefined };
  // A subclass renders in its own way, and a default value is evaluated on the instance.
  if (!Object.hasOwn(type, 'compile') || plan.bindings.some((binding) => binding?.depth === 0)) return undefined;
  // An application's own specification for a built-in class may have renamed its parameters.
  if (plan.type.definition.specification.specificationLocation?.exists()) return undefined;
  return type.compile!(new PlannedSite(plan));
}

export class PlannedSite implements Site {
  constructor(protected readonly plan: ComponentPlan) {}

  get anonymous(): boolean {
    return this.plan.id!.startsWith('$');
  }

  get tag(): Site['tag'] {
    return this.plan.tag;
  }

  isFixed(...parameters: string[]): boolean {
    try {
      parameters.forEach((name) => this.fixedValue(name));
    } catch {
      // Rendered as usual, it fails in its turn and with its place.
      return false;
    }
    return parameters.every((name) => (this.plan.bindingNamed(name)?.kind ?? 'literal') === 'literal');
  }

  fixedValue(name: string): unknown {
    const binding = this.plan.bindingNamed(name);
    if (binding?.kind !== 'literal') return undefined;
    const { type } = this.plan;
    const convert = type.conversionOf(type.definition.specification.getParameter(name)!);
    return convert ? convert(binding.declaration.value, binding) : binding.declaration.value;
  }

  reader(name: string): ((frame: Frame) => unknown) | undefined {
    const binding = this.plan.bindingNamed(name);
    if (!binding) return undefined;
    const parameter = this.plan.type.definition.specification.getParameter(name)!;
    const [get, convert] = [getterOf(this.plan, parameter), this.plan.type.conversionOf(parameter)];
    const converted = (value: unknown): unknown => (convert ? convert(value, binding) : value);
    return (frame) => {
      try {
        const value = get((frame as ComponentState).ownerOf(binding));
        return isPromise(value) ? later(value, converted, binding) : converted(value);
      } catch (error) {
        throw locateInBinding(error, binding);
      }
    };
  }

  writer(name: string): ((frame: Frame, value: unknown) => MaybePromise<void>) | undefined {
    const binding = this.plan.bindingNamed(name);
    return binding && ((frame, value) => binding.write((frame as ComponentState).ownerOf(binding), value));
  }

  renderBody(frame: Frame, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return this.plan.renderBody(frame as ComponentState, writer, cycle);
  }

  renderElement(name: string, frame: Frame, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (this.plan.tag.modern && isVoidElement(name)) {
      writer.beginEmpty(name);
      return renderInformalParameters(this.plan, frame as ComponentState, writer, cycle);
    }
    writer.begin(name);
    const attributes = renderInformalParameters(this.plan, frame as ComponentState, writer, cycle);
    if (attributes) return attributes.then(() => this.#finishElement(name, frame, writer, cycle));
    return this.#finishElement(name, frame, writer, cycle);
  }

  renderContainerBody(frame: Frame, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const { plan, container, component } = frame as ComponentState;
    return plan.type.hasOwnRenderBody
      ? component.renderBody(writer, cycle)
      : plan.renderBody(container!, writer, cycle);
  }

  #finishElement(name: string, frame: Frame, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const body = this.plan.renderBody(frame as ComponentState, writer, cycle);
    return body ? body.then(() => writer.end(name)) : writer.end(name);
  }
}

async function later(
  value: PromiseLike<unknown>,
  convert: (value: unknown) => unknown,
  binding: BindingPlan,
): Promise<unknown> {
  try {
    return convert(await value);
  } catch (error) {
    throw locateInBinding(error, binding);
  }
}
