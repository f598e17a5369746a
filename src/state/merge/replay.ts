import { type Snapshot, type StoredNode, Tag } from '../codec/format.js';
import { type Graph, isObject, isPart, readGraph, signatureOf, writeGraph } from './graph.js';
import { mergeLists, originsOf } from './lists.js';

/** Makes a request's changes again on the text that an overlapping request has stored. */
export type Replay = (stored: string) => string;

/** `base` is the value as the request found it, and `ours` as it left it. Only an object has changes to replay. */
export function replayOf(base: Snapshot | undefined, ours: Snapshot): Replay | undefined {
  if (!base || base.objects.length === 0 || ours.objects.length === 0) return undefined;
  return (stored) => new Merge(base, ours, stored).result();
}

/** How many elements come before the entries of an object, and how many each entry has. Its last two are key and value. */
function layoutOf(node: StoredNode[]): { start: number; width: number } | undefined {
  if (isPart(node)) return { start: 1, width: 3 };
  if (node[0] === Tag.instance) return { start: 2, width: 2 };
  return node[0] === Tag.object || node[0] === Tag.bareObject || node[0] === Tag.map
    ? { start: 1, width: 2 }
    : undefined;
}

function areAlike(one: StoredNode[], other: StoredNode[]): boolean {
  return one[0] === other[0] && (one[0] !== Tag.instance || one[1] === other[1]);
}

class Merge {
  readonly #base: Graph;
  readonly #ours: Graph;
  readonly #theirs: Graph;
  /** For each of our objects that the request did not make, what it was at the start. */
  readonly #earlier = new Map<StoredNode, StoredNode[]>();
  /** For each of our objects that has been merged, the one of theirs that now has its changes. */
  readonly #merged = new Map<StoredNode, StoredNode[]>();

  constructor(base: Snapshot, ours: Snapshot, theirs: string) {
    this.#base = readGraph(base.text);
    this.#ours = readGraph(ours.text);
    this.#theirs = readGraph(theirs);
    const numbers = new Map(base.objects.map((object, number) => [object, number]));
    for (const [number, object] of ours.objects.entries()) {
      const earlier = this.#base.objects[numbers.get(object) ?? -1];
      if (earlier) this.#earlier.set(this.#ours.objects[number]!, earlier);
    }
  }

  result(): string {
    return writeGraph(this.#value(this.#ours.root, this.#base.root, this.#theirs.root), this.#merged);
  }

  #value(ours: StoredNode, base: StoredNode, theirs: StoredNode): StoredNode {
    if (isObject(ours) && isObject(base) && isObject(theirs) && areAlike(ours, base) && areAlike(ours, theirs)) {
      const inPlace = this.#earlier.get(ours) === base;
      if (this.#merged.has(ours)) return inPlace ? theirs : ours;
      const isList = ours[0] === Tag.array || ours[0] === Tag.set;
      if (isList ? inPlace || this.#derivesFrom(ours, base) : inPlace && layoutOf(ours)) {
        this.#merged.set(ours, theirs);
        const content = isList ? this.#items(ours, base, theirs, inPlace) : this.#entries(ours, base, theirs);
        theirs.length = layoutOf(ours)?.start ?? 1;
        for (const element of content) theirs.push(element);
        return theirs;
      }
    }
    return this.#isUnchanged(ours, base) ? theirs : ours;
  }

  #isUnchanged(ours: StoredNode, base: StoredNode | undefined): boolean {
    return signatureOf(ours, this.#ours.root) === signatureOf(base, this.#base.root);
  }

  /** Whether a new list looks made from the old, as by `[...list, item]` or `filter`, and not loaded afresh. */
  #derivesFrom([, ...ours]: StoredNode[], [, ...base]: StoredNode[]): boolean {
    if (ours.length === 0 || (base.length === 0 && ours.length === 1)) return true;
    return this.#ourOrigins(ours, base).some((origin) => origin !== undefined);
  }

  #ourOrigins(ours: readonly StoredNode[], base: readonly StoredNode[]): (number | undefined)[] {
    const identity = (node: StoredNode): unknown => (isObject(node) ? node : JSON.stringify(node));
    return originsOf(
      ours.map((item) => identity(this.#earlier.get(item) ?? item)),
      base.map(identity),
    );
  }

  #items(
    [tag, ...ours]: StoredNode[],
    [, ...base]: StoredNode[],
    [, ...theirs]: StoredNode[],
    inPlace: boolean,
  ): StoredNode[] {
    const mergeItem = this.#value.bind(this);
    const ourOrigins = this.#ourOrigins(ours, base);
    const signatures = theirs.map((item) => signatureOf(item, this.#theirs.root));
    const theirOrigins = originsOf(
      signatures,
      base.map((item) => signatureOf(item, this.#base.root)),
    );
    const isFixedLength = tag === Tag.array && ours.length === base.length && theirs.length === base.length;
    if (isFixedLength && !base.some(isObject))
      return ours.map((item, index) => mergeItem(item, base[index]!, theirs[index]!));

    // An object that they have changed equals none of the base, but stands where one is missing.
    const found = new Set(theirOrigins);
    for (const [index, origin] of theirOrigins.entries()) {
      const isAppended = index > 0 && theirOrigins[index - 1] === base.length - 1;
      if (origin === undefined && !isAppended && isObject(base[index]) && !found.has(index))
        theirOrigins[index] = index;
    }

    // Two pushes are two items. The same list assigned twice, as by a form that is sent twice, is one list.
    const onlyAdds = ourOrigins.filter((origin) => origin !== undefined).length === base.length;
    const countsEach = tag === Tag.array && inPlace && onlyAdds;
    const theirAdditions = new Set(signatures.filter((_, index) => theirOrigins[index] === undefined));
    const isRepeated = (item: StoredNode): boolean =>
      !countsEach && theirAdditions.has(signatureOf(item, this.#ours.root));
    return mergeLists({ base, ours, theirs, ourOrigins, theirOrigins }, mergeItem, isRepeated);
  }

  #entries(ours: StoredNode[], base: StoredNode[], theirs: StoredNode[]): StoredNode[] {
    const [own, earlier, merged] = [
      entriesOf(ours, this.#ours),
      entriesOf(base, this.#base),
      entriesOf(theirs, this.#theirs),
    ];
    for (const key of earlier.keys()) if (!own.has(key)) merged.delete(key);
    for (const [key, entry] of own) {
      const [value, before, other] = [entry.at(-1)!, earlier.get(key)?.at(-1), merged.get(key)];
      if (other && before !== undefined) merged.set(key, other.with(-1, this.#value(value, before, other.at(-1)!)));
      else if (!this.#isUnchanged(value, before)) merged.set(key, entry);
    }
    return [...merged.values()].flat();
  }
}

function entriesOf(node: StoredNode[], { root }: Graph): Map<unknown, StoredNode[]> {
  const { start, width } = layoutOf(node)!;
  const entries = new Map<unknown, StoredNode[]>();
  for (let index = start; index < node.length; index += width) {
    const entry = node.slice(index, index + width);
    const key = signatureOf(entry.at(-2), root);
    // Equal objects are different keys of a Map.
    entries.set(entries.has(key) ? `${key} ${index}` : key, entry);
  }
  return entries;
}
