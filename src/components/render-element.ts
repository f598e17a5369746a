import { after, type MaybePromise } from '../support/flow/index.js';
import {
  type AbstractComponent,
  type MarkupWriter,
  type RequestCycle,
  type TemplateTag,
  templateTagOf,
} from '../runtime/index.js';
import { isVoidElement } from '../languages/template/index.js';

/** Renders a component's body inside an element that has its informal parameters; without a name, the body alone. */
export function renderElement(
  component: AbstractComponent,
  name: string | null | undefined,
  writer: MarkupWriter,
  cycle: RequestCycle,
): MaybePromise<void> {
  if (!name) return component.renderBody(writer, cycle);
  if (templateTagOf(component).modern && isVoidElement(name)) {
    writer.beginEmpty(name);
    return finishTag(component, writer, cycle);
  }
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

/** The element of a component that keeps its tag. A `template` is only there to hold the `jwcid`. */
export function keptElementOf({ name }: TemplateTag): string | undefined {
  return name?.toLowerCase() === 'template' ? undefined : name;
}
