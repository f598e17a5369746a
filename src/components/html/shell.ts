import { Component, Parameter } from '../../decorators/index.js';
import { type MaybePromise, run, type Steps } from '../../flow/index.js';
import {
  AbstractComponent,
  type Asset,
  itemsOf,
  type MarkupWriter,
  type Renderable,
  type RequestCycle,
} from '../../runtime/index.js';
import { JAVA } from '../java-types.js';

const HTML_4 = 'HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "http://www.w3.org/TR/html4/loose.dtd"';

@Component({ description: 'Writes the doctype and the html and head elements.' })
export class Shell extends AbstractComponent {
  @Parameter({ type: JAVA.string, required: true, description: 'The title of the page.' })
  title!: string | null;

  @Parameter({ type: JAVA.asset, description: 'A stylesheet to link.' })
  stylesheet!: Asset | null;

  @Parameter({ description: 'More stylesheets: one asset or a list.' })
  stylesheets: unknown;

  @Parameter({
    type: JAVA.string,
    defaultValue: JSON.stringify(HTML_4),
    description: 'What follows DOCTYPE: "html" for HTML5, blank for none.',
  })
  doctype!: string | null;

  @Parameter({ type: JAVA.string, defaultValue: 'null', description: 'A public identifier, which replaces doctype.' })
  DTD!: string | null;

  @Parameter({ defaultValue: 'true', description: 'Whether a meta element repeats the content type.' })
  renderContentType!: boolean;

  @Parameter({ type: 'int', description: 'Seconds after which the browser loads the page again.' })
  refresh!: number;

  @Parameter({ type: JAVA.renderable, description: 'Writes more into the head.' })
  delegate!: Renderable | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return cycle.rewinding ? this.renderBody(writer, cycle) : run(this.renderDocument(writer, cycle));
  }

  private *renderDocument(writer: MarkupWriter, cycle: RequestCycle): Steps {
    const doctype = this.DTD?.trim() ? `HTML PUBLIC "${this.DTD}"` : this.doctype;
    if (doctype?.trim()) writer.printRaw(`<!DOCTYPE ${doctype.replace(/[<>]/g, '')}>\n`);
    writer.begin('html');
    yield this.renderInformalParameters(writer, cycle);
    writer.println();
    writer.begin('head');
    writer.println();
    if (this.renderContentType) writeTag(writer, 'meta', { 'http-equiv': 'Content-Type', content: writer.contentType });
    writer.begin('title');
    writer.print(this.title);
    writer.end();
    writer.println();
    yield this.delegate?.render(writer, cycle);
    for (const sheet of [...itemsOf(this.stylesheet), ...itemsOf(this.stylesheets)] as Asset[]) {
      writeTag(writer, 'link', { rel: 'stylesheet', type: 'text/css', href: sheet.buildURL(cycle) });
    }
    if (this.refresh > 0) {
      const url = cycle.engine.getService('page').getLink(cycle, null, [this.page.pageName]).getAbsoluteURL();
      writeTag(writer, 'meta', { 'http-equiv': 'Refresh', content: `${this.refresh}; URL=${url}` });
    }
    writer.end();
    yield this.renderBody(writer, cycle);
    writer.end();
    writer.println();
  }
}

function writeTag(writer: MarkupWriter, name: string, attributes: Record<string, string>): void {
  writer.beginEmpty(name);
  for (const [attribute, value] of Object.entries(attributes)) writer.attribute(attribute, value);
  writer.println();
}
