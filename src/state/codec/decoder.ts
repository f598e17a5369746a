import { Locale } from '../../java/index.js';
import { fault } from '../errors.js';
import { type Class, staticField, type StorableClasses } from './classes.js';
import { DEEPEST_NESTING, type StoredNode, Tag, textIn } from './format.js';
import { LEAVES } from './leaves.js';

/** Turns the nodes of one value back into it. Malformed nodes throw plain errors, for the codec to word. */
export class Decoder {
  readonly #objects: unknown[] = [];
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
        return this.#set(node);
      case Tag.map:
        return this.#map(node);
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
    return this.#numbered(leaf.read(...node.slice(1)));
  }

  #numbered<T>(value: T): T {
    this.#objects.push(value);
    return value;
  }

  #reference(number: unknown): unknown {
    const target = typeof number === 'number' ? this.#objects[number] : undefined;
    if (target === undefined) throw new RangeError('a reference leads nowhere');
    return target;
  }

  #array(node: StoredNode[]): unknown[] {
    const array = this.#numbered<unknown[]>([]);
    for (let i = 1; i < node.length; i++) array.push(this.decode(node[i]));
    return array;
  }

  #set(node: StoredNode[]): Set<unknown> {
    const set = this.#numbered(new Set());
    for (let i = 1; i < node.length; i++) set.add(this.decode(node[i]));
    return set;
  }

  #map(node: StoredNode[]): Map<unknown, unknown> {
    const map = this.#numbered(new Map());
    for (let i = 1; i < node.length; i += 2) map.set(this.decode(node[i]), this.decode(node[i + 1]));
    return map;
  }

  #withFields(target: object, node: StoredNode[], start: number): object {
    this.#numbered(target);
    for (let i = start; i < node.length; i += 2) {
      const name = textIn(node[i]);
      const value = this.decode(node[i + 1]);
      if (name in target) {
        // Assigning could run a setter, and that of `__proto__` would change the prototype.
        Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
      } else {
        (target as Record<string, unknown>)[name] = value;
      }
    }
    return target;
  }

  #class(name: unknown): Class {
    const type = this.classes.resolve(textIn(name));
    if (typeof type !== 'function') throw fault('stored-class-unknown', undefined, textIn(name));
    return type;
  }

  #blank(type: Class): object {
    return this.classes.blank?.(type) ?? (Object.create(type.prototype) as object);
  }

  #hooked(type: Class, stored: StoredNode | undefined): unknown {
    if (typeof type.fromStored !== 'function') throw new TypeError(`${type.name} has no static fromStored()`);
    const number = this.#objects.push(undefined) - 1;
    return (this.#objects[number] = type.fromStored(this.decode(stored)));
  }

  #constant(className: string, field: string): unknown {
    const type = this.#class(className);
    const value = staticField(type, field);
    if (!Object.prototype.isPrototypeOf.call(type.prototype, value as object)) {
      throw fault('stored-class-unknown', undefined, `${className}.${field}`);
    }
    return this.#numbered(value);
  }
}
