import { checkedSize, changeable } from '../values/guards.js';
import { strictlyEquals } from '../values/equality.js';
import type { Collection } from '../values/kinds.js';
import { type Order, orderOf, ReverseOrder } from '../values/order.js';
import { addAll, contains, size } from './collections.js';
import { at, Lists, nonEmpty } from './lists.js';
import { ReadOnlyMap, readOnlyList, ReadOnlySet } from './read-only.js';

/** The static methods of `java.util.Collections`. */
export const Collections = {
  addAll,
  emptyList: <T>(): T[] => readOnlyList([]),
  emptySet: <T>(): Set<T> => new ReadOnlySet(new Set()),
  emptyMap: <K, V>(): Map<K, V> => new ReadOnlyMap(new Map()),
  singletonList: <T>(element: T): T[] => readOnlyList([element]),
  singleton: <T>(element: T): Set<T> => new ReadOnlySet(new Set([element])),
  singletonMap: <K, V>(key: K, value: V): Map<K, V> => new ReadOnlyMap(new Map([[key, value]])),
  nCopies: <T>(count: number, element: T): T[] => readOnlyList(Array<T>(checkedSize(count)).fill(element)),

  unmodifiableList: <T>(list: T[]): T[] => readOnlyList(list),
  unmodifiableSet: <T>(set: Set<T>): Set<T> => new ReadOnlySet(set),
  unmodifiableMap: <K, V>(map: Map<K, V>): Map<K, V> => new ReadOnlyMap(map),
  unmodifiableCollection: <T>(source: Collection<T>): Collection<T> =>
    Array.isArray(source) ? readOnlyList(source) : new ReadOnlySet(source),

  reverse(list: unknown[]): void {
    changeable(list).reverse();
  },

  rotate(list: unknown[], distance: number): void {
    const before = [...changeable(list)];
    for (const index of before.keys()) list[index] = before.at((index - distance) % before.length);
  },

  fill<T>(list: T[], element: T): void {
    changeable(list).fill(element);
  },

  swap(list: unknown[], one: number, other: number): void {
    Lists.set(list, one, Lists.set(list, other, at(list, one)));
  },

  min: <T>(source: Collection<T>, comparator?: unknown): T => least(source, orderOf(comparator)),
  max: <T>(source: Collection<T>, comparator?: unknown): T => least(source, orderOf(new ReverseOrder(comparator))),

  frequency: (source: Collection, element: unknown): number =>
    [...source].filter((one) => strictlyEquals(element, one)).length,
  disjoint: (one: Collection, other: Collection): boolean => ![...one].some((element) => contains(other, element)),
  containsAll: (source: Collection, others: Collection): boolean =>
    [...others].every((other) => contains(source, other)),

  /** `CollectionUtils.isEmpty` of Commons Collections, which takes null. */
  isEmpty: (source: Collection): boolean => !source || size(source) === 0,

  /** `CollectionUtils.isEqualCollection`: each element is as often in the one as in the other. */
  haveSameElements: (one: Collection, other: Collection): boolean =>
    size(one) === size(other) &&
    [...one].every((element) => Collections.frequency(one, element) === Collections.frequency(other, element)),

  /** The index of the key, or else -1 less the index at which it would stand. */
  binarySearch(list: readonly unknown[], key: unknown, comparator?: unknown): number {
    const order = orderOf(comparator);
    let [low, high] = [0, list.length - 1];
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const distance = order(list[middle], key);
      if (distance === 0) return middle;
      if (distance < 0) low = middle + 1;
      else high = middle - 1;
    }
    return -low - 1;
  },
};

function least<T>(source: Collection<T>, order: Order): T {
  return nonEmpty([...source]).reduce((best, element) => (order(element, best) < 0 ? element : best));
}
