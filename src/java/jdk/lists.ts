import { fault } from '../errors.js';
import { checkedElement, checkedIndex, checkedPosition, checkedRange } from '../values/bounds.js';
import { isVector } from '../values/collection-kinds.js';
import { strictlyEquals } from '../values/equality.js';
import { EmptyStackException, IllegalArgumentException } from '../values/exceptions.js';
import { changeable } from '../values/guards.js';
import { type Iterator, VectorEnumeration } from '../values/iterator.js';
import type { Collection } from '../values/kinds.js';
import { orderOf } from '../values/order.js';
import { inJava } from '../values/throwable.js';
import { virtualList } from '../values/virtual-list.js';
import { arrayCopy } from './arrays.js';
import { add, indexOf } from './collections.js';

/** `list.get(index)`, which fails outside the list. */
export function at<T>(list: readonly T[], index: number): T {
  return list[indexIn(list, index)]!;
}

function indexIn(list: readonly unknown[], index: number): number {
  return index >= 0 && index < list.length ? index : checkedIndex(index, list.length, kindOf(list));
}

function kindOf(list: readonly unknown[]): 'list' | 'vector' {
  return isVector(list) ? 'vector' : 'list';
}

/** `Collections.sort`, `Arrays.sort` and `list.sort`. */
export function sort(list: unknown[], comparator?: unknown): void {
  const order = orderOf(comparator);
  if (list.length > 0) changeable(list).sort(order);
}

/** The methods of Java's lists, stacks and queues that an array lacks, or has with another meaning. */
export const Lists = {
  indexOf,

  lastIndexOf: (list: readonly unknown[], element: unknown): number =>
    list.findLastIndex((one) => strictlyEquals(element, one)),

  set<T>(list: T[], index: number, element: T): T {
    const previous = at(changeable(list), index);
    list[index] = element;
    return previous;
  },

  add<T>(list: T[], index: number, element: T): void {
    changeable(list).splice(checkedPosition(index, list.length, kindOf(list)), 0, element);
  },

  addIfAbsent: <T>(list: T[], element: T): boolean => indexOf(list, element) < 0 && add(list, element),

  addAll<T>(list: T[], index: number, elements: Collection): boolean {
    const added = [...elements] as T[];
    checkedPosition(index, changeable(list).length, kindOf(list));
    added.forEach((element, offset) => list.splice(index + offset, 0, element));
    return added.length > 0;
  },

  remove: <T>(list: T[], index: number): T => changeable(list).splice(indexIn(list, index), 1)[0]!,

  replaceAll<T>(list: T[], change: (element: T) => T): void {
    for (const [index, element] of changeable(list).entries()) list[index] = change(element);
  },

  /** In Java's natural order, where JavaScript's would sort numbers as text. */
  toSorted: <T>(list: readonly T[], comparator?: unknown): T[] => list.toSorted(orderOf(comparator)),

  /** A view: its changes are those of the list. */
  subList<T>(list: T[], start: number, end: number): T[] {
    if (start > end && end <= list.length) throw new IllegalArgumentException(`fromIndex(${start}) > toIndex(${end})`);
    checkedRange(start, end, list.length);
    let size = end - start;
    return virtualList<T>({
      size: () => size,
      get: (index) => list[start + index]!,
      set: (index, element) => Lists.set(list, start + index, element),
      insert(index, element) {
        Lists.add(list, start + index, element);
        size++;
      },
      removeAt(index) {
        Lists.remove(list, start + index);
        size--;
      },
    });
  },

  /** `elements()` of a Vector, which also reaches what is added meanwhile. */
  elements<T>(vector: readonly T[]): Iterator<T> & Iterable<T> {
    return new VectorEnumeration(vector);
  },

  elementAt: <T>(vector: readonly T[], index: number): T => vector[checkedElement(index, vector.length)]!,
  setElementAt: <T>(vector: T[], element: T, index: number): T =>
    Lists.set(vector, checkedElement(index, vector.length), element),
  removeElementAt: <T>(vector: T[], index: number): T => Lists.remove(vector, checkedElement(index, vector.length)),
  copyInto: (vector: readonly unknown[], target: unknown[]): void => arrayCopy(vector, 0, target, 0, vector.length),

  getFirst: <T>(list: readonly T[]): T => nonEmpty(list)[0]!,
  getLast: <T>(list: readonly T[]): T => nonEmpty(list).at(-1)!,
  addFirst: <T>(list: T[], element: T): void => Lists.add(list, 0, element),
  addLast: <T>(list: T[], element: T): void => Lists.add(list, list.length, element),
  removeFirst: <T>(list: T[]): T => changeable(nonEmpty(list)).shift()!,
  removeLast: <T>(list: T[]): T => changeable(nonEmpty(list)).pop()!,

  peekFirst: <T>(list: readonly T[]): T => list[0] ?? null!,
  peekLast: <T>(list: readonly T[]): T => list.at(-1) ?? null!,
  pollFirst: <T>(list: T[]): T => changeable(list).shift() ?? null!,
  pollLast: <T>(list: T[]): T => changeable(list).pop() ?? null!,

  /** A Stack's top is its end. */
  push<T>(stack: T[], element: T): T {
    Lists.addLast(stack, element);
    return element;
  },

  peek<T>(stack: readonly T[]): T {
    if (stack.length === 0)
      throw inJava(fault('element-missing', undefined), { type: EmptyStackException, message: null });
    return stack.at(-1)!;
  },

  pop<T>(stack: T[]): T {
    Lists.peek(stack);
    return changeable(stack).pop()!;
  },
};

export function nonEmpty<List extends readonly unknown[]>(list: List): List {
  if (list.length === 0) throw inJava(fault('element-missing', undefined), { message: null });
  return list;
}
