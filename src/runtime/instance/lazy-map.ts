/** A map with fixed keys whose values are only made when they are asked for. */
export class LazyMap<V> extends Map<string, V> {
  readonly #indexes: ReadonlyMap<string, number>;
  readonly #valueAt: (index: number) => V;

  constructor(indexes: ReadonlyMap<string, number>, valueAt: (index: number) => V) {
    super();
    this.#indexes = indexes;
    this.#valueAt = valueAt;
  }

  override get size(): number {
    return this.#indexes.size;
  }

  override has(key: string): boolean {
    return this.#indexes.has(key);
  }

  override get(key: string): V | undefined {
    const index = this.#indexes.get(key);
    return index === undefined ? undefined : this.#valueAt(index);
  }

  override keys(): MapIterator<string> {
    return this.#indexes.keys();
  }

  override values(): MapIterator<V> {
    return this.#filled().values();
  }

  override entries(): MapIterator<[string, V]> {
    return this.#filled().entries();
  }

  override [Symbol.iterator](): MapIterator<[string, V]> {
    return this.entries();
  }

  override forEach(visit: (value: V, key: string, map: Map<string, V>) => void): void {
    this.#filled().forEach(visit);
  }

  #filled(): Map<string, V> {
    return new Map([...this.#indexes].map(([key, index]) => [key, this.#valueAt(index)]));
  }
}
