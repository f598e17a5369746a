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
  text: StringIndexOutOfBoundsException,
};

type Indexed = keyof typeof EXCEPTIONS;

export function checkedIndex(index: number, length: number, of: Indexed = 'list'): number {
  if (index >= 0 && index < length) return index;
  const message =
    of === 'text' ? `String index out of range: ${index}` : `Index ${index} out of bounds for length ${length}`;
  throw outOfRange(index, length, of, message);
}

/** A place to insert at, which may be the length itself. */
export function checkedPosition(index: number, length: number, of: Indexed = 'list'): number {
  if (index >= 0 && index <= length) return index;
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

function outOfRange(index: number, length: number, of: Indexed, message: string): Error {
  return inJava(fault('index-out-of-range', undefined, index, length), { type: EXCEPTIONS[of], message });
}
