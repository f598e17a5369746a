import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import {
  DateFormat,
  DateFormatSymbols,
  describeDatePattern,
  describeMonthHeadings,
  ParseException,
  SimpleDateFormat,
} from '../../java/index.js';
import { type Asset, type MarkupWriter, type RequestCycle, templateTagOf } from '../../runtime/index.js';
import { Body } from '../html/body.js';
import { scriptLiteral } from '../html/page-scripts.js';
import { JAVA } from '../java-types.js';
import { finishTag } from '../render-element.js';
import { formMessage } from '../validation/form-messages.js';
import { AbstractField } from './abstract-field.js';
import { DISABLED } from './form-component.js';
import { QUERY_ROLE, type QueryRole } from './form-internals.js';

const LABELS = ['open', 'previous', 'next', 'today', 'clear', 'week'] as const;

/** A date field with a calendar. */
@Component({
  allowBody: false,
  reservedParameters: ['name', 'type'],
  parameters: { disabled: DISABLED },
  assets: {
    defaultIcon: { private: '/nest-tapestry/calendar.svg' },
    dateText: { private: '/nest-tapestry/date-text.client.js' },
    script: { private: '/nest-tapestry/date-picker.client.js' },
  },
  description: 'Edits a date as text or in a calendar. It needs a Body.',
})
export class DatePicker extends AbstractField {
  @Parameter({
    direction: 'form',
    type: 'java.util.Date',
    required: true,
    description: 'The date. Text that is no date stores null.',
  })
  value!: Date | null;

  @Parameter({ name: 'format', type: JAVA.string, description: 'A pattern of SimpleDateFormat. Default: dd MMM yyyy.' })
  pattern!: string | null;

  @Parameter({ description: 'Whether the calendar shows the numbers of the weeks.' })
  includeWeek!: boolean;

  @Parameter({
    type: JAVA.asset,
    defaultValue: 'assets.defaultIcon',
    description: 'The image that opens the calendar.',
  })
  icon!: Asset | null;

  /** @internal */
  override get [QUERY_ROLE](): QueryRole {
    return 'unfit';
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const [body, format] = [Body.around(this, cycle), this.#dateFormat()];
    if (!this.disabled) this.#addCalendar(body, format);
    this.beginInput(writer, 'text');
    writer.attribute('title', format.toPattern());
    if (this.value) writer.attribute('value', format.format(this.value));
    return after(finishTag(this, writer, cycle), () => {
      writer.printRaw('&nbsp;');
      if (!this.disabled) writer.printRaw('<a href="javascript://calendar">');
      writer.beginEmpty('img');
      writer.attribute('src', (this.icon ?? this.getAsset('defaultIcon')!).buildURL(cycle));
      if (templateTagOf(this).modern)
        writer.attribute('alt', this.disabled ? '' : formMessage(this.page, 'calendar-open'));
      else writer.attribute('border', 0);
      writer.printRaw(this.disabled ? '' : '</a>');
    });
  }

  protected rewindField(cycle: RequestCycle, name: string): void {
    try {
      this.value = this.#dateFormat().parse(cycle.requestContext.getParameter(name) ?? '');
    } catch (error) {
      if (!(error instanceof ParseException)) throw error;
      this.value = null;
    }
  }

  #dateFormat(): SimpleDateFormat {
    return new SimpleDateFormat(this.pattern ?? 'dd MMM yyyy', this.page.locale);
  }

  /** The names come from here, so that the browser writes only what the server can read. */
  #addCalendar(body: Body, format: SimpleDateFormat): void {
    const { locale } = this.page;
    const { value, includeWeek } = this;
    const options = {
      pattern: describeDatePattern(format.toPattern(), locale),
      dayPattern: describeDatePattern(DateFormat.getDateInstance(DateFormat.FULL, locale).toPattern(), locale),
      headings: describeMonthHeadings(locale),
      weekdays: new DateFormatSymbols(locale).shortWeekdays.slice(1),
      includeWeek,
      shown: value && [value.getFullYear(), value.getMonth(), value.getDate()],
      labels: Object.fromEntries(LABELS.map((key) => [key, formMessage(this.page, `calendar-${key}`)])),
    };
    body.addExternalScript(this.getAsset('dateText')!);
    body.addExternalScript(this.getAsset('script')!);
    const variable = scriptLiteral(body.getUniqueString(`calendar_${this.name}`));
    const values = [this.form!.name, this.name, options].map(scriptLiteral);
    body.addInitializationScript(`window[${variable}] = NestTapestryDatePicker(${values.join(', ')});`);
  }
}
