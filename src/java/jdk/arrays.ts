import { checkedPosition, checkedRange } from '../values/bounds.js';
import { IllegalArgumentException, NegativeArraySizeException } from '../values/exceptions.js';
import { checkedSize } from '../values/guards.js';

/** `new T[length]`. */
export function newArray<T>(length: number, blank: T): T[] {
  if (length < 0) throw new NegativeArraySizeException(String(length));
  return Array<T>(length).fill(blank);
}

/** `new T[rows][columns]`, with any number of dimensions. */
export function newGrid([length, ...rest]: readonly number[], blank: unknown): unknown[] {
  return newArray(length!, blank).map(() => (rest.length > 0 ? newGrid(rest, blank) : blank));
}

/** `System.arraycopy`. */
export function arrayCopy(source: unknown, from: number, target: unknown, to: number, count: number): void {
  const [read, written] = [source as unknown[], target as unknown[]];
  checkedRange(to, to + count, written.length, 'array');
  const copied = read.slice(...checkedRange(from, from + count, read.length, 'array'));
  for (const [index, item] of copied.entries()) written[to + index] = item;
}

/** The static methods of `java.util.Arrays` that copy. `blank` fills what lies beyond the source. */
export const Arrays = {
  copyOf: <T>(array: readonly T[], length: number, blank: T = null!): T[] =>
    newArray(length < 0 ? length : checkedSize(length), blank).map((_, index) => array[index] ?? blank),

  copyOfRange<T>(array: readonly T[], start: number, end: number, blank?: T): T[] {
    if (start > end) throw new IllegalArgumentException(`${start} > ${end}`);
    return Arrays.copyOf(array.slice(checkedPosition(start, array.length, 'array')), end - start, blank);
  },
};
