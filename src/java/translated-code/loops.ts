import { FailFastIterator } from '../index.js';

/** What an `Iterator` or an `Enumeration` has left, for `for…of`. */
export function* iterate<T>(iterator: { hasNext(): boolean; next(): T }): Iterable<T> {
  while (iterator.hasNext()) yield iterator.next();
}

/** For a loop that adds to its own collection or removes from it. As in Java, it fails if it then goes on. */
export function failFast<T>(collection: T[] | Set<T>): Iterable<T> {
  return new FailFastIterator(collection);
}
