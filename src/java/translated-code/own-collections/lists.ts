import {
  addAll,
  at,
  type Collection,
  FailFastIterator,
  type Iterator,
  Lists,
  OWN_COLLECTION,
  UnsupportedOperationException,
  virtualList,
} from '../../index.js';
import { fieldsOf, revived } from './storing.js';

/** `java.util.AbstractList`, and the base of a class that implements List. It is an array, whose elements are what `get` gives. */
export abstract class AbstractList extends Array<unknown> {
  constructor() {
    super();
    const list = virtualList<unknown>(
      {
        size: () => list.size(),
        get: (index) => list.get(index),
        set: (index, element) => list.set(index, element),
        insert: (index, element) => (index === list.size() ? list.add(element) : list.addAt(index, element)),
        removeAt: (index) => list.removeAt(index),
      },
      this,
    ) as AbstractList;
    return list;
  }

  /** What `slice` and `map` give is a plain array. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** @internal */
  static fromStored(fields: object): object {
    return revived(AbstractList, this, fields);
  }

  /** @internal */
  toStored(): object {
    return fieldsOf(this);
  }

  abstract size(): number;

  abstract get(index: number): unknown;

  set(_index: number, _element: unknown): unknown {
    throw new UnsupportedOperationException();
  }

  add(element: unknown): boolean {
    this.addAt(this.size(), element);
    return true;
  }

  /** Java's `add(index, element)`. */
  addAt(_index: number, _element: unknown): void {
    throw new UnsupportedOperationException();
  }

  addAll(elements: Collection): boolean {
    return addAll(this, elements);
  }

  /** Java's `remove(index)`. */
  removeAt(_index: number): unknown {
    throw new UnsupportedOperationException();
  }

  remove(element: unknown): boolean {
    const index = Lists.indexOf(this, element);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(element: unknown): boolean {
    return Lists.indexOf(this, element) >= 0;
  }

  clear(): void {
    this.length = 0;
  }

  iterator(): Iterator {
    return new FailFastIterator(this);
  }
}
Object.defineProperty(AbstractList.prototype, OWN_COLLECTION, { value: true });

/** The base of a class that extends ArrayList. */
export class OwnArrayList extends AbstractList {
  private readonly stored$: unknown[];

  constructor(source: Collection = []) {
    super();
    this.stored$ = [...source];
  }

  size(): number {
    return this.stored$.length;
  }

  get(index: number): unknown {
    return at(this.stored$, index);
  }

  override set(index: number, element: unknown): unknown {
    return Lists.set(this.stored$, index, element);
  }

  override add(element: unknown): boolean {
    return this.stored$.push(element) > 0;
  }

  override addAt(index: number, element: unknown): void {
    Lists.add(this.stored$, index, element);
  }

  override addAll(elements: Collection): boolean {
    return addAll(this.stored$, elements);
  }

  override removeAt(index: number): unknown {
    return Lists.remove(this.stored$, index);
  }

  override clear(): void {
    this.stored$.length = 0;
  }
}
