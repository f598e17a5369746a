import { types } from 'node:util';
import { TapestryError } from '../../../support/diagnostics/index.js';
import { isPromise, type MaybePromise } from '../../../support/flow/index.js';
import { isInstanceOf } from '../../../java/index.js';
import { fault } from '../errors.js';
import type { ListenerSource } from '../listener-source.js';
import type { Globals } from './globals.js';
import { textOf } from './java-view.js';
import { type Reference, type ReferenceHost, Value } from './references.js';

/** What JavaScript itself throws at faulty code. */
const MISTAKES = new Set(['TypeError', 'RangeError', 'ReferenceError', 'SyntaxError', 'URIError']);

/** One run of a script: what rewritten code calls, and the record of whose fault an error is. */
export class Execution implements ReferenceHost {
  #offset = 0;
  /** Errors that the application threw, or that the script threw on purpose. */
  readonly #deliberate = new Set<unknown>();
  readonly #unawaited: Promise<unknown>[] = [];

  constructor(
    readonly script: ListenerSource,
    readonly globals: Globals,
  ) {}

  of(value: unknown): Reference {
    return new Value(this, value);
  }

  add(left: unknown, right: unknown): unknown {
    if (typeof left === 'string' || typeof right === 'string') return this.text(left) + this.text(right);
    return (left as number) + (right as number);
  }

  isInstance(value: unknown, type: unknown): boolean {
    if (this.globals.isClass(type)) return isInstanceOf(value, type) ?? false;
    return value instanceof (type as new () => unknown);
  }

  text(value: unknown): string {
    return this.inApplication(this.#offset, () => textOf(value));
  }

  /** A plain function's `this` would be the process's global object. */
  self(value: unknown): unknown {
    return value === globalThis ? this.globals.scope : value;
  }

  typeOf(read: () => unknown): string {
    try {
      return typeof read();
    } catch (error) {
      if (error instanceof TapestryError && error.code === 'listener-name-unknown') return 'undefined';
      throw error;
    }
  }

  /** Notes how far the script has come. */
  reached<T>(value: T, offset: number): T {
    this.#offset = offset;
    return value;
  }

  thrown(error: unknown, offset: number): unknown {
    this.#deliberate.add(error);
    return this.script.locate(error, offset);
  }

  awaited(value: unknown, offset: number): Promise<unknown> {
    return Promise.resolve(value).catch((error: unknown) => {
      throw this.thrown(error, offset);
    });
  }

  /** Keeps a promise that a statement drops, since an unhandled rejection would end the process. */
  started(value: unknown, offset: number): void {
    if (!isPromise(value)) return;
    const pending = this.awaited(value, offset);
    pending.catch(() => undefined); // Reported by finish, unless the script fails first.
    this.#unawaited.push(pending);
  }

  /** Waits for the dropped promises, including any that are dropped meanwhile. */
  finish(): MaybePromise<void> {
    return this.#unawaited.shift()?.then(() => this.finish());
  }

  /** Runs code that is not the script's, so that what it throws is not taken for the script's mistake. */
  inApplication<T>(offset: number, work: () => T): T {
    this.#offset = offset;
    try {
      return work();
    } catch (error) {
      throw this.thrown(error, offset);
    }
  }

  /** The error to report for one that ended the script. */
  explain(error: unknown): unknown {
    const isMistake = types.isNativeError(error) && MISTAKES.has(error.name) && !this.#deliberate.has(error);
    if (!isMistake) return this.script.locate(error, this.#offset);
    return fault('listener-script-failed', this.script.locationAt(this.#offset), error);
  }
}
