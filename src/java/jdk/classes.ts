import * as text from '../text/index.js';
import { BigDecimal, ROUNDING_MODES } from '../values/big-decimal.js';
import { declareTypes } from '../values/declarations.js';
import { javaEquals, javaHashCode } from '../values/equality.js';
import { methodOf } from '../values/guards.js';
import { isCollection, isDate, isError, isJavaIterator, isMap, isNull, isNumeric } from '../values/kinds.js';
import { MapEntry } from '../values/maps.js';
import { narrow, type WholeType } from '../values/numbers.js';
import { TreeMap, TreeSet } from '../values/sorted-collections.js';
import { BIG_DECIMAL, BIG_INTEGER, BOXES, STRING } from '../values/static-types.js';
import {
  ARRAYS_STATICS,
  COLLECTIONS_STATICS,
  LIST_CONSTRUCTORS,
  MAP_CONSTRUCTORS,
  SET_CONSTRUCTORS,
  setOf,
} from './collections.js';
import { DATE_CONSTRUCTORS, SqlDate, SqlTime, SqlTimestamp } from './dates.js';
import { FITS, type Functions, functionTable, type MethodTable } from './method-table.js';
import {
  BIG_INTEGER_STATICS,
  BOOLEAN_STATICS,
  floatingStatics,
  MATH_STATICS,
  wholeBounds,
  wholeStatics,
} from './numbers.js';
import { CHARACTER_STATICS, compareIgnoringCase, STRING_STATICS, StringBuffer } from './strings.js';

/** Turns the Java class names of specifications and expressions into classes or objects of statics, and back. */
export interface ClassResolver {
  resolve(javaName: string): object | undefined;
  nameOf(type: object): string | undefined;
}

type Test = (value: unknown) => boolean;

/** A JDK class whose instances are JavaScript's own values, so that no JavaScript class can stand for it. */
export class JdkType {
  readonly #declared: Functions;
  #functions: MethodTable | undefined;

  constructor(
    readonly includes: Test,
    functions: Functions = {},
    readonly fields: Readonly<Record<string, unknown>> = {},
    /** The type of all its fields. */
    readonly fieldType?: string,
  ) {
    this.#declared = functions;
  }

