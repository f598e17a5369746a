import { Component, Parameter } from '../../decorators/index.js';
import { after, isPromise, type MaybePromise } from '../../flow/index.js';
import { type Format, javaString } from '../../java/index.js';
import {
  AbstractComponent,
  type MarkupWriter,
  type RequestCycle,
  type Site,
  type SiteRenderer,
  templateTagOf,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { escapeInString, escapeMarkupInString } from './script-text.js';

@Component({ allowBody: false, description: 'Writes a value as text.' })
export class Insert extends AbstractComponent {
  @Parameter({ printedUnless: 'format', description: 'What to write. Null writes nothing.' })
  value: unknown;

  @Parameter({
    name: 'format',
    description: 'Turns the value into text: a Java format or one of Intl.',
  })
  valueFormat: Pick<Format, 'format'> | null | undefined;

  @Parameter({ description: 'Whether the text is markup, to be written without escaping.' })
  raw!: boolean;

  @Parameter({
    name: 'class',
    type: JAVA.string,
    description: 'Puts the text in a span of this class, with the informal parameters.',
  })
  styleClass!: string | null;

  static compile(site: Site): SiteRenderer | undefined {
    const read = site.reader('value');
    if (!read || site.tag.inScriptString || !site.isFixed('raw') || site.reader('format') || site.reader('class'))
      return undefined;
    const raw = site.fixedValue('raw') === true;
    return (frame, writer) => {
      const text = read(frame);
      return isPromise(text) ? text.then((arrived) => write(arrived, raw, writer)) : write(text, raw, writer);
    };
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const { value } = this;
    if (value === null || value === undefined || cycle.rewinding) return;
    const text = typeof value === 'string' && !this.valueFormat ? value : this.textOf(value);
    if (this.styleClass !== null) return this.renderSpan(text, writer, cycle);
    writer.printRaw(this.markupOf(text, writer));
  }

  private renderSpan(text: string, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    writer.begin('span');
    writer.attribute('class', this.styleClass);
    return after(this.renderInformalParameters(writer, cycle), () => {
      writer.printRaw(this.markupOf(text, writer));
      writer.end();
    });
  }

  private markupOf(text: string, writer: MarkupWriter): string {
    if (this.raw) return text;
    const { inScriptString, modern } = templateTagOf(this);
    if (!inScriptString) return writer.escape(text);
    return modern ? escapeInString(text) : escapeMarkupInString(writer.escape(text));
  }

  private textOf(value: unknown): string {
    if (!this.valueFormat) return javaString(value);
    try {
      return this.valueFormat.format(value);
    } catch (error) {
      throw fault('insert-unformattable', this.getBinding('format')?.location, error);
    }
  }
}

function write(text: unknown, raw: boolean, writer: MarkupWriter): void {
  if (typeof text !== 'string') return;
  if (raw) writer.printRaw(text);
  else writer.print(text);
}
