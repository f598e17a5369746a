import type { Imprint } from './imprint.js';

/** Format 1 is this prefix and the JSON of a node. docs/stored-formats.md describes it. */
export const FORMAT_PREFIX = '1:';

export const DEEPEST_NESTING = 500;

/** What JSON can say stands for itself; anything else is a list that starts with a tag. */
export type StoredNode = null | boolean | number | string | StoredNode[];

/** A value's text, and its objects by their numbers. These tell later what was changed in place, and what replaced. */
export interface Snapshot {
  readonly text: string;
  readonly objects: readonly unknown[];
  /** Of a value that has been revived, where one can tell that it still has this text. */
  readonly imprint?: Imprint | undefined;
}

export const Tag = {
  undefined: 'u',
  number: 'n',
  bigint: 'i',
  /** An object met before. Objects are numbered from 0 in the order in which they begin. */
  reference: 'r',
  array: 'a',
  object: 'o',
  bareObject: 'b',
  map: 'm',
  set: 's',
  sortedMap: 'TreeMap',
  sortedSet: 'TreeSet',
  instance: 'c',
  hooked: 'h',
  constant: 'e',
  locale: 'l',
} as const;

/** Ends the tag of a sorted map or set whose first element is its comparator. */
export const BY_COMPARATOR = 'By';

/** A field of an object, or an entry of a Map, that is stored apart from its owner. */
export interface Field {
  readonly rank: number;
  readonly key: unknown;
  readonly value: unknown;
}

export function nodeIn(text: string): StoredNode {
  if (!text.startsWith(FORMAT_PREFIX)) throw new TypeError('it is not in a known format');
  return JSON.parse(text.slice(FORMAT_PREFIX.length)) as StoredNode;
}

export function textIn(node: unknown): string {
  if (typeof node !== 'string') throw new TypeError('text was expected');
  return node;
}
