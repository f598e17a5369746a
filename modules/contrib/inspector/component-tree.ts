import type { AbstractComponent, MarkupWriter, Renderable } from 'nest-tapestry';
import { begin } from '../markup.js';

/** The URL at which the Inspector shows a component. */
export type UrlOf = (component: AbstractComponent) => string;

/** A component and those around it, from the page down. */
export function pathTo(component: AbstractComponent): AbstractComponent[] {
  return component.container ? [...pathTo(component.container), component] : [component];
}

/** The type as the application's templates would name it. */
export function typeOf({ namespace, specification }: AbstractComponent): string {
  return namespace.id === 'framework' ? specification.name : namespace.constructQualifiedName(specification.name);
}

/** All components of a page as nested lists, unfolded down to the selected one. */
export class ComponentTree implements Renderable {
  readonly #path: readonly AbstractComponent[];

  constructor(
    private readonly selected: AbstractComponent,
    private readonly urlOf: UrlOf,
  ) {
    this.#path = pathTo(selected);
  }

  render(writer: MarkupWriter): void {
    this.#writeList([this.selected.page], writer);
  }

  #writeList(components: Iterable<AbstractComponent>, writer: MarkupWriter): void {
    writer.begin('ul');
    for (const component of components) {
      writer.begin('li');
      if (component.components.size > 0) this.#writeBranch(component, writer);
      else this.#writeLink(component, writer);
      writer.end('li');
    }
    writer.end('ul');
  }

  #writeBranch(component: AbstractComponent, writer: MarkupWriter): void {
    begin(writer, 'details', { open: this.#path.includes(component) ? 'open' : null });
    writer.begin('summary');
    this.#writeLink(component, writer);
    writer.end('summary');
    this.#writeList(component.components.values(), writer);
    writer.end('details');
  }

  #writeLink(component: AbstractComponent, writer: MarkupWriter): void {
    begin(writer, 'a', { href: this.urlOf(component), 'aria-current': component === this.selected ? 'true' : null });
    writer.print(`${component.id ?? component.page.pageName} `);
    writer.begin('small');
    writer.print(component.container ? typeOf(component) : 'page');
    writer.end('a');
  }
}
