import type { AbstractComponent, Location, MarkupWriter, Renderable, TemplateSource } from 'nest-tapestry';
import { begin } from '../markup.js';
import type { UrlOf } from './component-tree.js';
import { type Origin, originOf } from './origin.js';

const LINE = /^.*$/gm;
const JWCID = /\bjwcid\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)/gi;

/** A template with the line numbers of its file, in which each `jwcid` leads to its component. */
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
    const unlinked = [...this.source.tags];
    writer.begin('pre');
    for (const { 0: line, index: start } of text.matchAll(LINE)) {
      begin(writer, 'span', { 'data-line': this.source.locationAt(start).line });
      let written = 0;
      for (const { 0: attribute, index } of line.matchAll(JWCID)) {
        // A `jwcid` in a comment or a removed part has no tag of its own before it.
        const [tag] = unlinked;
        if (!tag || !precedes(tag.location, this.source.locationAt(start + index))) continue;
        unlinked.shift();
        writer.print(line.slice(written, index));
        begin(writer, 'a', { href: this.urlOf(this.owner.getComponent(tag.id)), title: tag.id });
        writer.print(attribute);
        writer.end('a');
        written = index + attribute.length;
      }
      writer.print(line.slice(written));
      writer.end('span');
    }
    writer.end('pre');
  }
}

function precedes(one: Location, other: Location): boolean {
  return (one.line - other.line || one.column - other.column) <= 0;
}
