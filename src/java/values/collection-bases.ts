import { declareBuiltIn } from './built-ins.js';

/** A Set whose elements are kept elsewhere. Its ways to loop all follow from one. */
export abstract class VirtualSet<T> extends Set<T> {
  /** Faster than spreading the set. */
  static elementsOf<T>(set: VirtualSet<T>): T[] {
    return set.elements();
  }

  /** A new array, so that the set may change during a loop. */
  protected abstract elements(): T[];

  override [Symbol.iterator](): SetIterator<T> {
    return this.elements().values();
  }

  override keys(): SetIterator<T> {
    return this[Symbol.iterator]();
  }

  override values(): SetIterator<T> {
    return this[Symbol.iterator]();
  }

  override entries(): SetIterator<[T, T]> {
    return Array.from(this, (element): [T, T] => [element, element]).values();
  }

  override forEach(visit: (value: T, key: T, set: Set<T>) => void): void {
    for (const element of this) visit(element, element, this);
  }
}
declareBuiltIn(VirtualSet);

/** A Map whose entries are kept elsewhere. Its ways to loop all follow from one. */
export abstract class VirtualMap<K, V> extends Map<K, V> {
  /** A new array, so that the map may change during a loop. */
  protected abstract pairs(): [K, V][];

  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.pairs().values();
  }

  override entries(): MapIterator<[K, V]> {
    return this[Symbol.iterator]();
  }

  override keys(): MapIterator<K> {
    return this.pairs()
      .map((pair) => pair[0])
      .values();
  }

  override values(): MapIterator<V> {
    return this.pairs()
      .map((pair) => pair[1])
      .values();
  }

  override forEach(visit: (value: V, key: K, map: Map<K, V>) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }
}
declareBuiltIn(VirtualMap);

/** Marks the prototype of the application's own collections, whose Java methods the helpers have to call. */
export const OWN_COLLECTION = Symbol('own collection');

/** The method of that name, if the collection is one of the application's own. */
export function ownMethod(collection: object, name: string): ((...args: unknown[]) => unknown) | undefined {
  if (!(collection as { [OWN_COLLECTION]?: true })[OWN_COLLECTION]) return undefined;
  return (collection as unknown as Record<string, (...args: unknown[]) => unknown>)[name]!.bind(collection);
}
