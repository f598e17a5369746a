import { Component, Parameter } from '../../declarations/decorators/index.js';
import { type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import {
  AbstractComponent,
  type Asset,
  INLINE,
  type InlineUse,
  itemsOf,
  type MarkupWriter,
  type Renderable,
  type RequestCycle,
  templateTagOf,
} from '../../runtime/index.js';
import { JAVA } from '../java-types.js';
import type { Block } from '../structure/blocks.js';

const HTML_4 = 'HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "http://www.w3.org/TR/html4/loose.dtd"';
const VIEWPORT = 'width=device-width, initial-scale=1';

/** A Shell that is given one of these renders itself. */
const UNUSUAL = ['delegate', 'doctype', 'DTD', 'head', 'refresh', 'renderContentType'];

/** The document around a page's body. */
@Component({
  description:
    'Writes the doctype and the html and head elements. In a modern template they are those of HTML5, with lang and a viewport.',
})
export class Shell extends AbstractComponent {
  @Parameter({ type: JAVA.string, required: true, description: 'The title of the page.' })
  title!: string | null;

  @Parameter({ type: JAVA.asset, description: 'A stylesheet to link.' })
  stylesheet!: Asset | null;

  @Parameter({ description: 'More stylesheets: an asset or a URL, or a list of them.' })
  stylesheets: unknown;

  @Parameter({
    type: JAVA.string,
    defaultValue: JSON.stringify(HTML_4),
    description: 'What follows DOCTYPE: "html" for HTML5, blank for none. In a modern template the default is HTML5.',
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

  @Parameter({
    type: 'org.apache.tapestry.components.Block',
    description: 'A Block whose body ends the head, as for scripts.',
  })
  head!: Block | null;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    if (use.rewinding || UNUSUAL.some((name) => use.has(name)) || use.bodyHas()) return false;
    const { modern } = use.tag;
    const sheets = ['stylesheet', 'stylesheets'].filter((name) => use.has(name)).map((name) => use.read(name));
    const title = use.read('title');
    use.markup(`<!DOCTYPE ${modern ? 'html' : HTML_4}>\n<html`);
    if (modern && !use.has('lang')) {
      use.markup(' lang="');
      use.printMarkup(`${use.pageLocale}.toLanguageTag()`);
      use.markup('"');
    }
    use.attributes();
    use.markup(`>\n<head>\n<meta ${modern ? 'charset' : 'http-equiv="Content-Type" content'}="`);
    use.print(use.local(`${use.markupWriter}.${modern ? 'encoding' : 'contentType'}`));
    use.markup(modern ? `"/>\n<meta name="viewport" content="${VIEWPORT}"/>\n<title>` : '"/>\n<title>');
    use.print(title);
    use.markup('</title>\n');
    for (const some of sheets) use.callWriting(writeStylesheets, some, String(modern), use.markupWriter, use.cycle);
    use.markup('</head>');
    use.body();
    use.markup('</html>\n');
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return cycle.rewinding ? this.renderBody(writer, cycle) : run(this.renderDocument(writer, cycle));
  }

  private *renderDocument(writer: MarkupWriter, cycle: RequestCycle): Steps {
    const { modern } = templateTagOf(this);
    const stated = modern && this.doctype === HTML_4 ? 'html' : this.doctype;
    const doctype = this.DTD?.trim() ? `HTML PUBLIC "${this.DTD}"` : stated;
    if (doctype?.trim()) writer.printRaw(`<!DOCTYPE ${doctype.replace(/[<>]/g, '')}>\n`);
    writer.begin('html');
    if (modern && !this.getBinding('lang')) writer.attribute('lang', this.page.locale.toLanguageTag());
    yield this.renderInformalParameters(writer, cycle);
    writer.println();
    writer.begin('head');
    writer.println();
    if (this.renderContentType && modern) writeMeta(writer, 'charset', writer.encoding);
    else if (this.renderContentType) writeMeta(writer, 'http-equiv', 'Content-Type', writer.contentType);
    if (modern) writeMeta(writer, 'name', 'viewport', VIEWPORT);
    writer.begin('title');
    writer.print(this.title);
    writer.end();
    writer.println();
    yield this.delegate?.render(writer, cycle);
    for (const sheets of [this.stylesheet, this.stylesheets]) writeStylesheets(sheets, modern, writer, cycle);
    if (this.refresh > 0) {
      const url = cycle.engine.getService('page').getLink(cycle, null, [this.page.pageName]).getAbsoluteURL();
      writeMeta(writer, 'http-equiv', 'Refresh', `${this.refresh}; URL=${url}`);
    }
    yield this.head?.renderBody(writer, cycle);
    writer.end('head');
    yield this.renderBody(writer, cycle);
    writer.end();
    writer.println();
  }
}

function writeMeta(writer: MarkupWriter, attribute: string, value: string, content?: string): void {
  writer.beginEmpty('meta');
  writer.attribute(attribute, value);
  if (content !== undefined) writer.attribute('content', content);
  writer.println();
}

function writeStylesheets(sheets: unknown, modern: boolean, writer: MarkupWriter, cycle: RequestCycle): void {
  for (const sheet of itemsOf(sheets) as Iterable<Asset | string>) {
    const href = typeof sheet === 'string' ? sheet : sheet.buildURL(cycle);
    writer.beginEmpty('link');
    writer.attribute('rel', 'stylesheet');
    if (!modern) writer.attribute('type', 'text/css');
    writer.attribute('href', href);
    writer.println();
  }
}
