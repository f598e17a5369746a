/** One list as a request found it (`base`), as it left it (`ours`), and as another request has stored it since. */
export interface ListVersions<T> {
  readonly base: readonly T[];
  readonly ours: readonly T[];
  readonly theirs: readonly T[];
  /** For each item of ours and of theirs, its index in the base; undefined if it is new. */
  readonly ourOrigins: readonly (number | undefined)[];
  readonly theirOrigins: readonly (number | undefined)[];
}

/** For each key, the index of an equal one in `baseKeys` that no earlier key has taken. */
export function originsOf(keys: readonly unknown[], baseKeys: readonly unknown[]): (number | undefined)[] {
  const free = new Map<unknown, number[]>();
  for (let index = baseKeys.length - 1; index >= 0; index--) {
    const indexes = free.get(baseKeys[index]) ?? [];
    indexes.push(index);
    free.set(baseKeys[index], indexes);
  }
  return keys.map((key) => free.get(key)?.pop());
}

/**
 * Their list after our removals, insertions and sorting. `mergeItem` gives an item that both have kept,
 * and `isRepeated` tells an addition of ours that they have made too and that is to count once.
 */
export function mergeLists<T>(
  { base, ours, theirs, ourOrigins, theirOrigins }: ListVersions<T>,
  mergeItem: (ours: T, base: T, theirs: T) => T,
  isRepeated: (item: T) => boolean,
): T[] {
  const kept = new Map<number, { item: T; before: T[] }>();
  let added: T[] = [];
  for (const [index, item] of ours.entries()) {
    const origin = ourOrigins[index];
    if (origin !== undefined) {
      kept.set(origin, { item, before: added });
      added = [];
    } else if (!isRepeated(item)) added.push(item);
  }

  const ourOrder = [...kept.keys()];
  const theirRows = theirs.map((item, index) => ({ item, origin: theirOrigins[index] }));
  if (ourOrder.some((origin, index) => origin < (ourOrder[index - 1] ?? -1))) {
    const ranks = new Map<number | undefined, number>(ourOrder.map((origin, rank) => [origin, rank]));
    theirRows.sort((a, b) => (ranks.get(a.origin) ?? ranks.size) - (ranks.get(b.origin) ?? ranks.size));
  }

  const merged = theirRows.flatMap(({ item, origin }) => {
    if (origin === undefined) return [item];
    const own = kept.get(origin);
    kept.delete(origin);
    return own ? [...own.before, mergeItem(own.item, base[origin]!, item)] : [];
  });
  const beforeRemovedItems = [...kept.values()].flatMap(({ before }) => before);
  return [...merged, ...beforeRemovedItems, ...added];
}
