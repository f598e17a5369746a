import { fault } from '../errors.js';
import { checkedPosition } from './bounds.js';
import { declareStrict } from './declarations.js';
import { IllegalStateException } from './exceptions.js';
import { changeable } from './guards.js';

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
    this.last = this.position++;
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

/** `java.util.ListIterator`. */
export class ListIterator<T = unknown> extends JavaIterator<T> {
  constructor(list: T[], start = 0) {
    super(list);
    this.position = checkedPosition(start, list.length);
  }

  hasPrevious(): boolean {
    return this.position > 0;
  }

  previous(): T {
    if (!this.hasPrevious()) throw fault('element-missing', undefined);
    this.last = --this.position;
    return this.elements[this.last]!;
  }

  nextIndex(): number {
    return this.position;
  }

  previousIndex(): number {
    return this.position - 1;
  }

  set(element: T): void {
    for (const list of [changeable(this.source as T[]), this.elements]) list[this.lastIndex()] = element;
  }

  add(element: T): void {
    for (const list of [changeable(this.source as T[]), this.elements]) list.splice(this.position, 0, element);
    [this.position, this.last] = [this.position + 1, undefined];
  }
}
