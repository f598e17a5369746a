import type { AbstractComponent, MarkupWriter, Renderable } from 'nest-tapestry';
import { begin } from '../markup.js';

/** The URL at which the Inspector shows a component. */
export type UrlOf = (component: AbstractComponent) => string;

/** A component and those around it, from the page down. */
export function pathTo(component: AbstractComponent): AbstractComponent[] {
  return component.container ? [...pathTo(component.container), component] : [component];
}

/** What a modern template has without a `jwcid`, by the types that it is read into. */
const COMPUTED = new Map([
  ['$Text', 'text'],
  ['$Json', 'script value'],
  ['$Attribute', 'attribute'],
]);

/** Whether a component stands for a `{{ }}`, or for a computed attribute of a plain tag. */
export function isComputed({ specification }: AbstractComponent): boolean {
  return COMPUTED.has(specification.name);
}

/** A page's name, a component's id, or a computed value as the template writes it. */
export function labelOf(component: AbstractComponent): string {
  // A page may have a field named `id`.
  if (!component.container) return component.page.pageName;
  if (!isComputed(component)) return component.id!;
  const written = [...component.bindings.values()].join(' ');
  return component.specification.name === '$Attribute'
    ? written
    : written.replace(/^value="(?:ognl:)?\s*(.*?)\s*"$/s, '{{ $1 }}');
}

/** The type as the application's templates would name it. */
export function typeOf({ namespace, specification }: AbstractComponent): string {
  if (COMPUTED.has(specification.name)) return COMPUTED.get(specification.name)!;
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
    writer.print(`${labelOf(component)} `);
    writer.begin('small');
    writer.print(component.container ? typeOf(component) : 'page');
    writer.end('a');
  }
}
