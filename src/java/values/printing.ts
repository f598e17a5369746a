import { SimpleDateFormat } from '../text/date-format.js';
import { deeper, methodOf, refusePromise } from './guards.js';
import { entriesOf, isArrayLike, isDate, isError, isMap, isNull } from './kinds.js';
import { doubleToString, toFloat } from './numbers.js';
import { elementType, type MaybeType, primitiveOf } from './static-types.js';

/** As `String.valueOf`. The type tells the double `2.0` from the int `2`. */
export function javaString(value: unknown, type?: MaybeType): string {
  return typeof value === 'string' ? value : print(value, type, 0);
}

function print(value: unknown, type: MaybeType, depth: number): string {
  if (typeof value === 'number') return printNumber(value, type);
  if (isNull(value)) return 'null';
  // A function's own text is its source code.
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value !== 'object') return String(value);
  refusePromise(value);

  const toString = methodOf(value, 'toString');
  if (toString) return print(toString.call(value), undefined, deeper(depth));
  if (isArrayLike(value) || value instanceof Set) {
    const items = Array.from(value, (item, index) => print(item, elementType(type, index), deeper(depth)));
    return `[${items.join(', ')}]`;
  }
  if (isMap(value)) {
    const entries = entriesOf(value).map((entry) => entry.map((part) => print(part, undefined, deeper(depth))));
    return `{${entries.map((entry) => entry.join('=')).join(', ')}}`;
  }
  if (isDate(value)) return printDate(value);
  if (isError(value)) return value.message ? `${value.name}: ${value.message}` : value.name;
  return value instanceof RegExp ? value.source : (value.constructor?.name ?? 'Object');
}

function printNumber(value: number, type: MaybeType): string {
  const primitive = primitiveOf(type);
  if (primitive === 'double') return doubleToString(value);
  return primitive === 'float' ? doubleToString(toFloat(value)) : String(value);
}

function printDate(date: Date): string {
  if (Number.isNaN(date.getTime())) return 'Invalid Date';
  return new SimpleDateFormat('EEE MMM dd HH:mm:ss zzz yyyy').format(date);
}
