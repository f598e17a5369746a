/** What components leave for those inside them. Every link sets and removes one, so the latest is kept out of the map. */
export class CycleAttributes {
  #others: Map<string, unknown> | undefined;
  #latestName: string | undefined;
  #latestValue: unknown;

  get(name: string): unknown {
    return name === this.#latestName ? this.#latestValue : this.#others?.get(name);
  }

  set(name: string, value: unknown): void {
    if (name !== this.#latestName && this.#latestName !== undefined)
      (this.#others ??= new Map()).set(this.#latestName, this.#latestValue);
    this.#latestName = name;
    this.#latestValue = value;
  }

  clear(): void {
    this.#others = this.#latestName = this.#latestValue = undefined;
  }
}
