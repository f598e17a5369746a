import { javaCompare, javaEquals, javaHashCode } from '../values/equality.js';
import { isDate, isError, isMap } from '../values/kinds.js';
import { javaString } from '../values/printing.js';
import { BIG_INTEGER, componentType, isStringType, type MaybeType, primitiveOf } from '../values/static-types.js';
import { LIST_METHODS, MAP_METHODS, SET_METHODS } from './collections.js';
import { DATE_METHODS } from './dates.js';
import { type Methods, type MethodTable, methodTable, type Overload } from './method-table.js';
import { BIG_INTEGER_METHODS, NUMBER_METHODS } from './numbers.js';
import { STRING_BUFFER_METHODS, STRING_METHODS, StringBuffer } from './strings.js';

/** The Java methods and properties that one kind of JavaScript value has. */
interface Family {
  readonly methods: MethodTable;
  /** The methods that read as properties. */
  readonly properties: ReadonlyMap<string, Overload>;
  /** Whether an unknown property is an error. */
  readonly strict: boolean;
}

const OBJECT_METHODS: Methods<unknown> = {
  'boolean equals(Object)': javaEquals,
  'int hashCode()': (value) => javaHashCode(value),
  'int compareTo(Object)': javaCompare,
  'String toString()': (value) => javaString(value),
};

const ERROR_METHODS: Methods<Error> = {
  'String getMessage()': (error) => error.message,
  'String getLocalizedMessage()': (error) => error.message,
  'getCause()': (error) => error.cause,
};

/** OGNL reads these methods of a map as properties. Any other name is a key. */
export const MAP_PROPERTIES: ReadonlySet<string> = new Set(['size', 'isEmpty', 'keys', 'keySet', 'values']);

const STRINGS = family(STRING_METHODS, ['length']);
const NUMBERS = family(NUMBER_METHODS);
const BIG_INTEGERS = family<bigint>({ ...NUMBER_METHODS, ...BIG_INTEGER_METHODS });
const BOOLEANS = family<boolean>({ 'boolean booleanValue()': (value) => value });
const LISTS = family<unknown[]>({ ...LIST_METHODS, 'int length()': (list) => list.length }, [
  'length',
  'size',
  'isEmpty',
  'iterator',
]);
const SETS = family(SET_METHODS, ['size', 'isEmpty', 'iterator']);
const DATES = family(DATE_METHODS);
const STRING_BUFFERS = family(STRING_BUFFER_METHODS, ['length']);
const ERRORS = { ...family(ERROR_METHODS), strict: false };
const OBJECTS = { ...family({}), strict: false };
const MAPS = mapFamily();

const FAMILIES = [STRINGS, NUMBERS, LISTS, SETS, MAPS, DATES, STRING_BUFFERS, ERRORS];

const BY_TYPE_NAME: ReadonlyMap<MaybeType, Family> = new Map([
  [BIG_INTEGER, BIG_INTEGERS],
  ['java.util.List', LISTS],
  ['java.util.ArrayList', LISTS],
  ['java.util.Set', SETS],
  ['java.util.Map', MAPS],
  ['java.util.Date', DATES],
]);

export function familyOf(value: unknown): Family {
  if (typeof value === 'string') return STRINGS;
  if (typeof value === 'number') return NUMBERS;
  if (typeof value === 'boolean') return BOOLEANS;
  if (typeof value === 'bigint') return BIG_INTEGERS;
  if (Array.isArray(value)) return LISTS;
  if (isMap(value)) return MAPS;
  if (value instanceof Set) return SETS;
  if (value instanceof StringBuffer) return STRING_BUFFERS;
  if (isDate(value)) return DATES;
  return isError(value) ? ERRORS : OBJECTS;
}

/** The family of the values of a type, where the type tells it. */
export function familyOfType(type: MaybeType): Family | undefined {
  if (typeof type === 'object' || componentType(type)) return LISTS;
  if (isStringType(type) || primitiveOf(type) === 'char') return STRINGS;
  if (primitiveOf(type) === 'boolean') return BOOLEANS;
  return primitiveOf(type) || type === 'number' ? NUMBERS : BY_TYPE_NAME.get(type);
}

/** Whether any JDK value has a property of this name. */
export function isJdkProperty(name: string): boolean {
  return FAMILIES.some(({ properties }) => properties.has(name));
}

function family<Self>(own: Methods<Self>, readable: readonly string[] = []): Family {
  const methods = methodTable(own, OBJECT_METHODS);
  const properties = new Map<string, Overload>();
  for (const overload of [...methods.values()].flat()) {
    if (overload.parameters.length > 0) continue;
    const [, initial, rest] = /^(?:get|is)([A-Z])(.*)/.exec(overload.name) ?? [];
    if (initial) properties.set(initial.toLowerCase() + rest, overload);
    if (readable.includes(overload.name)) properties.set(overload.name, overload);
  }
  return { methods, properties, strict: true };
}

function mapFamily(): Family {
  const { methods, properties } = family(MAP_METHODS, [...MAP_PROPERTIES]);
  return { methods, properties: new Map([...properties].filter(([name]) => MAP_PROPERTIES.has(name))), strict: false };
}
