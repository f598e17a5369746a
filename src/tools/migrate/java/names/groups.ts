/** Sets that merge when they are found to share a member. */
export class Groups<T> {
  readonly #groups = new Map<T, Set<T>>();

  join(members: readonly T[]): void {
    const [largest = new Set<T>(), ...others] = [...new Set(members.map((one) => this.#setOf(one)))].sort(
      (a, b) => b.size - a.size,
    );
    for (const member of others.flatMap((group) => [...group])) this.#groups.set(member, largest.add(member));
  }

  of(member: T): T[] {
    return [...this.#setOf(member)];
  }

  #setOf(member: T): Set<T> {
    if (!this.#groups.has(member)) this.#groups.set(member, new Set([member]));
    return this.#groups.get(member)!;
  }
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key | undefined): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}
