import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { Location } from '../../support/diagnostics/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import { type Format, formatByIntl, isIntlFormat, javaString } from '../../java/index.js';
import {
  AbstractComponent,
  type MarkupWriter,
  type RequestCycle,
  INLINE,
  type InlineUse,
  templateTagOf,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { escapeInString, escapeMarkupInString } from './script-text.js';

/** Writes a value. */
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

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    if (use.tag.inScriptString || !use.isFixed('raw') || use.has('class')) return false;
    const raw = use.fixedValue('raw') === true;
    const fixed = use.has('format') || raw ? undefined : use.fixedText('value');
    if (fixed !== undefined) use.text(fixed);
    else if (!use.has('format')) use.print(use.read('value'), { raw });
    else {
      const [format, value] = [use.read('format'), use.read('value')];
      const location = use.locationOf('format');
      const textOf = (one: unknown, by: Insert['valueFormat']): string | null =>
        one === null || one === undefined ? null : formatted(one, by, location);
      if (!use.rewinding) use.print(use.call(textOf, value, format), { raw });
    }
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const { value } = this;
    if (value === null || value === undefined || cycle.rewinding) return;
    const text = formatted(value, this.valueFormat, this.getBinding('format')?.location);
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
}

function formatted(value: unknown, format: Insert['valueFormat'], location: Location | undefined): string {
  if (!format) return javaString(value);
  try {
    return isIntlFormat(format) ? formatByIntl(format, value) : format.format(value);
  } catch (error) {
    throw fault('insert-unformattable', location, error);
  }
}
