import { TapestryError } from '../../support/diagnostics/index.js';
import { fault } from '../errors.js';
import { type Class, hiddenStateOf, type StorableClasses } from './classes.js';
import { Decoder } from './decoder.js';
import { Encoder } from './encoder.js';
import { type Field, FORMAT_PREFIX, nodeIn, type Snapshot, type StoredNode } from './format.js';
import { Imprint } from './imprint.js';
import { type Parts, ranked, type Ranks, SHARED_PART } from './parts.js';
import { type PartTexts, RevivedParts } from './revived-parts.js';

const NO_OBJECTS: readonly unknown[] = [];

/** Turns values into text and back. An unchanged value always gives the same text, so comparing finds changes. */
export class ValueCodec {
  readonly #hiddenState = new WeakMap<Class, string | undefined>();

  constructor(private readonly classes: StorableClasses) {}

  /** `subject` names the value in an error, as in `the property "lines" of the page Cart`. */
  encode(value: unknown, subject: string): string {
    return textOf(standsForItself(value) ? value : this.#encoder(subject).encode(value));
  }

  decode(text: string): unknown {
    return reading(() => {
      const node = nodeIn(text);
      return typeof node === 'object' ? new Decoder(this.classes).decode(node) : node;
    });
  }

  /** Like `encode`, for a value whose changes may have to be merged with those of an overlapping request. */
  snapshot(value: unknown, subject: string): Snapshot {
    if (standsForItself(value)) return { text: textOf(value), objects: NO_OBJECTS };
    const encoder = this.#encoder(subject);
    return snapshotOf(encoder.encode(value), encoder);
  }

  /** Like `decode`, for the same. */
  revive(text: string): Snapshot & { readonly value: unknown } {
    const decoder = new Decoder(this.classes);
    const value = reading(() => decoder.decode(nodeIn(text)));
    const objects = decoder.numbered;
    return { value, text, objects, imprint: decoder.isTransparent ? new Imprint(objects) : undefined };
  }

  /** Each field gets a part of its own, unless it shares an object with another. `ranks` are those it was read with. */
  encodeParts(value: unknown, subject: string, ranks?: Ranks): Parts {
    const shellEncoder = this.#encoder(subject);
    const { node, entries } = shellEncoder.encodeShell(value);
    const all = ranked(entries, ranks);
    const shared = new Set(all.filter(({ key }) => Object(key) === key));
    const holders = new Map<object, Field>();
    const alone = all.map((field) => {
      const encoder = this.#encoder(subject);
      const part = encoder.encodeFields(value as object, [field]);
      for (const object of encoder.objects) {
        const holder = holders.get(object);
        if (holder) shared.add(holder).add(field);
        else holders.set(object, field);
      }
      return { field, part, encoder };
    });

    const fields = new Map<string, Snapshot>();
    for (const { field, part, encoder } of alone) {
      if (!shared.has(field)) fields.set(JSON.stringify(part[1]), snapshotOf(part, encoder));
    }
    if (shared.size > 0) {
      const together = all.filter((field) => shared.has(field));
      const encoder = this.#encoder(subject);
      fields.set(SHARED_PART, snapshotOf(encoder.encodeFields(value as object, together), encoder));
    }
    return { shell: snapshotOf(node, shellEncoder), fields };
  }

  decodeParts({ shell, fields }: { readonly shell: string; readonly fields: PartTexts }): RevivedParts {
    return reading(() => new RevivedParts(shell, fields, this.classes));
  }

  #encoder(subject: string): Encoder {
    return new Encoder(this.classes, this.#hiddenStateOf, subject);
  }

  readonly #hiddenStateOf = (type: Class): string | undefined => {
    if (!this.#hiddenState.has(type)) this.#hiddenState.set(type, hiddenStateOf(type));
    return this.#hiddenState.get(type);
  };
}

function snapshotOf(node: StoredNode, encoder: Encoder): Snapshot {
  return { text: textOf(node), objects: encoder.numbered };
}

function textOf(node: unknown): string {
  return FORMAT_PREFIX + JSON.stringify(node);
}

function reading<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof TapestryError ? error : fault('stored-value-unreadable', undefined, error);
  }
}

function standsForItself(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === 'string' || typeof value === 'boolean' || value === null;
}
