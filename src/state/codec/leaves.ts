import { types } from 'node:util';
import { BigDecimal, GregorianCalendar, jdkClass, TimeZone } from '../../java/index.js';
import { type StoredNode, textIn } from './format.js';

/** A class of JavaScript or of the JDK subset whose instances hold no other objects. */
interface Leaf<T = unknown> {
  is(value: unknown): boolean;
  write(value: T): StoredNode[];
  read(...parts: unknown[]): object;
}

const VIEW_CLASSES: readonly (new (buffer: ArrayBuffer) => ArrayBufferView)[] = [
  DataView,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];

function date(type: DateConstructor): Leaf<Date> {
  return {
    is: type === Date ? types.isDate : (value) => value instanceof type,
    write: (value) => [Number.isNaN(value.getTime()) ? null : value.getTime()],
    read: (time) => new type(typeof time === 'number' ? time : NaN),
  };
}

const bigDecimal: Leaf<BigDecimal> = {
  is: (value) => value instanceof BigDecimal,
  write: (value) => [value.toString()],
  read: (text) => new BigDecimal(textIn(text)),
};

const timeZone: Leaf<TimeZone> = {
  is: (value) => value instanceof TimeZone,
  write: (value) => [value.ID],
  read: (id) => TimeZone.getTimeZone(textIn(id)),
};

const calendar: Leaf<GregorianCalendar> = {
  is: (value) => value instanceof GregorianCalendar,
  write: (value) => [
    value.timeInMillis,
    value.timeZone.ID,
    value.lenient,
    value.firstDayOfWeek,
    value.minimalDaysInFirstWeek,
    ...(value.calendarType === 'gregory' ? [] : [value.calendarType]),
  ],
  read: (time, zone, lenient, firstDay, minimalDays, type) =>
    Object.assign(new GregorianCalendar(TimeZone.getTimeZone(textIn(zone))), {
      timeInMillis: Number(time),
      lenient: lenient === true,
      firstDayOfWeek: Number(firstDay),
      minimalDaysInFirstWeek: Number(minimalDays),
      calendarType: type === 'buddhist' || type === 'japanese' ? type : 'gregory',
    }),
};

const regExp: Leaf<RegExp> = {
  is: types.isRegExp,
  write: (value) => [value.source, value.flags],
  read: (source, flags) => new RegExp(textIn(source), textIn(flags)),
};

const url: Leaf<URL> = {
  is: (value) => value instanceof URL,
  write: (value) => [value.href],
  read: (href) => new URL(textIn(href)),
};

const arrayBuffer: Leaf<ArrayBuffer> = {
  is: types.isArrayBuffer,
  write: (value) => [Buffer.from(value).toString('base64')],
  read: readBytes,
};

function view(over: (bytes: ArrayBuffer) => ArrayBufferView): Leaf<ArrayBufferView> {
  return {
    is: types.isArrayBufferView,
    write: (value) => [Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64')],
    read: (base64) => over(readBytes(base64)),
  };
}

/** Copies, since a small Buffer is a window on a pool that holds other people's data. */
function readBytes(base64: unknown): ArrayBuffer {
  return new Uint8Array(Buffer.from(textIn(base64), 'base64')).buffer;
}

/** By class name, which is also the tag: unlike the class itself, it is the same in every realm. */
export const LEAVES: ReadonlyMap<string, Leaf> = new Map<string, Leaf>([
  ['Date', date(Date)],
  ['SqlDate', date(jdkClass('java.sql.Date') as DateConstructor)],
  ['SqlTime', date(jdkClass('java.sql.Time') as DateConstructor)],
  ['SqlTimestamp', date(jdkClass('java.sql.Timestamp') as DateConstructor)],
  ['BigDecimal', bigDecimal],
  ['TimeZone', timeZone],
  ['GregorianCalendar', calendar],
  ['RegExp', regExp],
  ['URL', url],
  ['ArrayBuffer', arrayBuffer],
  ['Buffer', view((bytes) => Buffer.from(bytes))],
  ...VIEW_CLASSES.map((type): [string, Leaf] => [type.name, view((bytes) => new type(bytes))]),
]);
