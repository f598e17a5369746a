import { TapestryError } from '../../diagnostics/index.js';
import { fault } from '../errors.js';
import { type Class, hiddenStateOf, type StorableClasses } from './classes.js';
import { Decoder } from './decoder.js';
import { Encoder } from './encoder.js';
import { FORMAT_PREFIX, type StoredNode } from './format.js';

/** Turns values into text and back. An unchanged value always gives the same text, so comparing finds changes. */
export class ValueCodec {
  readonly #hiddenState = new WeakMap<Class, string | undefined>();

  constructor(private readonly classes: StorableClasses) {}

  /** `subject` names the value in an error, as in `the property "lines" of the page Cart`. */
  encode(value: unknown, subject: string): string {
    const node = standsForItself(value) ? value : new Encoder(this.classes, this.#hiddenStateOf, subject).encode(value);
    return FORMAT_PREFIX + JSON.stringify(node);
  }

  decode(text: string): unknown {
    try {
      if (!text.startsWith(FORMAT_PREFIX)) throw new TypeError('it is not in a known format');
      const node = JSON.parse(text.slice(FORMAT_PREFIX.length)) as StoredNode;
      return typeof node === 'object' ? new Decoder(this.classes).decode(node) : node;
    } catch (error) {
      throw error instanceof TapestryError ? error : fault('stored-value-unreadable', undefined, error);
    }
  }

  readonly #hiddenStateOf = (type: Class): string | undefined => {
    if (!this.#hiddenState.has(type)) this.#hiddenState.set(type, hiddenStateOf(type));
    return this.#hiddenState.get(type);
  };
}

function standsForItself(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === 'string' || typeof value === 'boolean' || value === null;
}
