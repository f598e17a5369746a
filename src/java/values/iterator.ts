import { fault } from '../errors.js';
import { checkedPosition } from './bounds.js';
import { isConcurrent } from './collection-kinds.js';
import { declareStrict } from './declarations.js';
import { ConcurrentModificationException, IllegalStateException } from './exceptions.js';
import { changeable } from './guards.js';
import type { Collection } from './kinds.js';

/** `java.util.Iterator`, which also stands for `Enumeration`. */
export interface Iterator<T = unknown> {
  hasNext(): boolean;
  next(): T;
  remove?(): void;
}

/** An iterator over the elements that a collection had when it was made. A loop over it takes the ones that are left. */
export class JavaIterator<T = unknown> implements Iterator<T>, Iterable<T> {
  protected readonly elements: T[];
  protected position = 0;
  /** The index of the element that was last given, while it may be changed. */
  protected last: number | undefined;

  constructor(protected readonly source: Iterable<T>) {
    this.elements = [...source];
  }

  hasNext(): boolean {
    return this.position < this.elements.length;
  }

  next(): T {
    if (!this.hasNext()) throw fault('element-missing', undefined);
    this.last = this.position;
    this.position += 1;
    return this.elements[this.last]!;
  }

  hasMoreElements(): boolean {
    return this.hasNext();
  }

  nextElement(): T {
    return this.next();
  }

  remove(): void {
    const [{ source }, index] = [this, this.lastIndex()];
    if (Array.isArray(source)) changeable(source).splice(index, 1);
    else if (source instanceof Set) changeable(source).delete(this.elements[index]);
    else throw fault('collection-read-only', undefined);
    this.elements.splice(index, 1);
    [this.position, this.last] = [index, undefined];
  }

  *[Symbol.iterator](): Generator<T> {
    while (this.hasNext()) yield this.next();
  }

  protected lastIndex(): number {
    if (this.last === undefined) throw new IllegalStateException();
    return this.last;
  }
}
declareStrict(JavaIterator);

/** Goes through a list as that is at each step. */
export class VectorEnumeration<T> extends JavaIterator<T> {
  constructor(private readonly vector: readonly T[]) {
    super(vector);
  }

  override hasNext(): boolean {
    return this.position < this.vector.length;
  }

  override next(): T {
    super.next();
    return this.vector[this.last!]!;
  }
}

/** Fails if its collection has changed its size behind its back, unless that is made for it. */
export class FailFastIterator<T = unknown> extends JavaIterator<T> {
  readonly #list: T[] | undefined;
  readonly #set: Set<T> | undefined;

  constructor(source: Collection<T>) {
    super(source);
    if (isConcurrent(source)) return;
    if (Array.isArray(source)) this.#list = source;
    else this.#set = source;
  }

  /** As in Java, a list asks whether it is at its present end, and a set whether there was another element. */
  override hasNext(): boolean {
    return this.#list ? this.position !== this.#list.length : super.hasNext();
  }

  override next(): T {
    this.checkSize();
    super.next();
    return this.current(this.last!);
  }

  override remove(): void {
    this.lastIndex();
    this.checkSize();
    super.remove();
  }

  /** An element of a list may have been replaced since the iterator was made. */
  protected current(index: number): T {
    return (this.#list ?? this.elements)[index]!;
  }

  protected checkSize(): void {
    const size = this.#list?.length ?? this.#set?.size ?? this.elements.length;
    if (size !== this.elements.length) throw new ConcurrentModificationException();
  }
}

/** `java.util.ListIterator`. */
export class ListIterator<T = unknown> extends FailFastIterator<T> {
  constructor(list: T[], start = 0) {
    super(list);
    this.position = checkedPosition(start, list.length);
  }

  hasPrevious(): boolean {
    return this.position > 0;
  }

  previous(): T {
    if (!this.hasPrevious()) throw fault('element-missing', undefined);
    this.checkSize();
    this.position -= 1;
    this.last = this.position;
    return this.current(this.last);
  }

  nextIndex(): number {
    return this.position;
  }

  previousIndex(): number {
    return this.position - 1;
  }

  set(element: T): void {
    this.checkSize();
    for (const list of [changeable(this.source as T[]), this.elements]) list[this.lastIndex()] = element;
  }

  add(element: T): void {
    this.checkSize();
    for (const list of [changeable(this.source as T[]), this.elements]) list.splice(this.position, 0, element);
    [this.position, this.last] = [this.position + 1, undefined];
  }
}
