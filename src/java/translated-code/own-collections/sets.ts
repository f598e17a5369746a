import {
  add,
  addAll,
  type Collection,
  contains,
  declareBuiltIn,
  iterator,
  type Iterator,
  javaEquals,
  listOf,
  OWN_COLLECTION,
  remove,
  UnsupportedOperationException,
  VirtualSet,
} from '../../index.js';
import { fieldsOf, revived } from './storing.js';

/** The base of the application's own sets. It is a Set, whose JavaScript methods call the Java ones. */
abstract class JavaSet extends VirtualSet<unknown> {
  abstract count(): number;
  abstract contains(element: unknown): boolean;
  abstract addElement(element: unknown): boolean;
  abstract remove(element: unknown): boolean;
  abstract iterator(): Iterator;

  override get size(): number {
    return this.count();
  }

  override has(element: unknown): boolean {
    return this.contains(element);
  }

  override add(element: unknown): this {
    this.addElement(element);
    return this;
  }

  override delete(element: unknown): boolean {
    return this.remove(element);
  }

  protected elements(): unknown[] {
    return listOf(this.iterator());
  }
}
declareBuiltIn(JavaSet);
Object.defineProperty(JavaSet.prototype, OWN_COLLECTION, { value: true });

/** `java.util.AbstractSet`, and the base of a class that implements Set. All follows from `iterator()` and the size. */
export abstract class AbstractSet extends JavaSet {
  /** @internal */
  static fromStored(fields: object): object {
    return revived(AbstractSet, this, fields);
  }

  /** @internal */
  toStored(): object {
    return fieldsOf(this);
  }

  isEmpty(): boolean {
    return this.count() === 0;
  }

  contains(element: unknown): boolean {
    return this.elements().some((one) => javaEquals(element, one));
  }

  /** Java's `add(element)`. */
  addElement(_element: unknown): boolean {
    throw new UnsupportedOperationException();
  }

  addAll(elements: Collection): boolean {
    return addAll(this, elements);
  }

  remove(element: unknown): boolean {
    for (const elements = this.iterator(); elements.hasNext();) {
      if (!javaEquals(element, elements.next())) continue;
      elements.remove!();
      return true;
    }
    return false;
  }

  override clear(): void {
    for (const element of this.elements()) this.remove(element);
  }
}

/** The base of a class that extends HashSet or LinkedHashSet. */
export class OwnHashSet extends AbstractSet {
  private readonly stored$ = new Set<unknown>();

  constructor(source: Collection = []) {
    super();
    this.addAll(source);
  }

  /** Java's `size()`. */
  count(): number {
    return this.stored$.size;
  }

  override contains(element: unknown): boolean {
    return contains(this.stored$, element);
  }

  override addElement(element: unknown): boolean {
    return add(this.stored$, element);
  }

  override remove(element: unknown): boolean {
    return remove(this.stored$, element);
  }

  override clear(): void {
    this.stored$.clear();
  }

  iterator(): Iterator {
    return iterator(this.stored$);
  }
}
