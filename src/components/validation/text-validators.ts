import type { MaybePromise } from '../../support/flow/index.js';
import { declareTypes } from '../../java/index.js';
import type { FormComponent } from '../forms/form-component.js';
import { BaseValidator, type ClientCheck } from './base-validator.js';
import { messageLanguageOf } from './form-messages.js';
import { ValidationConstraint, ValidatorException } from './validator.js';

/** Takes any text of a minimum length. */
export class StringValidator extends BaseValidator<string> {
  minimumLength = 0;
  /** `{0}` is the length and `{1}` the field's display name. */
  minimumLengthMessage: string | null = null;

  toObject(field: FormComponent, input: string | null): MaybePromise<string | null> {
    if (this.checkRequired(field, input)) return null;
    if (input.length < this.minimumLength) {
      throw new ValidatorException(this.buildMinimumLengthMessage(field), ValidationConstraint.MINIMUM_WIDTH);
    }
    this.checkText(field, input);
    return input;
  }

  /** Checks text that is neither blank nor too short. */
  protected checkText(_field: FormComponent, _text: string): void {}

  protected override clientChecks(field: FormComponent): ClientCheck[] {
    const { minimumLength } = this;
    return minimumLength > 0
      ? [{ minimumLength, message: this.buildMinimumLengthMessage(field), symbol: 'minimumLengthMessage' }]
      : [];
  }

  protected buildMinimumLengthMessage(field: FormComponent): string {
    return this.buildMessage(
      field,
      this.minimumLengthMessage,
      'field-too-short',
      String(this.minimumLength),
      field.displayName,
    );
  }
}
declareTypes(StringValidator, { minimumLength: 'int', required: 'boolean' });

const EMAIL = /^[^@]+@./s;

/** Takes text with something on both sides of an at sign. Only a message that arrives proves more. */
export class EmailValidator extends StringValidator {
  /** `{0}` is the field's display name. */
  invalidEmailFormatMessage: string | null = null;

  protected isValidEmail(text: string): boolean {
    return EMAIL.test(text);
  }

  protected override checkText(field: FormComponent, text: string): void {
    if (!this.isValidEmail(text))
      throw new ValidatorException(this.buildInvalidEmailFormatMessage(field), ValidationConstraint.EMAIL_FORMAT);
  }

  protected override clientChecks(field: FormComponent): ClientCheck[] {
    const message = this.buildInvalidEmailFormatMessage(field);
    return [
      ...super.clientChecks(field),
      { pattern: [EMAIL.source, EMAIL.flags], message, symbol: 'emailFormatMessage' },
    ];
  }

  protected buildInvalidEmailFormatMessage(field: FormComponent): string {
    return this.buildMessage(field, this.invalidEmailFormatMessage, 'invalid-email-format', field.displayName);
  }
}

/** The protocols that Java's URL class knows. `javascript:` is not among them. */
const KNOWN_PROTOCOLS = ['http', 'https', 'ftp', 'file', 'jar', 'mailto'];

/** Takes a URL. */
export class UrlValidator extends StringValidator {
  /** Protocols with commas between them, such as `http,https`. Default: http, https, ftp, file, jar and mailto. */
  allowedProtocols: string | null = null;
  /** `{0}` is the field's display name. */
  invalidUrlFormatMessage: string | null = null;
  /** `{0}` lists the allowed protocols. */
  disallowedProtocolMessage: string | null = null;

  protected isValidUrl(url: string): boolean {
    return startingWith([...KNOWN_PROTOCOLS, ...this.#allowed]).test(url) && !hasBadPort(url);
  }

  protected isAllowedProtocol(url: string): boolean {
    return this.#allowed.length === 0 || startingWith(this.#allowed).test(url);
  }

  protected override checkText(field: FormComponent, text: string): void {
    if (!this.isValidUrl(text))
      throw new ValidatorException(this.buildInvalidUrlFormatMessage(field), ValidationConstraint.URL_FORMAT);
    if (!this.isAllowedProtocol(text)) {
      throw new ValidatorException(
        this.buildDisallowedProtocolMessage(field),
        ValidationConstraint.DISALLOWED_PROTOCOL,
      );
    }
  }

  protected override clientChecks(field: FormComponent): ClientCheck[] {
    const check = (protocols: string[], message: string, symbol: string): ClientCheck => ({
      pattern: [startingWith(protocols).source, 'i'],
      message,
      symbol,
    });
    return [
      ...super.clientChecks(field),
      check([...KNOWN_PROTOCOLS, ...this.#allowed], this.buildInvalidUrlFormatMessage(field), 'urlFormatMessage'),
      ...(this.#allowed.length > 0
        ? [check(this.#allowed, this.buildDisallowedProtocolMessage(field), 'urlDisallowedProtocolMessage')]
        : []),
    ];
  }

  protected buildInvalidUrlFormatMessage(field: FormComponent): string {
    return this.buildMessage(field, this.invalidUrlFormatMessage, 'invalid-url-format', field.displayName);
  }

  protected buildDisallowedProtocolMessage(field: FormComponent): string {
    const language = messageLanguageOf(field.page.locale);
    // British English has no comma before its "or".
    const list = new Intl.ListFormat(language === 'en' ? 'en-GB' : language, { type: 'disjunction' });
    return this.buildMessage(field, this.disallowedProtocolMessage, 'disallowed-protocol', list.format(this.#allowed));
  }

  get #allowed(): string[] {
    return this.allowedProtocols?.match(/[\w+.-]+/g) ?? [];
  }
}

function startingWith(protocols: string[]): RegExp {
  return new RegExp(`^\\s*(?:${protocols.join('|').replace(/[+.]/g, '\\$&')}):`, 'i');
}

/** Whether something other than a number follows the colon after the host. */
function hasBadPort(url: string): boolean {
  const [, authority = ''] = /^[^/]*\/\/([^/?#]*)/.exec(url.trimEnd()) ?? [];
  const [, port = ''] = /^[^[\]:]*:(.*)/s.exec(authority.slice(authority.lastIndexOf('@') + 1)) ?? [];
  return /\D/.test(port);
}
