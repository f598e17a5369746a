import { types } from 'node:util';
import { isPromise } from '../../support/flow/index.js';
import { Locale, TreeMap, TreeSet } from '../../java/index.js';
import { fault, tooDeepToStore, type ValuePlace } from '../errors.js';
import { type Class, lineageOf, staticField, type StorableClasses } from './classes.js';
import { BY_COMPARATOR, DEEPEST_NESTING, type Field, type StoredNode, Tag } from './format.js';
import { LEAVES } from './leaves.js';

/** A field's name, an index, or a function that words any other step if an error needs it. */
type Step = string | number | (() => string);

const MOST_STEPS_SHOWN = 12;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** Turns one value into nodes. */
export class Encoder {
  readonly #numbers = new Map<object, number>();
  /** Objects inside their own `toStored()` data, where nothing can refer to them: they are made from it. */
  readonly #unfinished: object[] = [];
  readonly #path: Step[] = [];
  #hollow: { readonly owner: unknown; readonly entries: [unknown, unknown][] } | undefined;
  /** The objects met so far whose identity only a reference can keep. */
  readonly objects: object[] = [];

  constructor(
    private readonly classes: StorableClasses,
    private readonly hiddenStateOf: (type: Class) => string | undefined,
    private readonly subject: string,
  ) {}

