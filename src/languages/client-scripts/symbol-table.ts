import { putEntry, TYPES } from '../../java/index.js';
import type { ScriptSymbols } from './client-script.js';

/** The symbols of one execution, with the Java types that are known for them. */
export class SymbolTable {
  /** What expressions read. It is no Map, whose `size` and `values` would hide the symbols of those names. */
  readonly root: Record<string, unknown> = Object.create(null);
  readonly #types: Record<string, string | undefined> = Object.create(null);
  readonly #given: ScriptSymbols;

  constructor(given: ScriptSymbols) {
    this.#given = given;
    for (const [key, value] of given instanceof Map ? given : Object.entries(given)) this.root[key] = value;
    Object.defineProperty(this.root, TYPES, { value: this.#types });
  }

  /** A declared symbol may be absent without a warning, and one of a whole type divides as in Java. */
  declare(key: string, type: string): void {
    this.#types[key] = type;
  }

  define(key: string, value: unknown, type?: string): void {
    putEntry(this.#given, key, value);
    this.root[key] = value;
    this.#types[key] = type;
  }
}
