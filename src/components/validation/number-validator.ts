import type { MaybePromise } from '../../support/flow/index.js';
import { asciiDigits, BIG_DECIMAL, compact, convertTo, isFloating, javaString, primitiveOf } from '../../java/index.js';
import { fault } from '../errors.js';
import type { FormComponent } from '../forms/form-component.js';
import { BaseValidator, type ClientCheck } from './base-validator.js';
import { ValidationConstraint, ValidatorException } from './validator.js';

type Numeric = number | bigint;

/** Reading a big number takes more than linear time. */
const LONGEST_NUMBER = 1000;
/** A shorter number fits an `int`, and needs no BigInt to show that. */
const DIGITS_OF_INT = 10;
const WHOLE = /^[+-]?\d+$/;
const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,3})?\s*$/;

const whole =
  (bits: number) =>
  (text: string): Numeric | undefined => {
    if (!WHOLE.test(text)) return undefined;
    // Adding zero turns -0 into 0.
    if (bits >= 32 && text.length < DIGITS_OF_INT) return Number(text) + 0;
    const value = BigInt(text);
    return value === BigInt.asIntN(bits, value) ? compact(value) : undefined;
  };

const decimal = (text: string): number | undefined =>
  DECIMAL.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;

const PARSERS = new Map<string, (text: string) => Numeric | undefined>([
  ['byte', whole(8)],
  ['short', whole(16)],
  ['int', whole(32)],
  ['long', whole(64)],
  ['float', decimal],
  ['double', decimal],
  ['java.math.BigInteger', (text) => (WHOLE.test(text) ? BigInt(text) : undefined)],
  [
    'java.math.BigDecimal',
    (text) => (decimal(text) === undefined ? undefined : (convertTo(text.trim(), 'java.math.BigDecimal') as number)),
  ],
]);

/** Takes a number, written as Java writes one and not in the visitor's locale, in the digits of any script. */
export class NumberValidator extends BaseValidator<Numeric> {
  minimum: Numeric | null = null;
  maximum: Numeric | null = null;
  /** Whether zero is shown as an empty field. */
  zeroIsNull = false;
  /** `{0}` is the field's display name, here and in the other messages. */
  invalidNumericFormatMessage: string | null = null;
  /** For the browser alone. */
  invalidIntegerFormatMessage: string | null = null;
  /** `{1}` is the minimum. */
  numberTooSmallMessage: string | null = null;
  /** `{1}` is the maximum. */
  numberTooLargeMessage: string | null = null;
  /** For the browser alone; `{1}` and `{2}` are the limits. */
  numberRangeMessage: string | null = null;
  #type = 'int';

  /** `int` (default), `long`, `double` or another numeric type of Java. */
  get valueType(): string {
    return this.#type;
  }

  set valueType(name: string) {
    const type = primitiveOf(name) ?? primitiveOf(`java.lang.${name}`) ?? name;
    if (!PARSERS.has(type)) throw fault('validator-type-unknown', undefined, name, PARSERS.keys());
    this.#type = type;
  }

  /** The same for an expression that gives a class, such as `@java.lang.Double@class`. */
  set valueTypeClass(type: { readonly name: string }) {
    this.valueType = type.name;
  }

  get hasMinimum(): boolean {
    return this.minimum !== null;
  }

  get hasMaximum(): boolean {
    return this.maximum !== null;
  }

  get integerNumber(): boolean {
    return !isFloating(this.#type) && this.#type !== BIG_DECIMAL;
  }

  override toString(_field?: FormComponent, value?: Numeric | null): string | null {
    if (value === null || value === undefined || (this.zeroIsNull && Number(value) === 0)) return null;
    return javaString(value, this.integerNumber ? undefined : this.#type);
  }

  toObject(field: FormComponent, input: string | null): MaybePromise<Numeric | null> {
    if (this.checkRequired(field, input)) return null;
    const value = input.length > LONGEST_NUMBER ? undefined : PARSERS.get(this.#type)!(asciiDigits(input));
    if (value === undefined)
      throw new ValidatorException(this.buildInvalidNumericFormatMessage(field), ValidationConstraint.NUMBER_FORMAT);
    if (this.minimum !== null && value < this.minimum)
      throw new ValidatorException(this.buildNumberTooSmallMessage(field), ValidationConstraint.TOO_SMALL);
    if (this.maximum !== null && value > this.maximum)
      throw new ValidatorException(this.buildNumberTooLargeMessage(field), ValidationConstraint.TOO_LARGE);
    return value;
  }

  protected override clientChecks(field: FormComponent): ClientCheck[] {
    const format: ClientCheck = this.integerNumber
      ? {
          pattern: [WHOLE.source, ''],
          message: this.buildMessage(field, this.invalidIntegerFormatMessage, 'invalid-int-format', field.displayName),
        }
      : { pattern: [DECIMAL.source, ''], message: this.buildInvalidNumericFormatMessage(field) };
    const [minimum = null, maximum = null] = [this.minimum, this.maximum].map((limit) =>
      limit === null ? null : Number(limit),
    );
    const range: ClientCheck[] =
      minimum === null && maximum === null
        ? []
        : [{ range: [minimum, maximum], message: this.#rangeMessage(field), anyDigits: true, symbol: 'rangeMessage' }];
    return [{ ...format, anyDigits: true, symbol: 'formatMessage' }, ...range];
  }

  protected buildInvalidNumericFormatMessage(field: FormComponent): string {
    return this.buildMessage(field, this.invalidNumericFormatMessage, 'invalid-numeric-format', field.displayName);
  }

  protected buildNumberTooSmallMessage(field: FormComponent): string {
    return this.buildMessage(field, this.numberTooSmallMessage, 'number-too-small', field.displayName, this.minimum);
  }

  protected buildNumberTooLargeMessage(field: FormComponent): string {
    return this.buildMessage(field, this.numberTooLargeMessage, 'number-too-large', field.displayName, this.maximum);
  }

  #rangeMessage(field: FormComponent): string {
    if (this.minimum === null) return this.buildNumberTooLargeMessage(field);
    if (this.maximum === null) return this.buildNumberTooSmallMessage(field);
    return this.buildMessage(
      field,
      this.numberRangeMessage,
      'number-range',
      field.displayName,
      this.minimum,
      this.maximum,
    );
  }
}
