import { present } from '../values/catching.js';
import { ownMethod } from '../values/collection-bases.js';
import { isConcurrent } from '../values/collection-kinds.js';
import { keyIn, strictlyEquals } from '../values/equality.js';
import { ConcurrentModificationException } from '../values/exceptions.js';
import { changeable, methodOf } from '../values/guards.js';
import { FailFastIterator, type Iterator, JavaIterator } from '../values/iterator.js';
import { type Collection, elementsOf, isCollection } from '../values/kinds.js';

/** `collection.size()`. */
export function size(collection: Collection): number {
  return Array.isArray(collection) ? collection.length : collection.size;
}

/** `collection.contains(element)`. Like the other helpers, it compares with `equals` methods. */
export function contains(collection: Collection, element: unknown): boolean {
  const own = ownMethod(collection, 'contains');
  if (own) return own(element) as boolean;
  return Array.isArray(collection) ? indexOf(collection, element) >= 0 : collection.has(keyIn(collection, element));
}

export function indexOf(list: readonly unknown[], element: unknown): number {
  return typeof element === 'string' ? list.indexOf(element) : list.findIndex((one) => strictlyEquals(element, one));
}

/** `collection.add(element)`. Like the other changes, it tells whether the collection changed. */
export function add<T>(collection: Collection<T>, element: T): boolean {
  const own = ownMethod(collection, Array.isArray(collection) ? 'add' : 'addElement');
  if (own) return own(element) as boolean;
  const before = size(changeable(collection));
  if (Array.isArray(collection)) collection.push(element);
  else collection.add(keyIn(collection, element) as T);
  return size(collection) !== before;
}

/** `collection.addAll(elements)`. */
export function addAll<T>(collection: Collection<T>, elements: Collection): boolean {
  changeable(collection);
  return [...elements].map((element) => add(collection, element as T)).includes(true);
}

/** `collection.remove(element)`, also where the element is a number. */
export function remove(collection: Collection, element: unknown): boolean {
  const own = ownMethod(collection, 'remove');
  if (own) return own(element) as boolean;
  if (!Array.isArray(collection)) return changeable(collection).delete(keyIn(collection, element));
  const index = indexOf(changeable(collection), element);
  if (index >= 0) collection.splice(index, 1);
  return index >= 0;
}

/** `collection.removeIf(test)`. */
export function removeIf<T>(collection: Collection<T>, test: (element: T) => boolean): boolean {
  const elements = [...changeable(collection)];
  const doomed = elements.flatMap((element, index) => (test(element) ? [index] : []));
  for (const index of doomed.reverse()) {
    if (Array.isArray(collection)) collection.splice(index, 1);
    else collection.delete(elements[index]!);
  }
  return doomed.length > 0;
}

/** `removeAll(others)`, or with `keep` `retainAll(others)`. */
export function removeAll(collection: Collection, others: Collection, keep = false): boolean {
  present(others);
  return removeIf(collection, (element) => contains(others, element) !== keep);
}

/** `clear()` of a collection or a map. */
export function clear(collection: Collection | Map<unknown, unknown>): void {
  if (!Array.isArray(collection)) return changeable(collection).clear();
  const own = ownMethod(collection, 'clear');
  if (own) own();
  else changeable(collection).length = 0;
}

/** `collection.toArray(target)`, which fills the target if that is long enough. */
export function toArray<T>(collection: Collection, target: T[]): T[] {
  const items = [...collection] as T[];
  if (items.length > target.length) return items;
  for (const [index, item] of items.entries()) target[index] = item;
  if (items.length < target.length) target[items.length] = null!;
  return target;
}

/** `new HashSet(elements)`. */
export function setOf<T>(elements: Collection<T>): Set<T> {
  const set = new Set<T>();
  addAll(set, elements);
  return set;
}

/** An iterator over the elements that a collection has now, or that of the application's own Iterable. */
export function iterator<T>(iterable: Collection<T>): Iterator<T> {
  const own = methodOf(iterable, 'iterator');
  return own ? (own.call(iterable) as Iterator<T>) : new JavaIterator(iterable);
}

/** `iterable.iterator()`, which throws a ConcurrentModificationException where Java's does. */
export function liveIterator<T>(iterable: Collection<T>): Iterator<T> {
  return isCollection(iterable) && !methodOf(iterable, 'iterator')
    ? new FailFastIterator(iterable)
    : iterator(iterable);
}

/** The elements of an Iterable, an Iterator or an Enumeration, as a new list. */
export function listOf<T>(source: Collection<T> | Iterator<T>): T[] {
  return elementsOf(present(source)) as T[];
}

/** `iterable.forEach(visit)`. */
export function forEach<T>(iterable: Collection<T>, visit: (element: T) => void): void {
  const elements = listOf(iterable);
  for (const element of elements) {
    visit(element);
    if (isCollection(iterable) && size(iterable) !== elements.length && !isConcurrent(iterable))
      throw new ConcurrentModificationException();
  }
}
