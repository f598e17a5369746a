// An array or a Set does not say which of Java's classes it stands for, so those that act differently are noted here.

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

export function isConcurrent(collection: object): boolean {
  return concurrents.has(collection);
}

/** Lets a view change during a loop if the collection that it shows may. */
export function asViewOf<View extends object>(collection: object, view: View): View {
  return isConcurrent(collection) ? concurrent(view) : view;
}
