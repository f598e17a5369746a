import { fault } from '../errors.js';
import {
  ArrayIndexOutOfBoundsException,
  IndexOutOfBoundsException,
  StringIndexOutOfBoundsException,
} from './exceptions.js';
import { inJava } from './throwable.js';

const EXCEPTIONS = {
  list: IndexOutOfBoundsException,
  array: ArrayIndexOutOfBoundsException,
  vector: ArrayIndexOutOfBoundsException,
  text: StringIndexOutOfBoundsException,
};

type Indexed = keyof typeof EXCEPTIONS;

export function checkedIndex(index: number, length: number, of: Indexed = 'list'): number {
  if (index >= 0 && index < length) return index;
  if (of === 'text') throw outOfRange(index, length, of, `String index out of range: ${index}`);
  if (of === 'vector' && index >= 0) throw outOfRange(index, length, of, `Array index out of range: ${index}`);
  throw outOfRange(index, length, of, `Index ${index} out of bounds for length ${length}`);
}

/** A place to insert at, which may be the length itself. */
export function checkedPosition(index: number, length: number, of: Indexed = 'list'): number {
  if (index >= 0 && index <= length) return index;
  if (of === 'vector') throw outOfRange(index, length, of, `${index} > ${length}`);
  throw outOfRange(
    index,
    length,
    of,
    of === 'text' ? `offset ${index}, length ${length}` : `Index: ${index}, Size: ${length}`,
  );
}

export function checkedRange(
  start: number,
  end: number,
  length: number,
  of: Indexed = 'list',
): [start: number, end: number] {
  if (start >= 0 && start <= end && end <= length) return [start, end];
  throw outOfRange(end >= 0 && end <= length ? start : end, length, of, `begin ${start}, end ${end}, length ${length}`);
}

/** For `elementAt` of a Vector and its kin, whose message is their own. */
export function checkedElement(index: number, length: number): number {
  if (index >= length) throw outOfRange(index, length, 'vector', `${index} >= ${length}`);
  return checkedIndex(index, length, 'array');
}

function outOfRange(index: number, length: number, of: Indexed, message: string): Error {
  return inJava(fault('index-out-of-range', undefined, index, length), { type: EXCEPTIONS[of], message });
}