  /** All objects so far, by their numbers. */
  get numbered(): object[] {
    return [...this.#numbers.keys()];
  }

  encode(value: unknown): StoredNode {
    switch (typeof value) {
      case 'string':
      case 'boolean':
        return value;
      case 'number':
        if (Object.is(value, -0)) return [Tag.number, '-0'];
        return Number.isFinite(value) ? value : [Tag.number, String(value)];
      case 'undefined':
        return [Tag.undefined];
      case 'bigint':
        return [Tag.bigint, String(value)];
      case 'object':
        return value === null ? null : this.#object(value);
      default:
        throw fault('value-not-data', undefined, this.#place(), `a ${typeof value}`);
    }
  }

  /** Leaves out the fields of an object or the entries of a Map, and gives them as they are. */
  encodeShell(owner: unknown): { node: StoredNode; entries: [unknown, unknown][] } {
    this.#hollow = { owner, entries: [] };
    return { node: this.encode(owner), entries: this.#hollow.entries };
  }

  /** The owner counts as object 0, so that its fields can lead back to it. */
  encodeFields(owner: object, fields: readonly Field[]): StoredNode[] {
    this.#numbers.set(owner, 0);
    return fields.flatMap(({ rank, key, value }) => {
      const step = types.isMap(owner) ? () => wordEntry(key, rank) : String(key);
      return [rank, this.#child(() => `.keys()[${rank}]`, key), this.#child(step, value)];
    });
  }

  #child(step: Step, value: unknown): StoredNode {
    this.#path.push(step);
    if (this.#path.length > DEEPEST_NESTING) throw tooDeepToStore(this.#place(), DEEPEST_NESTING);
    const node = this.encode(value);
    this.#path.pop();
    return node;
  }

  #object(value: object): StoredNode {
    if (value instanceof Locale) return [Tag.locale, value.language, value.country, value.variant];

    const number = this.#numbers.get(value);
    if (number !== undefined) return this.#reference(value, number);
    this.#numbers.set(value, this.#numbers.size);

    const prototype = Object.getPrototypeOf(value) as { constructor?: Class } | null;
    if (prototype === null) return this.#met(value, this.#withFields([Tag.bareObject], value));
    const type = prototype.constructor;
    if (type?.prototype !== prototype) {
      throw fault('value-not-data', undefined, this.#place(), 'an object whose prototype belongs to no class');
    }
    const builtIn = this.#builtIn(value, type);
    if (builtIn) return this.#met(value, builtIn);
    return this.#constant(value, type) ?? this.#met(value, this.#instance(value, type));
  }

  #met(value: object, node: StoredNode): StoredNode {
    this.objects.push(value);
    return node;
  }

  #reference(value: object, number: number): StoredNode {
    if (this.#unfinished.includes(value)) {
      throw fault('value-hooks-cyclic', undefined, this.#place(), value.constructor.name);
    }
    return [Tag.reference, number];
  }

  /** Goes by the class's name, so that a built-in of another realm counts and a subclass does not. */
  #builtIn(value: object, { name, prototype }: Class): StoredNode | undefined {
    if (name === 'Object' && Object.getPrototypeOf(prototype) === null) return this.#withFields([Tag.object], value);
    if (name === 'Array' && Array.isArray(value)) return this.#withItems([Tag.array], value);
    if (name === 'Set' && types.isSet(value)) return this.#withItems([Tag.set], value);
    if (name === 'Map' && types.isMap(value)) return this.#map(value);
    if (prototype === TreeMap.prototype) return this.#withEntries(this.#sorted(Tag.sortedMap, value), value as TreeMap);
    if (prototype === TreeSet.prototype) return this.#withItems(this.#sorted(Tag.sortedSet, value), value as TreeSet);
    const leaf = LEAVES.get(name);
    return leaf?.is(value) ? [name, ...leaf.write(value)] : undefined;
  }

  #map(map: ReadonlyMap<unknown, unknown>): StoredNode {
    if (map !== this.#hollow?.owner) return this.#withEntries([Tag.map], map);
    for (const entry of map) this.#hollow.entries.push(entry);
    return [Tag.map];
  }

  #sorted(tag: string, collection: object): StoredNode[] {
    const comparator = (collection as TreeMap | TreeSet).comparator();
    return comparator === null ? [tag] : [tag + BY_COMPARATOR, this.#child(() => '.comparator()', comparator)];
  }

  /** Looks at superclasses too, since an enum constant with methods of its own is an instance of a subclass. */
  #constant(value: object, type: Class): StoredNode | undefined {
    for (const owner of lineageOf(type)) {
      const field = Object.keys(owner).find((name) => staticField(owner, name) === value);
      const className = field === undefined ? undefined : this.classes.nameOf(owner);
      if (className !== undefined) return [Tag.constant, className, field!];
    }
    return undefined;
  }

  #instance(value: { toStored?(): unknown }, type: Class): StoredNode {
    if (isPromise(value)) throw fault('value-not-data', undefined, this.#place(), 'a promise');
    const label = type.name || 'an anonymous class';
    const className = this.classes.nameOf(type);
    if (className === undefined) throw fault('value-class-unregistered', undefined, this.#place(), label);

    const hasHooks = typeof value.toStored === 'function';
    if (hasHooks !== (typeof type.fromStored === 'function')) {
      throw fault('value-hooks-incomplete', undefined, this.#place(), label);
    }
    if (hasHooks) {
      this.#unfinished.push(value);
      const stored = this.#child(() => '.toStored()', value.toStored!());
      this.#unfinished.pop();
      return [Tag.hooked, className, stored];
    }

    const obstacle = this.hiddenStateOf(type);
    if (obstacle) throw fault('value-class-opaque', undefined, this.#place(), label, obstacle);
    return this.#withFields([Tag.instance, className], value);
  }

  #withItems(node: StoredNode[], items: Iterable<unknown>): StoredNode {
    let index = 0;
    for (const item of items) node.push(this.#child(index++, item));
    return node;
  }

  #withEntries(node: StoredNode[], map: ReadonlyMap<unknown, unknown>): StoredNode {
    let index = 0;
    const keyStep = (): string => `.keys()[${index}]`;
    for (const [key, item] of map) {
      const itemStep = (): string => wordEntry(key, index);
      node.push(this.#child(keyStep, key), this.#child(itemStep, item));
      index++;
    }
    return node;
  }

  #withFields(node: StoredNode[], owner: object): StoredNode {
    if (Object.getOwnPropertySymbols(owner).some((key) => Object.prototype.propertyIsEnumerable.call(owner, key))) {
      throw fault('value-not-data', undefined, this.#place(), 'an object with a symbol as a key');
    }
    for (const [name, value] of Object.entries(owner)) {
      const isTransient = Object(value) === value && this.classes.isTransient?.(value as object);
      if (isTransient) continue;
      if (owner === this.#hollow?.owner) this.#hollow.entries.push([name, value]);
      else node.push(name, this.#child(name, value));
    }
    return node;
  }

  #place(): ValuePlace {
    const shown = this.#path.slice(0, MOST_STEPS_SHOWN).map(wordStep).join('').replace(/^\./, '');
    return { subject: this.subject, path: this.#path.length > MOST_STEPS_SHOWN ? `${shown}…` : shown };
  }
}

function wordEntry(key: unknown, index: number): string {
  return typeof key === 'string' ? `.get(${JSON.stringify(key)})` : `.values()[${index}]`;
}

function wordStep(step: Step): string {
  if (typeof step === 'function') return step();
  return typeof step === 'string' && IDENTIFIER.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`;
}
