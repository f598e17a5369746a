/** Makes names unique as Tapestry does: `name`, then `name$0`, `name$1`. */
export class IdAllocator {
  /** For each name that is taken, the number that its next variant tries first. */
  readonly #taken = new Map<string, number>();

  /** What `allocate` would give. */
  peek(base: string): string {
    let next = this.#taken.get(base);
    if (next === undefined) return base;
    while (this.#taken.has(`${base}$${next}`)) next++;
    return `${base}$${next}`;
  }

  allocate(base: string): string {
    let next = this.#taken.get(base);
    let id = base;
    if (next !== undefined) {
      do id = `${base}$${next++}`;
      while (this.#taken.has(id));
      this.#taken.set(base, next);
    }
    this.#taken.set(id, 0);
    return id;
  }
}
