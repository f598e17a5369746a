import { ConcurrentModificationException } from './exceptions.js';

/** What an `Iterator` or an `Enumeration` has left, for `for…of`. */
export function* iterate<T>(iterator: { hasNext(): boolean; next(): T }): Iterable<T> {
  while (iterator.hasNext()) yield iterator.next();
}

/** For a loop that adds to its own collection or removes from it. As in Java, it fails if it then goes on. */
export function* failFast<T>(collection: T[] | Set<T>): Iterable<T> {
  const items = [...collection];
  const size = (): number => (Array.isArray(collection) ? collection.length : collection.size);
  // A list asks whether it is at its present end, and the others whether there was a next element.
  for (let place = 0; place !== (Array.isArray(collection) ? size() : items.length); place++) {
    if (size() !== items.length) throw new ConcurrentModificationException();
    yield (Array.isArray(collection) ? collection : items)[place]!;
  }
}
