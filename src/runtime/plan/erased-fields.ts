import { membersIn, writtenFieldsOf } from '../../declarations/decorators/index.js';
import type { Class } from '../../declarations/model/index.js';
import { AbstractComponent } from '../api/abstract-component.js';
import { BaseComponent } from '../api/base-component.js';
import { BasePage } from '../api/base-page.js';
import { membersUsedIn } from '../api/members-used.js';

const BASES: readonly unknown[] = [AbstractComponent, BaseComponent, BasePage];
const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;

/**
 * Without useDefineForClassFields, `line?: Line` leaves no trace in the compiled class, and an expression would take it
 * for a misspelling. So a name counts as a field if the class's own code uses it, or if its TypeScript declares it.
 */
export class ErasedFields {
  readonly #prototype: object;
  /** The class and its ancestors that the application wrote. */
  readonly #levels: Class[] = [];

  constructor(type: Class, enhanced: Class) {
    this.#prototype = enhanced.prototype as object;
    for (let level = type; !BASES.includes(level); level = Object.getPrototypeOf(level) as Class) {
      this.#levels.push(level);
      for (const name of membersUsedIn(codeOf(level))) this.assume(name);
    }
  }

  /**
   * Notes an expression that is bound to a parameter which can write. Where a class's TypeScript is not at hand,
   * the name is believed if `isPlausible` says so.
   */
  assumeWritten(expression: string, isPlausible: () => boolean): void {
    if (!PLAIN_NAME.test(expression) || expression in this.#prototype) return;
    const declares = (level: Class): boolean =>
      writtenFieldsOf(level)?.includes(expression) ?? (isPlausible() && !this.#levels.some(keepsFields));
    if (this.#levels.some(declares)) this.assume(expression);
  }

  assume(name: string): void {
    if (!(name in this.#prototype)) Object.defineProperty(this.#prototype, name, { value: undefined, writable: true });
  }
}

function codeOf(type: Class): string {
  return Function.prototype.toString.call(type);
}

/** Whether the compiler has kept the class's field declarations. It keeps all or none. */
function keepsFields(type: Class): boolean {
  return (membersIn(codeOf(type).replace(/^class\b(?: (?!extends\b)[\w$]+)?/, 'class A'), 'A')?.fields.size ?? 0) > 0;
}
