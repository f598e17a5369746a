import type { MaybePromise } from '../../support/flow/index.js';
import { javaString, type Locale, MessageFormat } from '../../java/index.js';
import { BasePage, type MarkupWriter, type RequestCycle } from '../../runtime/index.js';
import type { FormComponent } from '../forms/form-component.js';
import { fault } from '../errors.js';
import { Body } from '../html/body.js';
import { onClasspath } from '../html/page-scripts.js';
import { FormMessages } from './form-messages.js';
import { ValidationConstraint, type Validator, ValidatorException } from './validator.js';

const VALIDATOR_SCRIPT = '/org/apache/tapestry/valid/Validator.js';

/** Tells a validator the page that it works for, whose application may have messages of its own. */
export const SERVE_PAGE = Symbol('serve page');

/** A rule that the browser checks before it submits. Blank text is only checked for `required`. */
export interface ClientCheck {
  readonly message: string;
  /** The name under which a script of `scriptPath` gets the message. */
  readonly symbol?: string;
  readonly required?: boolean;
  readonly minimumLength?: number;
  /** The source and the flags of a regular expression that must be found in the text. */
  readonly pattern?: readonly [source: string, flags: string];
  /** Whether the digits of every script count as those of ASCII. */
  readonly anyDigits?: boolean;
  readonly range?: readonly [minimum: number | null, maximum: number | null];
}

/** The base of a validator. Messages are patterns of `MessageFormat`; those left null are in the page's language. */
export abstract class BaseValidator<Value = unknown> implements Validator<Value> {
  /** `{0}` is the field's display name. */
  requiredMessage: string | null = null;
  /** Whether the browser checks too. The server always does. */
  clientScriptingEnabled = false;
  /** A script specification that checks in the browser, in place of the built-in checks. */
  scriptPath: string | null = null;
  #messages = FormMessages.BUILT_IN;

  constructor(
    /** Whether blank text is an error. If not, it gives null. */
    public required = false,
  ) {}

  abstract toObject(field: FormComponent, input: string | null): MaybePromise<Value | null>;

  toString(_field?: FormComponent, value?: Value | null): MaybePromise<string | null> {
    return value === null || value === undefined ? null : javaString(value);
  }

  renderValidatorContribution(field: FormComponent, _writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (!this.clientScriptingEnabled || field.disabled) return;
    const required = this.required
      ? [{ required: true, message: this.buildRequiredMessage(field), symbol: 'requiredMessage' }]
      : [];
    const checks: ClientCheck[] = [...required, ...this.clientChecks(field)];
    if (this.scriptPath !== null) {
      this.processValidatorScript(
        this.scriptPath,
        cycle,
        field,
        new Map(checks.map(({ symbol = '', message }) => [symbol, message])),
      );
    } else if (checks.length > 0) {
      const body = Body.around(field, cycle);
      const rules = checks.map(({ symbol, ...check }) => check);
      body.addExternalScript(onClasspath(field.page, VALIDATOR_SCRIPT));
      const name = body.declareClientFunction(
        `validate_${field.name}`,
        'validate',
        field.form!.name,
        field.name,
        rules,
      );
      field.form!.addEventHandler('submit', name);
    }
  }

  /** @internal */
  [SERVE_PAGE](page: BasePage): void {
    this.#messages = FormMessages.of(page);
  }

  /** The checks for the browser, besides `required`. */
  protected clientChecks(_field: FormComponent): ClientCheck[] {
    return [];
  }

  /** Gives whether the text is blank, and throws if it then is required. */
  protected checkRequired(field: FormComponent, input: string | null): input is null {
    const blank = !input?.trim();
    if (blank && this.required)
      throw new ValidatorException(this.buildRequiredMessage(field), ValidationConstraint.REQUIRED);
    return blank;
  }

  protected buildRequiredMessage(field: FormComponent): string {
    return this.buildMessage(field, this.requiredMessage, 'field-is-required', field.displayName);
  }

  /** `override`, or else the message of that key in the application's `ValidationStrings` or in ours. */
  protected getPattern(override: string | null, key: string, locale: Locale): string {
    return override ?? this.#messages.get(key, locale) ?? `[${key.toUpperCase()}]`;
  }

  /** Fills a pattern from the arguments, or from one array of them. */
  protected formatString(pattern: string, ...values: unknown[]): string {
    return MessageFormat.format(
      pattern,
      values.length === 1 && Array.isArray(values[0]) ? (values[0] as unknown[]) : values,
    );
  }

  /** `getPattern` for the field's page, and then `formatString`. */
  protected buildMessage(field: FormComponent, override: string | null, key: string, ...values: unknown[]): string {
    if (field.page instanceof BasePage) this[SERVE_PAGE](field.page);
    return this.formatString(this.getPattern(override, key, field.page.locale), values);
  }

  /** Runs a script that gets `field`, `form` and `validator`, and names its check in the symbol `function`. */
  protected processValidatorScript(
    path: string,
    cycle: RequestCycle,
    field: FormComponent,
    given: Map<string, unknown> | null,
  ): void {
    const file = field.page.getResource(path);
    if (!file.exists()) throw fault('script-missing', field.location, file.displayName);
    const symbols = (given ?? new Map<string, unknown>())
      .set('field', field)
      .set('form', field.form)
      .set('validator', this);
    cycle.engine.scriptSource.getScript(file).execute(cycle, Body.around(field, cycle), symbols);
    field.form!.addEventHandler('submit', String(symbols.get('function')));
  }
}

/** Whether a validator writes no attribute and adds no script. */
export function contributesNothing(validator: Validator): boolean {
  const isStock = validator.renderValidatorContribution === BaseValidator.prototype.renderValidatorContribution;
  return isStock && !(validator as BaseValidator).clientScriptingEnabled;
}
