import type { Resource } from '../../support/resources/index.js';
import type { ScriptInclude } from './script-specification.js';

/** Receives what a script produces. A page's `Body` is one. */
export interface ScriptProcessor {
  addBodyScript(text: string): void;
  addInitializationScript(text: string): void;
  addExternalScript(resource: Resource): void;
  /** The text itself the first time that a page asks for it, and with a new suffix after that. */
  getUniqueString(base: string): string;
}

/** Where a request remembers the `<unique>` blocks that it has written. */
export interface ScriptCycle {
  getAttribute(key: string): unknown;
  setAttribute(key: string, value: unknown): void;
}

export type ScriptSymbols = Map<string, unknown> | Record<string, unknown>;

/** A compiled `.script` file. */
export interface ClientScript {
  readonly includes: readonly ScriptInclude[];
  /** Gives the script's output to the processor, and puts the symbols that it defines into `symbols`. */
  execute(cycle: ScriptCycle, processor: ScriptProcessor, symbols: ScriptSymbols): void;
}
