/** Where the elements of a list are kept. The indexes that it is given are in range. */
interface ListStore<T> {
  size(): number;
  get(index: number): T;
  /** A quicker way through all of them than by index. */
  walk?(): Iterator<T>;
  set(index: number, element: T): void;
  insert(index: number, element: T): void;
  removeAt(index: number): void;
}

/** An array whose elements are those of a store. `target` gives it its class and holds its other properties. */
export function virtualList<T>(store: ListStore<T>, target: T[] = []): T[] {
  const holds = (key: string | symbol): boolean => isIndex(key) && Number(key) < store.size();
  const splice = (start: number, count = Infinity, ...added: T[]): T[] => {
    const from = start < 0 ? Math.max(store.size() + start, 0) : Math.min(start, store.size());
    const removed = list.slice(from, from + Math.max(count, 0));
    for (let left = removed.length; left > 0; left--) store.removeAt(from + left - 1);
    added.forEach((element, index) => store.insert(from + index, element));
    return removed;
  };
  // JavaScript's own would move each element in turn, which a store takes for so many changes.
  const methods = new Map<string | symbol, unknown>([
    ['splice', splice],
    ['shift', () => splice(0, 1)[0]],
    ['unshift', (...added: T[]) => splice(0, 0, ...added) && store.size()],
    ['push', (...added: T[]) => splice(store.size(), 0, ...added) && store.size()],
  ]);

  const list: T[] = new Proxy(target, {
    get(_, key, receiver) {
      if (key === 'length') return store.size();
      if (isIndex(key)) return Number(key) < store.size() ? store.get(Number(key)) : undefined;
      if (key === Symbol.iterator && store.walk) return store.walk;
      return methods.get(key) ?? (Reflect.get(target, key, receiver) as unknown);
    },
    set(_, key, value, receiver) {
      if (key === 'length') splice(value as number);
      else if (holds(key)) store.set(Number(key), value as T);
      else if (isIndex(key)) store.insert(store.size(), value as T);
      else return Reflect.set(target, key, value, receiver);
      return true;
    },
    has: (_, key) => holds(key) || key in target,
    ownKeys: () => [...Array.from({ length: store.size() }, (_, index) => String(index)), ...Reflect.ownKeys(target)],
    getOwnPropertyDescriptor: (_, key) =>
      holds(key)
        ? { value: store.get(Number(key)), writable: true, enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(target, key),
    preventExtensions: () => false,
  });
  return list;
}

function isIndex(key: string | symbol): boolean {
  return typeof key === 'string' && Number(key[0]) >= 0 && Number.isInteger(Number(key));
}
