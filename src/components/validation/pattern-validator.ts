import type { MaybePromise } from '../../support/flow/index.js';
import { fault } from '../errors.js';
import type { FormComponent } from '../forms/form-component.js';
import { BaseValidator, type ClientCheck } from './base-validator.js';
import { ValidationConstraint, ValidatorException } from './validator.js';

/** What Perl's patterns, which Tapestry takes, spell differently. */
const PERL_SPELLINGS = new Map([
  ['\\A', '^'],
  ['\\Z', '$'],
  ['\\z', '$'],
  ['[:alpha:]', 'a-zA-Z'],
  ['[:digit:]', '0-9'],
  ['[:alnum:]', 'a-zA-Z0-9'],
  ['[:upper:]', 'A-Z'],
  ['[:lower:]', 'a-z'],
  ['[:space:]', '\\s'],
  ['[:xdigit:]', '0-9a-fA-F'],
  ['[:punct:]', '!-/:-@\\[-`{-~'],
]);

/** Takes text in which a regular expression is found. Anchor it with `^` and `$` to match the whole text. */
export class PatternValidator extends BaseValidator<string> {
  patternString = '';
  /** `{0}` is the field's display name and `{1}` the pattern. */
  patternNotMatchedMessage: string | null = null;
  /** Matches in place of the built-in regular expressions, on the server alone. */
  patternDelegate: { contains(pattern: string, input: string): boolean } | null = null;

  toObject(field: FormComponent, input: string | null): MaybePromise<string | null> {
    if (this.checkRequired(field, input)) return null;
    if (this.patternDelegate?.contains(this.patternString, input) ?? this.#compile(field).test(input)) return input;
    throw new ValidatorException(this.#message(field), ValidationConstraint.PATTERN_MISMATCH);
  }

  protected override clientChecks(field: FormComponent): ClientCheck[] {
    if (this.patternDelegate) return [];
    const { source, flags } = this.#compile(field);
    return [{ pattern: [source, flags], message: this.#message(field), symbol: 'patternNotMatchedMessage' }];
  }

  #message(field: FormComponent): string {
    return this.buildMessage(
      field,
      this.patternNotMatchedMessage,
      'pattern-not-matched',
      field.displayName,
      this.patternString,
    );
  }

  #compile(field: FormComponent): RegExp {
    const [, flags = '', source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(this.patternString)!;
    try {
      return new RegExp(
        source.replace(/\\.|\[:\w+:\]/gs, (part) => PERL_SPELLINGS.get(part) ?? part),
        [...new Set(`${flags}s`)].join(''),
      );
    } catch (error) {
      throw fault('validator-pattern-invalid', field.location, this.patternString, error);
    }
  }
}
