import { Component, Parameter } from '../../decorators/index.js';
import { after, type MaybePromise } from '../../flow/index.js';
import { Calendar, DateFormatSymbols, ParseException, SimpleDateFormat } from '../../java/index.js';
import type { Asset, MarkupWriter, RequestCycle } from '../../runtime/index.js';
import { Body } from '../html/body.js';
import { scriptLiteral } from '../html/page-scripts.js';
import { JAVA } from '../java-types.js';
import { finishTag } from '../render-element.js';
import { defaultMessage } from '../validation/default-messages.js';
import { AbstractField } from './abstract-field.js';
import { DISABLED } from './form-component.js';

@Component({
  allowBody: false,
  reservedParameters: ['name', 'type'],
  parameters: { disabled: DISABLED },
  assets: {
    defaultIcon: { private: '/nest-tapestry/calendar.svg' },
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
      writer.attribute('border', 0);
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
    const [symbols, calendar] = [new DateFormatSymbols(locale), Calendar.getInstance(locale)];
    const labels = (['open', 'previous', 'next', 'today', 'clear', 'week'] as const).map((key) => [
      key,
      defaultMessage(`calendar-${key}`, locale),
    ]);
    const options = {
      pattern: format.toPattern(),
      months: symbols.months.slice(0, 12),
      shortMonths: symbols.shortMonths.slice(0, 12),
      weekdays: symbols.weekdays.slice(1),
      shortWeekdays: symbols.shortWeekdays.slice(1),
      halves: symbols.amPmStrings,
      firstDay: calendar.firstDayOfWeek - 1,
      daysInFirstWeek: this.includeWeek ? calendar.minimalDaysInFirstWeek : null,
      labels: Object.fromEntries(labels) as unknown,
    };
    body.addExternalScript(this.getAsset('script')!);
    body.addInitializationScript(
      `NestTapestryDatePicker(${[this.form!.name, this.name, options].map(scriptLiteral).join(', ')});`,
    );
  }
}
