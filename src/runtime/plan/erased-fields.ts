import type { Class } from '../../model/index.js';
import { AbstractComponent } from '../api/abstract-component.js';
import { BaseComponent } from '../api/base-component.js';
import { BasePage } from '../api/base-page.js';

const BASES: readonly unknown[] = [AbstractComponent, BaseComponent, BasePage];
const OWN_MEMBER = /\bthis\.([\p{L}_$][\p{L}\p{N}_$]*)/gu;
const BARE_FIELD = /^\s*(?!(?:return|break|continue|debugger);)[\w$]+;\r?$/m;
const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;

/**
 * Without useDefineForClassFields, `line?: Line` leaves no trace in the compiled class, and an expression would take it
 * for a misspelling. So a name counts as a field if the class's own code uses it, or if its template writes to it.
 */
export class ErasedFields {
  readonly #prototype: object;
  readonly #mayHaveAny: boolean;

  constructor(type: Class, enhanced: Class) {
    this.#prototype = enhanced.prototype as object;
    let source = '';
    for (let level = type; !BASES.includes(level); level = Object.getPrototypeOf(level) as Class) {
      source += Function.prototype.toString.call(level);
    }
    this.#mayHaveAny = source !== '' && !BARE_FIELD.test(source);
    for (const [, name] of source.matchAll(OWN_MEMBER)) this.assume(name!);
  }

  /** Notes an expression that is bound to a parameter which can write. */
  assumeWritten(expression: string): void {
    if (this.#mayHaveAny && PLAIN_NAME.test(expression)) this.assume(expression);
  }

  assume(name: string): void {
    if (!(name in this.#prototype)) Object.defineProperty(this.#prototype, name, { value: undefined, writable: true });
  }
}
