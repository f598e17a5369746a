import { type Collection, declareName, orderOf, present } from '../../index.js';
import { AbstractList } from './lists.js';

/** `java.util.PriorityQueue`: a binary heap, whose least element is the first of the array. */
export class PriorityQueue extends AbstractList {
  private readonly heap: unknown[] = [];

  constructor(
    private readonly comparator: unknown = null,
    elements: Collection = [],
  ) {
    super();
    this.addAll(elements);
  }

  size(): number {
    return this.heap.length;
  }

  get(index: number): unknown {
    return this.heap[index];
  }

  override add(element: unknown): boolean {
    this.rise(this.heap.push(present(element)) - 1);
    return true;
  }

  override removeAt(index: number): unknown {
    const [removed, last] = [this.heap[index], this.heap.pop()];
    if (index === this.heap.length) return removed;
    this.heap[index] = last;
    this.sink(index);
    this.rise(index);
    return removed;
  }

  private rise(from: number): void {
    let index = from;
    while (index > 0 && this.swapIfLess(index, (index - 1) >> 1)) index = (index - 1) >> 1;
  }

  private sink(index: number): void {
    const left = 2 * index + 1;
    const least = left + 1 < this.heap.length && this.isLess(left + 1, left) ? left + 1 : left;
    if (least < this.heap.length && this.swapIfLess(least, index)) this.sink(least);
  }

  private swapIfLess(child: number, parent: number): boolean {
    const { heap } = this;
    if (!this.isLess(child, parent)) return false;
    [heap[child], heap[parent]] = [heap[parent], heap[child]];
    return true;
  }

  private isLess(one: number, other: number): boolean {
    return orderOf(this.comparator)(this.heap[one], this.heap[other]) < 0;
  }
}
declareName(PriorityQueue, 'java.util.PriorityQueue');
