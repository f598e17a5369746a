import type { MaybePromise } from '../../support/flow/index.js';
import type { MarkupWriter, Renderable, RequestCycle } from '../../runtime/index.js';
import type { FormComponent } from '../forms/form-component.js';

/** Turns a value into the text of a field and back. `BaseValidator` is the class to extend. */
export interface Validator<Value = unknown> {
  readonly required: boolean;
  toString(field: FormComponent, value: Value | null): MaybePromise<string | null>;
  /** Throws a `ValidatorException`, or rejects with one, if the text will not do. */
  toObject(field: FormComponent, input: string | null): MaybePromise<Value | null>;
  /** May write attributes of the field, or add scripts. */
  renderValidatorContribution(field: FormComponent, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void>;
}

/** The kind of rule that a value has broken. */
export class ValidationConstraint {
  static readonly REQUIRED = new ValidationConstraint('REQUIRED');
  static readonly MINIMUM_WIDTH = new ValidationConstraint('MINIMUM_WIDTH');
  static readonly DATE_FORMAT = new ValidationConstraint('DATE_FORMAT');
  static readonly EMAIL_FORMAT = new ValidationConstraint('EMAIL_FORMAT');
  static readonly NUMBER_FORMAT = new ValidationConstraint('NUMBER_FORMAT');
  static readonly TOO_SMALL = new ValidationConstraint('TOO_SMALL');
  static readonly TOO_LARGE = new ValidationConstraint('TOO_LARGE');
  static readonly PATTERN_MISMATCH = new ValidationConstraint('PATTERN_MISMATCH');
  static readonly CONSISTENCY = new ValidationConstraint('CONSISTENCY');
  static readonly URL_FORMAT = new ValidationConstraint('URL_FORMAT');
  static readonly DISALLOWED_PROTOCOL = new ValidationConstraint('DISALLOWED_PROTOCOL');

  constructor(readonly name: string) {}

  toString(): string {
    return `ValidationConstraint[${this.name}]`;
  }
}

/** A message as something that can be rendered. */
export class RenderString implements Renderable {
  constructor(
    readonly string: string | null,
    /** Whether the text is markup. */
    readonly raw = false,
  ) {}

  render(writer: MarkupWriter): void {
    if (this.raw) writer.printRaw(this.string);
    else writer.print(this.string);
  }

  toString(): string {
    return this.string ?? '';
  }
}

/** What a validator throws for text that will not do. */
export class ValidatorException extends Error {
  override readonly name = 'ValidatorException';
  readonly errorRenderer: Renderable | null;
  readonly constraint: ValidationConstraint | null;

  constructor(message: string, constraint?: ValidationConstraint | null);
  constructor(message: string, errorRenderer: Renderable | null, constraint: ValidationConstraint | null);
  constructor(message: string, ...rest: (Renderable | ValidationConstraint | null | undefined)[]) {
    super(message);
    this.errorRenderer = (rest.at(-2) ?? null) as Renderable | null;
    this.constraint = (rest.at(-1) ?? null) as ValidationConstraint | null;
  }
}
