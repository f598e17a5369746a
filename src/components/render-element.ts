import { after, type MaybePromise } from '../flow/index.js';
import type { AbstractComponent, MarkupWriter, RequestCycle } from '../runtime/index.js';

/** Renders a component's body inside an element that has its informal parameters; without a name, the body alone. */
export function renderElement(
  component: AbstractComponent,
  name: string | null | undefined,
  writer: MarkupWriter,
  cycle: RequestCycle,
): MaybePromise<void> {
  if (!name) return component.renderBody(writer, cycle);
  writer.begin(name);
  const attributes = component.renderInformalParameters(writer, cycle);
  const body = attributes
    ? after(attributes, () => component.renderBody(writer, cycle))
    : component.renderBody(writer, cycle);
  return body ? after(body, () => writer.end(name)) : writer.end(name);
}

/** Adds a component's informal parameters to the open tag, and closes that. */
export function finishTag(component: AbstractComponent, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
  return after(component.renderInformalParameters(writer, cycle), () => writer.closeTag());
}
