import { fault } from '../errors.js';
import { declareStrict } from './declarations.js';

/** A `java.util.Iterator` or `Enumeration` over elements. A loop over it takes the ones that are left. */
export class JavaIterator implements Iterable<unknown> {
  readonly #elements: readonly unknown[];
  #position = 0;

  constructor(elements: Iterable<unknown>) {
    this.#elements = [...elements];
  }

  hasNext(): boolean {
    return this.#position < this.#elements.length;
  }

  next(): unknown {
    if (!this.hasNext()) throw fault('element-missing', undefined);
    return this.#elements[this.#position++];
  }

  hasMoreElements(): boolean {
    return this.hasNext();
  }

  nextElement(): unknown {
    return this.next();
  }

  *[Symbol.iterator](): Iterator<unknown> {
    while (this.hasNext()) yield this.next();
  }
}
declareStrict(JavaIterator);
