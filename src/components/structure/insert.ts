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
  type Value,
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
    if (use.tag.inScriptString || !use.isFixed('class', 'raw')) return false;
    const raw = use.fixedValue('raw') === true;
    const styleClass = use.fixedText('class');
    const fixed = use.has('format') || raw || styleClass !== undefined ? undefined : use.fixedText('value');
    if (fixed !== undefined) {
      use.text(fixed);
      return true;
    }
    const [format, value] = [use.read('format'), use.read('value')];
    if (use.rewinding) return true;
    const text = use.has('format') ? inlineFormat(use, value, format) : value;
    if (styleClass === undefined) use.print(text, { raw });
    else use.when(`typeof ${text} === 'string'`, () => inlineSpan(use, styleClass, () => use.print(text, { raw })));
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

function inlineFormat(use: InlineUse, value: Value, format: Value): Value {
  const location = use.locationOf('format');
  const textOf = (one: unknown, by: Insert['valueFormat']): string | null =>
    one === null || one === undefined ? null : formatted(one, by, location);
  return use.call(textOf, value, format);
}

function inlineSpan(use: InlineUse, styleClass: string, writeText: () => void): void {
  use.markup('<span class="');
  use.text(styleClass);
  use.markup('"');
  use.attributes();
  use.markup('>');
  writeText();
  use.markup('</span>');
}

function formatted(value: unknown, format: Insert['valueFormat'], location: Location | undefined): string {
  if (!format) return javaString(value);
  try {
    return isIntlFormat(format) ? formatByIntl(format, value) : format.format(value);
  } catch (error) {
    throw fault('insert-unformattable', location, error);
  }
}
