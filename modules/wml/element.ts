import {
  AbstractComponent,
  after,
  always,
  Component,
  type MarkupWriter,
  type MaybePromise,
  type RequestCycle,
} from 'nest-tapestry';
import { fault } from './errors.js';

/** One that is null is not written. */
export type Attributes = Readonly<Record<string, string | null>>;

/** The Java type of a parameter that is text. */
export const TEXT = 'java.lang.String';

/** The `model` parameter of a component that lists or reads options. */
export const MODEL = {
  direction: 'auto',
  type: 'org.apache.tapestry.form.IPropertySelectionModel',
  required: true,
  description: 'The options.',
} as const;

export function unlessBlank(text: string | null): string | null {
  return text?.trim() ? text : null;
}

/** The value of a parameter that may not be null. */
export function present<T>(component: AbstractComponent, name: string, value: T | null): T {
  if (value === null) throw fault('wml-parameter-null', component.location, name, component.specification.name);
  return value;
}

/** The base of a component that writes one element, with attributes of its own and its informal parameters. */
abstract class Element extends AbstractComponent {
  protected abstract get tag(): string;

  protected abstract attributes(cycle: RequestCycle): Attributes;

  protected writeAttributes(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    for (const [name, value] of Object.entries(this.attributes(cycle))) {
      if (value !== null) writer.attribute(name, value);
    }
    return this.renderInformalParameters(writer, cycle);
  }
}

@Component({ allowBody: false })
export abstract class EmptyElement extends Element {
  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.rewinding) return;
    writer.beginEmpty(this.tag);
    return after(this.writeAttributes(writer, cycle), () => writer.closeTag());
  }
}

export abstract class ContainerElement extends Element {
  protected renderContent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return this.renderBody(writer, cycle);
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.rewinding) return this.renderBody(writer, cycle);
    writer.begin(this.tag);
    const content = after(this.writeAttributes(writer, cycle), () => this.renderContent(writer, cycle));
    return after(content, () => writer.end(this.tag));
  }
}

/** An element that WML does not allow inside another of its kind. */
export abstract class UnnestableElement extends ContainerElement {
  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const active = `org.apache.tapestry.wml.active-${this.tag}`;
    const outer = cycle.getAttribute(active) as AbstractComponent | null;
    if (outer) throw fault('wml-nested', this.location, this.specification.name, outer.extendedId);
    cycle.setAttribute(active, this);
    return always(
      () => super.renderComponent(writer, cycle),
      () => cycle.removeAttribute(active),
    );
  }
}
