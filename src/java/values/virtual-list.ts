/** Where the elements of a list are kept. The indexes that it is given are in range. */
interface ListStore<T> {
  size(): number;
  get(index: number): T;
  /** A quicker way through all of them than by index. */
  walk?(): IterableIterator<T>;
  set(index: number, element: T): void;
  insert(index: number, element: T): void;
  removeAt(index: number): void;
}

const WALK = Symbol('walk');

/** A new array of the elements. Spreading a virtual list itself is several times slower. */
export function copyOfList<T>(list: readonly T[]): T[] {
  const walk = (list as { [WALK]?: () => Iterable<T> })[WALK];
  return walk ? [...walk()] : [...list];
}

/** An array whose elements are those of a store. `target` gives it its class and holds its other properties. */
export function virtualList<T>(store: ListStore<T>, target: T[] = []): T[] {
  return new Proxy(target, new StoreHandler(store));
}

class StoreHandler<T> implements ProxyHandler<T[]> {
  constructor(private readonly store: ListStore<T>) {}

  get(target: T[], key: string | symbol, list: T[]): unknown {
    const { store } = this;
    if (isIndex(key)) return Number(key) < store.size() ? store.get(Number(key)) : undefined;
    // JavaScript's own methods would move each element in turn, which a store takes for so many changes.
    switch (key) {
      case 'length':
        return store.size();
      case 'splice':
        return (start: number, count?: number, ...added: T[]) => this.#splice(start, count, added);
      case 'shift':
        return () => this.#splice(0, 1)[0];
      case 'unshift':
        return (...added: T[]) => this.#insert(0, added);
      case 'push':
        return (...added: T[]) => this.#insert(store.size(), added);
      case WALK:
        return store.walk;
      default:
        return (key === Symbol.iterator && store.walk) || Reflect.get(target, key, list);
    }
  }

  set(target: T[], key: string | symbol, value: unknown, list: T[]): boolean {
    if (key === 'length') this.#splice(value as number);
    else if (this.#holds(key)) this.store.set(Number(key), value as T);
    else if (isIndex(key)) this.store.insert(this.store.size(), value as T);
    else return Reflect.set(target, key, value, list);
    return true;
  }

  has(target: T[], key: string | symbol): boolean {
    return this.#holds(key) || key in target;
  }

  ownKeys(target: T[]): (string | symbol)[] {
    return [...Array.from({ length: this.store.size() }, (_, index) => String(index)), ...Reflect.ownKeys(target)];
  }

  getOwnPropertyDescriptor(target: T[], key: string | symbol): PropertyDescriptor | undefined {
    if (!this.#holds(key)) return Reflect.getOwnPropertyDescriptor(target, key);
    return { value: this.store.get(Number(key)), writable: true, enumerable: true, configurable: true };
  }

  preventExtensions(): boolean {
    return false;
  }

  #holds(key: string | symbol): boolean {
    return isIndex(key) && Number(key) < this.store.size();
  }

  #splice(start: number, count = Infinity, added: readonly T[] = []): T[] {
    const { store } = this;
    const size = store.size();
    const from = start < 0 ? Math.max(size + start, 0) : Math.min(start, size);
    const removed = Array.from({ length: Math.min(count, size - from) }, (_, index) => store.get(from + index));
    for (let left = removed.length; left > 0; left--) store.removeAt(from + left - 1);
    this.#insert(from, added);
    return removed;
  }

  /** Gives the new size. */
  #insert(from: number, added: readonly T[]): number {
    added.forEach((element, index) => this.store.insert(from + index, element));
    return this.store.size();
  }
}

function isIndex(key: string | symbol): boolean {
  return typeof key === 'string' && Number(key[0]) >= 0 && Number.isInteger(Number(key));
}
