// An array or a Set does not say which of Java's classes it stands for, so those that act differently are noted here.

import { declareBuiltIn } from './built-ins.js';
import { present } from './catching.js';
import { hideFunction } from './guards.js';

const vectors = new WeakSet<object>();
const concurrents = new WeakSet<object>();

/** Makes a new list a Vector or a Stack, which throws an ArrayIndexOutOfBoundsException for a bad index. */
export function vector<List extends unknown[]>(list: List): List {
  vectors.add(list);
  return list;
}

export function isVector(list: object): boolean {
  return vectors.has(list);
}

/** Makes a new collection one of `java.util.concurrent`, which may change while it is gone through. */
export function concurrent<Collection extends object>(collection: Collection): Collection {
  concurrents.add(collection);
  return collection;
}

/** A loop goes through the elements that it had at the start. It is a class so that it stays one in a session. */
export class CopyOnWriteList<T> extends Array<T> {
  /** What `slice` and `map` give is a plain array. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  static fromStored(elements: unknown[]): unknown[] {
    return copyOnWrite(elements);
  }

  toStored(): T[] {
    return this.slice();
  }

  override [Symbol.iterator](): ArrayIterator<T> {
    return this.slice().values();
  }
}
declareBuiltIn(CopyOnWriteList);

/** `new CopyOnWriteArrayList(elements)`. */
export function copyOnWrite<T>(elements: T[]): T[] {
  return concurrent(CopyOnWriteList.from(elements));
}

/** Makes a new list an ArrayDeque, which throws a NullPointerException when it is given null. */
export function withoutNulls<List extends unknown[]>(list: List): List {
  list.forEach(present);
  for (const name of ['push', 'unshift', 'splice'] as const) {
    const value = (...args: unknown[]): unknown => Reflect.apply(Array.prototype[name], list, args.map(present));
    Object.defineProperty(list, name, { value: hideFunction(value) });
  }
  return list;
}

export function isConcurrent(collection: object): boolean {
  return concurrents.has(collection);
}

/** Lets a view change during a loop if the collection that it shows may. */
export function asViewOf<View extends object>(collection: object, view: View): View {
  return isConcurrent(collection) ? concurrent(view) : view;
}
