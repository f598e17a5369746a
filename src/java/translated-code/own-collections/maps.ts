import {
  type Collection,
  declareBuiltIn,
  type Entry,
  entrySet,
  get,
  iterator,
  javaEquals,
  keyView,
  Maps,
  OWN_COLLECTION,
  put,
  UnsupportedOperationException,
  valueView,
  VirtualMap,
} from '../../index.js';
import { fieldsOf, revived } from './storing.js';

/** The base of the application's own maps. It is a Map, whose JavaScript methods call the Java ones. */
abstract class JavaMap<K, V> extends VirtualMap<K, V> {
  abstract count(): number;
  abstract containsKey(key: unknown): boolean;
  abstract put(key: K, value: V): V;
  abstract remove(key: unknown): V;
  abstract entrySet(): Set<Entry<K, V>>;

  override get size(): number {
    return this.count();
  }

  override has(key: K): boolean {
    return this.containsKey(key);
  }

  override set(key: K, value: V): this {
    this.put(key, value);
    return this;
  }

  override delete(key: K): boolean {
    const had = this.containsKey(key);
    this.remove(key);
    return had;
  }

  protected pairs(): [K, V][] {
    return Array.from(this.entrySet(), ({ key, value }) => [key, value]);
  }
}
declareBuiltIn(JavaMap);
Object.defineProperty(JavaMap.prototype, OWN_COLLECTION, { value: true });

/** `java.util.AbstractMap`, and the base of a class that implements Map. All follows from `entrySet()`. */
export abstract class AbstractMap extends JavaMap<unknown, unknown> {
  /** @internal */
  static fromStored(fields: object): object {
    return revived(AbstractMap, this, fields);
  }

  /** @internal */
  toStored(): object {
    return fieldsOf(this);
  }

  /** Java's `size()`. */
  count(): number {
    return this.entrySet().size;
  }

  isEmpty(): boolean {
    return this.count() === 0;
  }

  containsKey(key: unknown): boolean {
    return this.pairs().some((pair) => javaEquals(key, pair[0]));
  }

  containsValue(value: unknown): boolean {
    return this.pairs().some((pair) => javaEquals(value, pair[1]));
  }

  override get(key: unknown): unknown {
    return this.pairs().find((pair) => javaEquals(key, pair[0]))?.[1] ?? null;
  }

  put(_key: unknown, _value: unknown): unknown {
    throw new UnsupportedOperationException();
  }

  putAll(other: Map<unknown, unknown>): void {
    Maps.putAll(this, other);
  }

  remove(key: unknown): unknown {
    for (const entries = iterator(this.entrySet()); entries.hasNext();) {
      const entry = entries.next();
      if (!javaEquals(key, entry.key)) continue;
      entries.remove!();
      return entry.value;
    }
    return null;
  }

  override clear(): void {
    this.entrySet().clear();
  }

  keySet(): Set<unknown> {
    return keyView(this);
  }

  /** Java's `values()`. */
  valueList(): Collection {
    return valueView(this);
  }
}

/** The base of a class that extends HashMap or LinkedHashMap. */
export class OwnHashMap extends AbstractMap {
  private readonly stored$ = new Map<unknown, unknown>();

  /** In `accessOrder$`, each use of an entry makes it the last. */
  constructor(
    source?: Map<unknown, unknown>,
    private readonly accessOrder$ = false,
  ) {
    super();
    if (source) Maps.putAll(this.stored$, source);
  }

  override count(): number {
    return this.stored$.size;
  }

  override containsKey(key: unknown): boolean {
    return Maps.containsKey(this.stored$, key);
  }

  override get(key: unknown): unknown {
    this.touch$(key);
    return get(this.stored$, key);
  }

  override put(key: unknown, value: unknown): unknown {
    return this.store$(key, value);
  }

  override putAll(other: Map<unknown, unknown>): void {
    for (const [key, value] of [...other]) this.store$(key, value);
  }

  override remove(key: unknown): unknown {
    return Maps.remove(this.stored$, key);
  }

  override keySet(): Set<unknown> {
    return keyView(this.stored$);
  }

  override valueList(): Collection {
    return valueView(this.stored$);
  }

  entrySet(): Set<Entry> {
    return entrySet(this.stored$);
  }

  /** Asked after each new key, so that a cache can keep to its size. */
  removeEldestEntry(_eldest: Entry): boolean {
    return false;
  }

  private store$(key: unknown, value: unknown): unknown {
    const before = this.stored$.size;
    this.touch$(key);
    const previous = put(this.stored$, key, value);
    if (this.stored$.size > before) {
      const eldest = Maps.entry(...this.stored$.entries().next().value!);
      if (this.removeEldestEntry(eldest)) this.stored$.delete(eldest.key);
    }
    return previous;
  }

  private touch$(key: unknown): void {
    if (this.accessOrder$ && Maps.containsKey(this.stored$, key)) this.stored$.set(key, Maps.remove(this.stored$, key));
  }
}

/** `new LinkedHashMap(capacity, loadFactor, accessOrder)`. */
export function linkedHashMap<K, V>(accessOrder: boolean): Map<K, V> {
  return (accessOrder ? new OwnHashMap(undefined, true) : new Map()) as Map<K, V>;
}
