/** Makes names unique as Tapestry does: `name`, then `name$0`, `name$1`. */
export class IdAllocator {
  /** For each name that has been asked for and is taken, the number that its next variant tries first. */
  readonly #next = new Map<string, number>();
  /** Whether a name that was asked for looks like a variant, so that variants must be checked against the names. */
  #mayClash = false;

  /** What `allocate` would give. */
  peek(base: string): string {
    return this.#isTaken(base) ? `${base}$${this.#freeNumberOf(base)}` : base;
  }

  allocate(base: string): string {
    if (!this.#isTaken(base)) {
      this.#mayClash ||= variantOf(base) !== undefined;
      this.#next.set(base, 0);
      return base;
    }
    const number = this.#freeNumberOf(base);
    this.#next.set(base, number + 1);
    return `${base}$${number}`;
  }

  /** Variants are not listed: a loop makes hundreds, and those below a name's next number are all taken. */
  #isTaken(name: string): boolean {
    if (this.#next.has(name)) return true;
    const variant = variantOf(name);
    return variant !== undefined && variant.number < (this.#next.get(variant.base) ?? 0);
  }

  #freeNumberOf(base: string): number {
    let number = this.#next.get(base) ?? 0;
    while (this.#mayClash && this.#next.has(`${base}$${number}`)) number++;
    return number;
  }
}

function variantOf(name: string): { base: string; number: number } | undefined {
  const match = name.includes('$', 1) ? /^(.*)\$(0|[1-9]\d*)$/s.exec(name) : null;
  return match ? { base: match[1]!, number: Number(match[2]) } : undefined;
}
