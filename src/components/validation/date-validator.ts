import type { MaybePromise } from '../../support/flow/index.js';
import { type DateFormat, ParseException, SimpleDateFormat } from '../../java/index.js';
import type { FormComponent } from '../forms/form-component.js';
import { BaseValidator } from './base-validator.js';
import { ValidationConstraint, ValidatorException } from './validator.js';

/** An earlier year is a short one that the format has taken literally. */
const EARLIEST_YEAR = 1000;

/** Takes a date. */
export class DateValidator extends BaseValidator<Date> {
  /** Default: `MM/dd/yyyy`. */
  format: DateFormat | null = null;
  /** How messages describe the format. Default: its pattern. */
  displayFormat: string | null = null;
  minimum: Date | null = null;
  maximum: Date | null = null;
  /** `{0}` is the field's display name, here and in the other messages; `{1}` is the display format. */
  invalidDateFormatMessage: string | null = null;
  /** `{1}` is the minimum. */
  dateTooEarlyMessage: string | null = null;
  /** `{1}` is the maximum. */
  dateTooLateMessage: string | null = null;
  #defaultFormat: DateFormat | undefined;

  get effectiveFormat(): DateFormat {
    if (this.format) return this.format;
    this.#defaultFormat ??= new SimpleDateFormat('MM/dd/yyyy');
    return this.#defaultFormat;
  }

  get effectiveDisplayFormat(): string {
    const format = this.effectiveFormat;
    return this.displayFormat ?? (format instanceof SimpleDateFormat ? format.toPattern() : 'MM/DD/YYYY');
  }

  override toString(_field?: FormComponent, value?: Date | null): string | null {
    return value ? this.effectiveFormat.format(value) : null;
  }

  toObject(field: FormComponent, input: string | null): MaybePromise<Date | null> {
    if (this.checkRequired(field, input)) return null;
    const refuse = (override: string | null, key: string, detail: string, constraint: ValidationConstraint): Error =>
      new ValidatorException(this.buildMessage(field, override, key, field.displayName, detail), constraint);
    const format = this.effectiveFormat;
    const date = dateIn(input, format);
    if (!date)
      throw refuse(
        this.invalidDateFormatMessage,
        'invalid-date-format',
        this.effectiveDisplayFormat,
        ValidationConstraint.DATE_FORMAT,
      );
    if (this.minimum && date < this.minimum) {
      throw refuse(
        this.dateTooEarlyMessage,
        'date-too-early',
        format.format(this.minimum),
        ValidationConstraint.TOO_SMALL,
      );
    }
    if (this.maximum && date > this.maximum) {
      throw refuse(
        this.dateTooLateMessage,
        'date-too-late',
        format.format(this.maximum),
        ValidationConstraint.TOO_LARGE,
      );
    }
    return date;
  }
}

function dateIn(text: string, format: DateFormat): Date | undefined {
  try {
    const date = format.parse(text);
    return date.getFullYear() >= EARLIEST_YEAR ? date : undefined;
  } catch (error) {
    if (error instanceof ParseException) return undefined;
    throw error;
  }
}
