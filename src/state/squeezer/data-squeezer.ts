import { TapestryError } from '../../support/diagnostics/index.js';
import { primitiveOf, type StaticType, TypedNumber } from '../../java/index.js';
import type { ValueCodec } from '../codec/value-codec.js';
import { fault } from '../errors.js';
import { squeezeBigInt, squeezeNumber, unsqueezeFloating, unsqueezeWhole, WHOLE_KINDS } from './numbers.js';
import { SignedObjects } from './signed-objects.js';
import type { Signer } from './signer.js';

/** A further kind of value. It deals in the text after the prefix, which is not signed: a client may send any. */
interface SqueezeAdaptor {
  handles(value: unknown): boolean;
  squeeze(value: unknown): string;
  unsqueeze(text: string): unknown;
}

type Reader = (text: string) => unknown;

/** The base64 of the first bytes of a Java object stream, plain or gzipped. */
const JAVA_SERIALIZED = /^[OZ](?:rO0A|H4sI)/;
const PREFIX = /^[!-~]$/;

/** Writes values for `sp` and hidden fields as text whose first character tells the type, and reads them back. */
export class DataSqueezer {
  readonly #objects: SignedObjects;
  readonly #adaptors: { prefix: string; adaptor: SqueezeAdaptor }[] = [];
  readonly #readers = new Map<string, Reader>([
    ...[...'-0123456789'].map((first): [string, Reader] => [first, (text) => unsqueezeWhole(text, WHOLE_KINDS.int)]),
    ['b', (text) => unsqueezeWhole(text, WHOLE_KINDS.byte)],
    ['s', (text) => unsqueezeWhole(text, WHOLE_KINDS.short)],
    ['l', (text) => unsqueezeWhole(text, WHOLE_KINDS.long)],
    ['f', unsqueezeFloating],
    ['d', unsqueezeFloating],
    ['c', unsqueezeCharacter],
    ['S', (text) => text.slice(1)],
    ['T', () => true],
    ['F', () => false],
    ['X', (text) => (text === 'X' ? null : text)],
    ['O', (text) => this.#objects.unpack(refuseJavaObject(text).slice(1))],
    ['Z', refuseJavaObject],
  ]);

  /** @internal */
  constructor(codec: ValueCodec, signer: Signer) {
    this.#objects = new SignedObjects(codec, signer);
  }

  /** Adds a kind of object. Adaptors are asked in order, before an object is written as signed data. */
  register(prefix: string, adaptor: SqueezeAdaptor): void {
    if (!PREFIX.test(prefix) || this.#readers.has(prefix)) throw fault('sp-prefix-unusable', undefined, prefix);
    this.#adaptors.push({ prefix, adaptor });
    this.#readers.set(prefix, (text) => {
      try {
        return adaptor.unsqueeze(text.slice(1));
      } catch (error) {
        throw error instanceof TapestryError && error.status < 500
          ? error
          : fault('sp-malformed', undefined, text, error);
      }
    });
  }

  /** `type` is what is known of the value in Java's terms; it tells `3` from `d3.0`, and `Sq` from `cq`. */
  squeeze(value: unknown, type?: StaticType): string {
    if (value === null || value === undefined) return 'X';
    const primitive = type === undefined ? undefined : primitiveOf(type);
    switch (typeof value) {
      case 'string':
        return (primitive === 'char' && value.length === 1 ? 'c' : 'S') + value;
      case 'number':
        return squeezeNumber(value, primitive);
      case 'boolean':
        return value ? 'T' : 'F';
      case 'bigint':
        return squeezeBigInt(value, primitive) ?? this.#squeezeObject(value);
      default:
        return value instanceof TypedNumber ? this.squeeze(value.value, value.type) : this.#squeezeObject(value);
    }
  }

  /** Text that starts with no known prefix is itself, as in the original. */
  unsqueeze(text: string): unknown {
    const read = this.#readers.get(text.charAt(0));
    return read ? read(text) : text;
  }

  squeezeAll(values: readonly unknown[], types?: readonly (StaticType | undefined)[]): string[] {
    const texts = new Array<string>(values.length);
    for (let index = 0; index < values.length; index++) texts[index] = this.squeeze(values[index], types?.[index]);
    return texts;
  }

  unsqueezeAll(texts: readonly string[]): unknown[] {
    return texts.map((text) => this.unsqueeze(text));
  }

  #squeezeObject(value: unknown): string {
    const kind = this.#adaptors.find(({ adaptor }) => adaptor.handles(value));
    return kind ? kind.prefix + kind.adaptor.squeeze(value) : `O${this.#objects.pack(value)}`;
  }
}

function unsqueezeCharacter(text: string): string {
  if (text.length !== 2) throw fault('sp-malformed', undefined, text);
  return text.charAt(1);
}

function refuseJavaObject(text: string): string {
  if (JAVA_SERIALIZED.test(text)) throw fault('sp-java-serialized', undefined);
  return text;
}
