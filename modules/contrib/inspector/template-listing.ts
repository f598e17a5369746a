import type { AbstractComponent, Location, MarkupWriter, Renderable, TemplateSource } from 'nest-tapestry';
import { begin } from '../markup.js';
import { isComputed, type UrlOf } from './component-tree.js';
import { type Origin, originOf } from './origin.js';

const LINE = /^.*$/gm;
/** A `jwcid`, the start of a `{{ }}` up to the end of its line, or a prefix in an attribute. */
const LINKED = /\bjwcid\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)|\{\{.*?(?:\}\}|$)|(?<==\s*["']?)(?:ognl|message):/gim;

interface Link {
  readonly offset: number;
  readonly length: number;
  readonly component: AbstractComponent;
}

/** A template with the line numbers of its file, in which each `jwcid` and computed value leads to its component. */
export class TemplateListing implements Renderable {
  readonly origin: Origin;

  constructor(
    private readonly owner: AbstractComponent,
    private readonly source: TemplateSource,
    private readonly urlOf: UrlOf,
  ) {
    this.origin = originOf(source.locationAt(0));
  }

  render(writer: MarkupWriter): void {
    // With its carriage return gone, a Windows line end would shift every offset after it.
    const text = this.source.text.trimEnd().replaceAll('\r\n', ' \n');
    const links = this.#linksIn(text);
    writer.begin('pre');
    for (const { 0: line, index: start } of text.matchAll(LINE)) {
      begin(writer, 'span', { 'data-line': this.source.locationAt(start).line });
      let written = 0;
      for (const { offset, length, component } of links) {
        const index = offset - start;
        if (index < written || index >= line.length) continue;
        writer.print(line.slice(written, index));
        begin(writer, 'a', { href: this.urlOf(component), title: component.id });
        written = index + length;
        writer.print(line.slice(index, written));
        writer.end('a');
      }
      writer.print(line.slice(written));
      writer.end('span');
    }
    writer.end('pre');
  }

  /** In document order. */
  #linksIn(text: string): Link[] {
    const unlinked = this.source.tags.map(({ id, location }) => ({ component: this.owner.getComponent(id), location }));
    return [...text.matchAll(LINKED)].flatMap(({ 0: { length }, 1: jwcid, index: offset }) => {
      // What is in a comment, in a removed part or in a component's attribute has no tag of its own before it.
      const [tag] = unlinked;
      const fits = tag && isComputed(tag.component) === (jwcid === undefined);
      if (!fits || !precedes(tag.location, this.source.locationAt(offset))) return [];
      unlinked.shift();
      return { offset, length, component: tag.component };
    });
  }
}

function precedes(one: Location, other: Location): boolean {
  return (one.line - other.line || one.column - other.column) <= 0;
}
