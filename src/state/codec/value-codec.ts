import { TapestryError } from '../../support/diagnostics/index.js';
import { fault } from '../errors.js';
import { type Class, hiddenStateOf, type StorableClasses } from './classes.js';
import { Decoder, putField } from './decoder.js';
import { Encoder } from './encoder.js';
import { type Field, FORMAT_PREFIX, type Snapshot, type StoredNode, Tag } from './format.js';
import { Imprint } from './imprint.js';
import { byRank, type Parts, ranked, type Ranks, SHARED_PART } from './parts.js';

const NO_OBJECTS: readonly unknown[] = [];
const TAGS_WITH_FIELDS = new Set<unknown>([Tag.object, Tag.bareObject, Tag.instance, Tag.map]);

interface RevivedParts {
  readonly value: unknown;
  readonly ranks: Ranks;
  readonly parts: Parts;
}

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

  decodeParts(texts: Parts<string>): RevivedParts {
    return reading(() => {
      const [node, decoder] = [nodeIn(texts.shell), new Decoder(this.classes)];
      const value = decoder.decode(node);
      const shell = { text: texts.shell, objects: decoder.numbered };
      if (Array.isArray(node) && TAGS_WITH_FIELDS.has(node[0])) return this.#fill(value as object, shell, texts.fields);
      return { value, ranks: new Map(), parts: { shell, fields: new Map() } };
    });
  }

  #fill(value: object, shell: Snapshot, texts: ReadonlyMap<string, string>): RevivedParts {
    const fields = new Map<string, Snapshot>();
    const byKey = new Map<unknown, Field>();
    const objects: unknown[] = [value];
    let isTransparent = true;
    for (const [name, text] of texts) {
      const decoder = new Decoder(this.classes);
      for (const field of decoder.decodeFields(value, nodeIn(text))) {
        // After overlapping requests a field can be in two parts. Its own one counts.
        if (name !== SHARED_PART || !byKey.has(field.key)) byKey.set(field.key, field);
      }
      fields.set(name, { text, objects: decoder.numbered });
      for (const object of decoder.numbered) if (object !== value) objects.push(object);
      isTransparent &&= decoder.isTransparent;
    }
    isTransparent &&= this.#hasOnly(value, byKey);

    const ranks = new Map<unknown, number>();
    for (const field of [...byKey.values()].sort(byRank)) {
      if (value instanceof Map) value.set(field.key, field.value);
      else putField(value, String(field.key), field.value);
      ranks.set(field.key, field.rank);
    }
    return { value, ranks, parts: { shell, fields, imprint: isTransparent ? new Imprint(objects) : undefined } };
  }

  /** Whether these are all the fields to store of an object that is not filled yet. Its constructor may have set more. */
  #hasOnly(blank: object, stored: ReadonlyMap<unknown, Field>): boolean {
    if (blank instanceof Map) return blank.size === 0;
    return Object.keys(blank).every(
      (name) => stored.has(name) || this.classes.isTransient?.(Reflect.get(blank, name) as object),
    );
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

function nodeIn(text: string): StoredNode {
  if (!text.startsWith(FORMAT_PREFIX)) throw new TypeError('it is not in a known format');
  return JSON.parse(text.slice(FORMAT_PREFIX.length)) as StoredNode;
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