  /** Parsed on first use, since an application calls few of them. */
  get functions(): MethodTable {
    return (this.#functions ??= functionTable(this.#declared));
  }
}

class PlainJavaObject {}

const NOTHING: Test = () => false;
const isSet: Test = (value) => value instanceof Set;
const NOT_FINITE = { NaN, POSITIVE_INFINITY: Infinity, NEGATIVE_INFINITY: -Infinity };

const LANG = {
  'java.lang.Object': new JdkType(() => true, { 'new()': () => new PlainJavaObject() }),
  [STRING]: new JdkType(FITS.String!, STRING_STATICS, {
    CASE_INSENSITIVE_ORDER: Object.freeze({ compare: compareIgnoringCase }),
  }),
  'java.lang.CharSequence': new JdkType((value) => typeof value === 'string' || value instanceof StringBuffer),
  'java.lang.StringBuffer': StringBuffer,
  'java.lang.StringBuilder': StringBuffer,
  'java.lang.Number': new JdkType((value) => isNumeric(value) || value instanceof BigDecimal),
  [BOXES.char]: new JdkType(FITS.char!, CHARACTER_STATICS, { MIN_VALUE: '\0', MAX_VALUE: '\uffff' }, 'char'),
  [BOXES.boolean]: new JdkType(FITS.boolean!, BOOLEAN_STATICS, { TRUE: true, FALSE: false }, 'boolean'),
  [BOXES.byte]: wholeBox('byte'),
  [BOXES.short]: wholeBox('short'),
  [BOXES.int]: wholeBox('int'),
  [BOXES.long]: wholeBox('long'),
  [BOXES.float]: floatingBox('float', 1.4e-45, 3.4028235e38),
  [BOXES.double]: floatingBox('double', Number.MIN_VALUE, Number.MAX_VALUE),
  'java.lang.Math': new JdkType(NOTHING, MATH_STATICS, { PI: Math.PI, E: Math.E }, 'double'),
  'java.lang.System': new JdkType(NOTHING, {
    'long currentTimeMillis()': Date.now,
    'String lineSeparator()': () => '\n',
  }),
  'java.lang.Comparable': new JdkType(
    (value) => typeof value !== 'object' || isDate(value) || methodOf(value, 'compareTo') !== undefined,
  ),
  'java.lang.Iterable': new JdkType((value) => !isMap(value) && typeof value === 'object' && Symbol.iterator in value!),
  'java.io.Serializable': new JdkType((value) => typeof value !== 'function'),
  ...alike(
    'java.lang',
    ['Throwable', 'Exception', 'RuntimeException'],
    () => new JdkType(isError, { 'new()': () => new Error(), 'new(String)': (message: string) => new Error(message) }),
  ),
};

const MATH = {
  [BIG_DECIMAL]: BigDecimal,
  [BIG_INTEGER]: new JdkType((value) => typeof value === 'bigint', BIG_INTEGER_STATICS, {
    ZERO: 0n,
    ONE: 1n,
    TEN: 10n,
  }),
  'java.math.RoundingMode': Object.freeze(Object.fromEntries(ROUNDING_MODES.map((mode) => [mode, mode]))),
};

const UTIL = {
  'java.util.Collection': new JdkType(isCollection),
  'java.util.List': new JdkType(Array.isArray, { 'of(Object...)': (items: unknown[]) => Object.freeze([...items]) }),
  'java.util.Set': new JdkType(isSet, { 'of(Object...)': (items: unknown[]) => Object.freeze(setOf(items)) }),
  'java.util.Map': new JdkType(isMap),
  'java.util.Map$Entry': new JdkType((value) => value instanceof MapEntry),
  'java.util.SortedSet': new JdkType((value) => value instanceof TreeSet),
  'java.util.SortedMap': new JdkType((value) => value instanceof TreeMap),
  'java.util.TreeSet': TreeSet,
  'java.util.TreeMap': TreeMap,
  ...alike(
    'java.util',
    ['ArrayList', 'LinkedList', 'Vector', 'Stack'],
    () => new JdkType(Array.isArray, LIST_CONSTRUCTORS),
  ),
  ...alike('java.util', ['HashSet', 'LinkedHashSet'], () => new JdkType(isSet, SET_CONSTRUCTORS)),
  ...alike(
    'java.util',
    ['HashMap', 'LinkedHashMap', 'Hashtable', 'Properties', 'concurrent.ConcurrentHashMap'],
    () => new JdkType(isMap, MAP_CONSTRUCTORS),
  ),
  ...alike('java.util', ['Iterator', 'Enumeration'], () => new JdkType(isIterator)),
  'java.util.Comparator': new JdkType((value) => typeof value === 'function' || !!methodOf(value, 'compare')),
  'java.util.Arrays': new JdkType(NOTHING, ARRAYS_STATICS),
  'java.util.Collections': new JdkType(NOTHING, COLLECTIONS_STATICS, {
    // Freezing does not stop JavaScript from changing a Set or a Map, so that these cannot be shared.
    get EMPTY_SET() {
      return Object.freeze(new Set());
    },
    get EMPTY_MAP() {
      return Object.freeze(new Map());
    },
    EMPTY_LIST: Object.freeze([]),
  }),
  'java.util.Objects': new JdkType(NOTHING, {
    'boolean equals(Object, Object)': javaEquals,
    'boolean isNull(Object)': isNull,
    'boolean nonNull(Object)': (value: unknown) => !isNull(value),
    'int hashCode(Object)': javaHashCode,
    'String toString(Text)': (printed: string) => printed,
  }),
  'java.util.Date': new JdkType(isDate, DATE_CONSTRUCTORS),
  'java.sql.Date': SqlDate,
  'java.sql.Time': SqlTime,
  'java.sql.Timestamp': SqlTimestamp,
};

const TEXT = {
  'java.util.Locale': text.Locale,
  'java.util.TimeZone': text.TimeZone,
  'java.util.Calendar': text.Calendar,
  'java.util.GregorianCalendar': text.GregorianCalendar,
  'java.text.Format': text.Format,
  'java.text.NumberFormat': text.NumberFormat,
  'java.text.DecimalFormat': text.DecimalFormat,
  'java.text.DecimalFormatSymbols': text.DecimalFormatSymbols,
  'java.text.DateFormat': text.DateFormat,
  'java.text.SimpleDateFormat': text.SimpleDateFormat,
  'java.text.DateFormatSymbols': text.DateFormatSymbols,
  'java.text.MessageFormat': text.MessageFormat,
  'java.text.ChoiceFormat': text.ChoiceFormat,
  'java.text.ParseException': text.ParseException,
};

declareTypes(text.Calendar, { get: 'int', getActualMinimum: 'int', getActualMaximum: 'int', timeInMillis: 'long' });

const CLASSES: ReadonlyMap<string, object> = new Map(Object.entries({ ...LANG, ...MATH, ...UTIL, ...TEXT }));
const NAMES: ReadonlyMap<object, string> = new Map([...CLASSES].reverse().map(([name, type]) => [type, name]));

/** A class of the JDK subset. Those of `java.lang` also go by their simple names. */
export function jdkClass(javaName: string): object | undefined {
  return CLASSES.get(javaName) ?? CLASSES.get(`java.lang.${javaName}`);
}

export function isJdkClass(type: object): boolean {
  return NAMES.has(type);
}

export function jdkClassNames(): Iterable<string> {
  return CLASSES.keys();
}

/** Resolves the JDK subset alone. */
export const jdkClasses: ClassResolver = { resolve: jdkClass, nameOf: (type) => NAMES.get(type) };

function alike(packageName: string, names: readonly string[], create: () => JdkType): Record<string, JdkType> {
  return Object.fromEntries(names.map((name) => [`${packageName}.${name}`, create()]));
}

function wholeBox(type: WholeType): JdkType {
  const includes: Test = (value) => isNumeric(value) && narrow(value, type) == value;
  return new JdkType(includes, wholeStatics(type), wholeBounds(type), type);
}

function floatingBox(type: 'float' | 'double', MIN_VALUE: number, MAX_VALUE: number): JdkType {
  return new JdkType(FITS.double!, floatingStatics(type), { ...NOT_FINITE, MIN_VALUE, MAX_VALUE }, type);
}

function isIterator(value: unknown): boolean {
  return isJavaIterator(value) || (typeof value === 'object' && 'next' in value! && Symbol.iterator in value);
}
