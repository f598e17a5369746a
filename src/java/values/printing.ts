import { SimpleDateFormat } from '../text/date-format.js';
import { deeper, methodOf, refusePromise } from './guards.js';
import { entriesOf, isArrayLike, isDate, isError, isMap, isNull } from './kinds.js';
import { doubleToString } from './numbers.js';
import { elementType, type MaybeType, primitiveOf } from './static-types.js';
import { errorText } from './throwable.js';

/** The types of the keys and values of a map or an entry. */
interface EntryTypes {
  readonly key?: PrintedType;
  readonly value?: PrintedType;
}

/** As much of a value's type as its text depends on. `elements` is for what `double[]` cannot spell. */
export type PrintedType = MaybeType | EntryTypes | { readonly elements: PrintedType };

/** As `String.valueOf`. The type tells the double `2.0` from the int `2`. */
export function javaString(value: unknown, type?: PrintedType): string {
  return typeof value === 'string' ? value : print(value, type, 0);
}

function print(value: unknown, type: PrintedType, depth: number): string {
  if (typeof value === 'number') return printNumber(value, typeof type === 'string' ? type : undefined);
  if (isNull(value)) return 'null';
  // A function's own text is its source code.
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value !== 'object') return String(value);
  refusePromise(value);

  const { key: keyType, value: valueType } = (typeof type === 'object' ? type : {}) as EntryTypes;
  const printEntry = (key: unknown, item: unknown): string =>
    `${print(key, keyType, deeper(depth))}=${print(item, valueType, deeper(depth))}`;
  if ((keyType ?? valueType) && !isMap(value) && 'key' in value && 'value' in value)
    return printEntry(value.key, value.value);

  const toString = methodOf(value, 'toString');
  if (toString) return print(toString.call(value), undefined, deeper(depth));
  if (isArrayLike(value) || value instanceof Set) {
    const items = Array.from(value, (item, index) => print(item, itemType(type, index), deeper(depth)));
    return `[${items.join(', ')}]`;
  }
  if (isMap(value))
    return `{${entriesOf(value)
      .map((entry) => printEntry(...entry))
      .join(', ')}}`;
  if (isDate(value)) return printDate(value);
  if (isError(value)) return errorText(value);
  return value instanceof RegExp ? value.source : (value.constructor?.name ?? 'Object');
}

function itemType(type: PrintedType, index: number): PrintedType {
  if (typeof type !== 'object' || 'items' in type) return elementType(type, index);
  return 'elements' in type ? type.elements : undefined;
}

function printNumber(value: number, type: MaybeType): string {
  const primitive = primitiveOf(type);
  if (primitive === 'double') return doubleToString(value);
  return primitive === 'float' ? doubleToString(value, 'float') : String(value);
}

function printDate(date: Date): string {
  if (Number.isNaN(date.getTime())) return 'Invalid Date';
  return new SimpleDateFormat('EEE MMM dd HH:mm:ss zzz yyyy').format(date);
}
