import type { Field, Snapshot } from './format.js';

/** A value stored as several texts, so that requests that change different fields of it write different entries. */
export interface Parts {
  /** The value without its fields; or all of it, if it is not an object or Map that can be taken apart. */
  readonly shell: Snapshot;
  /** Fields by the name of their part. */
  readonly fields: ReadonlyMap<string, Snapshot>;
}

/** The rank of each field by its key. Parts come from a store in any order, and ranks give the order back. */
export type Ranks = ReadonlyMap<unknown, number>;

/** The part of all the fields that hold an object in common, or whose key is an object. */
export const SHARED_PART = 'shared';

/** A field keeps its rank wherever it can: otherwise removing one field would rewrite all that follow. */
export function ranked(entries: readonly (readonly [unknown, unknown])[], earlier: Ranks | undefined): Field[] {
  let previous: Field | undefined;
  return entries.map(([key, value]) => {
    const next = (previous?.rank ?? -1) + 1;
    const kept = { rank: earlier?.get(key) ?? next, key, value };
    previous = previous && byRank(previous, kept) >= 0 ? { ...kept, rank: next } : kept;
    return previous;
  });
}

/** Overlapping requests can give two new fields one rank. */
export function byRank(left: Field, right: Field): number {
  if (left.rank !== right.rank) return left.rank - right.rank;
  const [one, other] = [left.key, right.key].map((key) => (Object(key) === key ? '' : `${typeof key} ${String(key)}`));
  return one! < other! ? -1 : Number(one! > other!);
}
