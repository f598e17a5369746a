import {
  AbstractValidField,
  after,
  type BaseValidator,
  Component,
  type DateFormat,
  DateValidator,
  each,
  type MarkupWriter,
  type MaybePromise,
  NumberValidator,
  Parameter,
  type RequestCycle,
  StringValidator,
  type Validator,
} from 'nest-tapestry';

// The parameters that make up a validator are `auto`, since a label may ask for it while the field is not rendering.

/** The base of a ValidField that makes its validator from its own parameters. */
@Component()
abstract class SelfValidatingField extends AbstractValidField {
  @Parameter({ direction: 'auto', type: 'boolean', description: 'Whether blank text is an error.' })
  required!: MaybePromise<boolean>;

  @Parameter({ type: 'int', description: 'The width of the field, in characters.' })
  displayWidth!: number;

  @Parameter({ type: 'int', description: 'The most characters that the browser accepts.' })
  maximumLength!: number;

  /** Sets those properties of a validator that have a value, once it has arrived. */
  protected configure<V extends BaseValidator>(
    validator: V,
    properties: { [Name in keyof V]?: MaybePromise<V[Name] | null> },
  ): MaybePromise<Validator> {
    const configured = each(Object.entries<unknown>({ ...properties, required: this.required }), ([name, promised]) =>
      after(promised, (value) => value !== null && value !== undefined && Reflect.set(validator, name, value)),
    );
    return after(configured, () => validator);
  }

  protected override beforeCloseTag(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    for (const [name, value] of Object.entries({ size: this.displayWidth, maxlength: this.maximumLength })) {
      if (value > 0 && !this.getBinding(name)) writer.attribute(name, value);
    }
    return super.beforeCloseTag(writer, cycle);
  }
}

/** A ValidField for a number, with a validator of its own. */
@Component({ allowBody: true, description: 'Edits a number. The form needs a delegate.' })
export class NumericField extends SelfValidatingField {
  @Parameter({ direction: 'auto', required: true, description: 'The number to show and to store.' })
  value: unknown;

  @Parameter({
    direction: 'auto',
    type: 'java.lang.String',
    required: true,
    description: 'The Java type of the number, such as int or java.lang.Double.',
  })
  type!: MaybePromise<string | null>;

  @Parameter({ direction: 'auto', type: 'java.lang.Number', description: 'The least number allowed.' })
  minimum!: MaybePromise<number | bigint | null>;

  @Parameter({ direction: 'auto', type: 'java.lang.Number', description: 'The greatest number allowed.' })
  maximum!: MaybePromise<number | bigint | null>;

  get validator(): MaybePromise<Validator> {
    const { type, minimum, maximum } = this;
    return this.configure(new NumberValidator(), { valueType: type, minimum, maximum });
  }
}

/** A ValidField for a date, with a validator of its own. */
@Component({
  allowBody: true,
  reservedParameters: ['size', 'maxlength'],
  description: 'Edits a date as text. The form needs a delegate.',
})
export class DateField extends SelfValidatingField {
  @Parameter({
    name: 'date',
    direction: 'auto',
    type: 'java.util.Date',
    required: true,
    description: 'The date to show and to store.',
  })
  value: unknown;

  @Parameter({ direction: 'auto', type: 'java.util.Date', description: 'The earliest date allowed.' })
  minimum!: MaybePromise<Date | null>;

  @Parameter({ direction: 'auto', type: 'java.util.Date', description: 'The latest date allowed.' })
  maximum!: MaybePromise<Date | null>;

  @Parameter({
    name: 'format',
    direction: 'auto',
    type: 'java.text.DateFormat',
    description: 'Writes and reads the date. Default: MM/dd/yyyy.',
  })
  dateFormat!: MaybePromise<DateFormat | null>;

  @Parameter({
    direction: 'auto',
    type: 'java.lang.String',
    description: 'How an error message describes the format. Default: its pattern.',
  })
  displayFormat!: MaybePromise<string | null>;

  get validator(): MaybePromise<Validator> {
    const { minimum, maximum, dateFormat, displayFormat } = this;
    return this.configure(new DateValidator(), { minimum, maximum, format: dateFormat, displayFormat });
  }
}

/** A ValidField for text, with a validator of its own. */
@Component({ description: 'Edits text that may be required or have a minimum length. The form needs a delegate.' })
export class ValidatingTextField extends SelfValidatingField {
  @Parameter({
    name: 'text',
    direction: 'auto',
    type: 'java.lang.String',
    required: true,
    description: 'The text to show and to store.',
  })
  value: unknown;

  @Parameter({ direction: 'auto', type: 'int', description: 'The fewest characters allowed, unless it is blank.' })
  minimumLength!: MaybePromise<number>;

  get validator(): MaybePromise<Validator> {
    return this.configure(new StringValidator(), { minimumLength: this.minimumLength });
  }
}
