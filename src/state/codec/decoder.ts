import { Locale, TreeMap, TreeSet } from '../../java/index.js';
import { fault } from '../errors.js';
import { type Class, type StorableClasses } from './classes.js';
import { BY_COMPARATOR, DEEPEST_NESTING, type Field, type StoredNode, Tag, textIn } from './format.js';
import { LEAVES } from './leaves.js';

/** Turns the nodes of one value back into it. Malformed nodes throw plain errors, for the codec to word. */
export class Decoder {
  /** The objects so far, by their numbers. */
  readonly numbered: unknown[] = [];
  /** Whether an `Imprint` of those objects shows all that encoding them would. */
  isTransparent = true;
  #depth = 0;

  constructor(private readonly classes: StorableClasses) {}

  decode(node: StoredNode | undefined): unknown {
    if (node === null || (node !== undefined && typeof node !== 'object')) return node;
    if (!Array.isArray(node)) throw new TypeError('a part is missing or has no tag');
    if (this.#depth++ > DEEPEST_NESTING) throw new RangeError('it is nested too deeply');
    const value = this.#tagged(node);
    this.#depth--;
    return value;
  }

  decodeFields(owner: object, node: StoredNode): Field[] {
    if (!Array.isArray(node)) throw new TypeError('a list of fields was expected');
    this.#note(owner);
    const fields: Field[] = [];
    for (let i = 0; i < node.length; i += 3) {
      fields.push({ rank: Number(node[i]), key: this.decode(node[i + 1]), value: this.decode(node[i + 2]) });
    }
    return fields;
  }

  #tagged(node: StoredNode[]): unknown {
    const [tag, first, second, third] = node;
    switch (tag) {
      case Tag.undefined:
        return undefined;
      case Tag.number:
        return Number(textIn(first));
      case Tag.bigint:
        return BigInt(textIn(first));
      case Tag.locale:
        return new Locale(textIn(first), textIn(second), textIn(third));
      case Tag.reference:
        return this.#reference(first);
      case Tag.array:
        return this.#array(node);
      case Tag.set:
        return this.#addItems(this.#note(new Set()), node, 1);
      case Tag.sortedSet:
        return this.#addItems(this.#note(new TreeSet()), node, 1);
      case Tag.map:
        return this.#addEntries(this.#note(new Map()), node, 1);
      case Tag.sortedMap:
        return this.#addEntries(this.#note(new TreeMap()), node, 1);
      case Tag.sortedMap + BY_COMPARATOR:
        return this.#sortedBy(node, (comparator) => new TreeMap(comparator), this.#addEntries);
      case Tag.sortedSet + BY_COMPARATOR:
        return this.#sortedBy(node, (comparator) => new TreeSet(comparator), this.#addItems);
      case Tag.object:
        return this.#withFields({}, node, 1);
      case Tag.bareObject:
        return this.#withFields(Object.create(null) as object, node, 1);
      case Tag.instance:
        return this.#withFields(this.#blank(this.#class(first)), node, 2);
      case Tag.hooked:
        return this.#hooked(this.#class(first), second);
      case Tag.constant:
        return this.#constant(textIn(first), textIn(second));
    }
    const leaf = LEAVES.get(textIn(tag));
    if (!leaf) throw new TypeError('it has an unknown tag');
    const value = leaf.read(...node.slice(1));
    if (!(value instanceof Date)) this.isTransparent = false;
    return this.#note(value);
  }

  #note<T>(value: T): T {
    this.numbered.push(value);
    return value;
  }

  #reference(number: unknown): unknown {
    const target = typeof number === 'number' ? this.numbered[number] : undefined;
    if (target === undefined) throw new RangeError('a reference leads nowhere');
    return target;
  }

  #array(node: StoredNode[]): unknown[] {
    const array = this.#note<unknown[]>([]);
    for (let i = 1; i < node.length; i++) array.push(this.decode(node[i]));
    return array;
  }

  /** A TreeSet's own `add` would sort again what is in order already, and compare objects that are not whole yet. */
  #addItems(set: Set<unknown>, node: StoredNode[], start: number): Set<unknown> {
    const add = set instanceof TreeSet ? set.restore : set.add;
    for (let i = start; i < node.length; i++) add.call(set, this.decode(node[i]));
    return set;
  }

  #addEntries(map: Map<unknown, unknown>, node: StoredNode[], start: number): Map<unknown, unknown> {
    const put = map instanceof TreeMap ? map.restore : map.set;
    for (let i = start; i < node.length; i += 2) put.call(map, this.decode(node[i]), this.decode(node[i + 1]));
    return map;
  }

  /** The collection has its number before its comparator, but can only be made after it. */
  #sortedBy<T>(
    node: StoredNode[],
    create: (comparator: unknown) => T,
    fill: (collection: T, node: StoredNode[], start: number) => unknown,
  ): unknown {
    this.isTransparent = false;
    const number = this.numbered.push(undefined) - 1;
    const collection = create(this.decode(node[1]));
    this.numbered[number] = collection;
    return fill.call(this, collection, node, 2);
  }

  #withFields(target: object, node: StoredNode[], start: number): object {
    this.#note(target);
    for (let i = start; i < node.length; i += 2) putField(target, textIn(node[i]), this.decode(node[i + 1]));
    return target;
  }

  #class(name: unknown): Class {
    const type = this.classes.resolve(textIn(name));
    if (typeof type !== 'function') throw fault('stored-class-unknown', undefined, textIn(name));
    return type;
  }

  #blank(type: Class): object {
    const blank = this.classes.blank?.(type) ?? (Object.create(type.prototype) as object);
    // Its constructor may have made objects that have no number.
    if (Object.keys(blank).length > 0) this.isTransparent = false;
    return blank;
  }

  #hooked(type: Class, stored: StoredNode | undefined): unknown {
    if (typeof type.fromStored !== 'function') throw new TypeError(`${type.name} has no static fromStored()`);
    const number = this.numbered.push(undefined) - 1;
    this.isTransparent = false;
    this.numbered[number] = type.fromStored(this.decode(stored));
    return this.numbered[number];
  }

  #constant(className: string, field: string): unknown {
    const type = this.#class(className);
    // A translated class initializes its static fields when one is first read.
    const value: unknown = Object.hasOwn(type, field) ? Reflect.get(type, field) : undefined;
    if (!Object.prototype.isPrototypeOf.call(type.prototype, value as object)) {
      throw fault('stored-class-unknown', undefined, `${className}.${field}`);
    }
    return this.#note(value);
  }
}

export function putField(target: object, name: string, value: unknown): void {
  if (name in target) {
    // Assigning could run a setter, and that of `__proto__` would change the prototype.
    Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (target as Record<string, unknown>)[name] = value;
  }
}
