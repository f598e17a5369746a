import type { StorableClasses } from './classes.js';
import { Decoder, putField } from './decoder.js';
import { type Field, nodeIn, type Snapshot, Tag } from './format.js';
import { Imprint } from './imprint.js';
import { byRank, type Parts, type Ranks, SHARED_PART } from './parts.js';

const TAGS_WITH_FIELDS = new Set<unknown>([Tag.object, Tag.bareObject, Tag.instance, Tag.map]);

/** The texts of a value's parts, by their names. */
export type PartTexts = Iterable<readonly [name: string, text: string]>;

interface DecodedPart extends Snapshot {
  readonly name: string;
  readonly fields: readonly Field[];
  readonly isTransparent: boolean;
}

/** A value that has been put together from its parts. Its `ranks` and `parts` are only needed to store a change. */
export class RevivedParts {
  readonly value: unknown;
  /** Undefined if only encoding the value can tell whether it has changed. */
  readonly imprint: Imprint | undefined;
  readonly #shell: Snapshot;
  readonly #decoded: DecodedPart[] = [];
  readonly #fields: readonly Field[] = [];

  constructor(shell: string, texts: PartTexts, classes: StorableClasses) {
    const node = nodeIn(shell);
    const decoder = new Decoder(classes);
    this.value = decoder.decode(node);
    this.#shell = { text: shell, objects: decoder.numbered };
    if (!Array.isArray(node) || !TAGS_WITH_FIELDS.has(node[0])) return;

    const owner = this.value as object;
    for (const [name, text] of texts) this.#decoded.push(decodePart(owner, name, text, classes));
    this.#fields = fieldsIn(this.#decoded);
    const isTransparent = this.#decoded.every((part) => part.isTransparent) && hasOnly(owner, this.#fields, classes);
    for (const { key, value } of this.#fields) {
      if (owner instanceof Map) owner.set(key, value);
      else putField(owner, String(key), value);
    }
    if (isTransparent) this.imprint = new Imprint(objectsIn(owner, this.#decoded));
  }

  get ranks(): Ranks {
    return new Map(this.#fields.map(({ key, rank }) => [key, rank]));
  }

  get parts(): Parts {
    return { shell: this.#shell, fields: new Map(this.#decoded.map((part) => [part.name, part])) };
  }
}

function decodePart(owner: object, name: string, text: string, classes: StorableClasses): DecodedPart {
  const decoder = new Decoder(classes);
  const fields = decoder.decodeFields(owner, nodeIn(text));
  return { name, text, fields, objects: decoder.numbered, isTransparent: decoder.isTransparent };
}

/** After overlapping requests a field can be both in a part of its own and in the shared one. Its own counts. */
function fieldsIn(parts: readonly DecodedPart[]): Field[] {
  const fields: Field[] = [];
  for (const part of parts) if (part.name !== SHARED_PART) fields.push(...part.fields);
  const shared = parts.find(({ name }) => name === SHARED_PART);
  if (shared) {
    const own = new Set(fields.map(({ key }) => key));
    for (const field of shared.fields) if (!own.has(field.key)) fields.push(field);
  }
  return fields.length > 1 ? fields.sort(byRank) : fields;
}

/** Whether these are all the fields to store of an object that is not filled yet. Its constructor may have set more. */
function hasOnly(blank: object, fields: readonly Field[], classes: StorableClasses): boolean {
  if (blank instanceof Map) return blank.size === 0;
  return Object.keys(blank).every(
    (name) => fields.some(({ key }) => key === name) || classes.isTransient?.(Reflect.get(blank, name) as object),
  );
}

/** Each part counts the owner as its first object. */
function objectsIn(owner: object, parts: readonly DecodedPart[]): unknown[] {
  const all: unknown[] = [owner];
  for (const { objects } of parts) for (let index = 1; index < objects.length; index++) all.push(objects[index]);
  return all;
}
