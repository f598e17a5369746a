// What `java.name` means in a template that an expression runs. `nest-tapestry/java` exports those that `migrate` writes.

export * from './api/framework-helpers.js';
export { bytesOf, signedBytes } from './io/bytes.js';
export { Charset } from '../support/resources/index.js';
export { BufferedReader, InputStreamReader, Reader, StringReader } from './io/readers.js';
export { ByteArrayInputStream, ByteArrayOutputStream, type ByteSink, InputStream } from './io/streams.js';
export { OutputStreamWriter, PrintWriter, StringWriter, Writer } from './io/writers.js';
export { arrayCopy, Arrays, newArray, newGrid } from './jdk/arrays.js';
export { BigDecimals, MathContext } from './jdk/big-decimals.js';
export { BigIntegers } from './jdk/big-integers.js';
export { Character } from './jdk/characters.js';
export { Collections } from './jdk/collection-statics.js';
export {
  add,
  addAll,
  clear,
  contains,
  forEach,
  iterator,
  listOf,
  liveIterator,
  remove,
  removeAll,
  removeIf,
  setOf,
  size,
  toArray,
} from './jdk/collections.js';
export { Dates, SqlDate, SqlTime, SqlTimestamp } from './jdk/dates.js';
export { Functions } from './jdk/functions.js';
export { at, Lists, sort } from './jdk/lists.js';
export { entrySet, keySet } from './jdk/map-views.js';
export { ConcurrentHashMap, get, Hashtable, Maps, put } from './jdk/maps.js';
export { Maths } from './jdk/maths.js';
export { callNative } from './jdk/natives.js';
export { Double, Integer, Long, Numbers } from './jdk/numbers.js';
export { Comparators, compare, equals, hashCode, JavaObject, Objects } from './jdk/objects.js';
export { Optional } from './jdk/optional.js';
export { StringBuilder } from './jdk/string-builder.js';
export { StringTokenizer } from './jdk/string-tokenizer.js';
export { StringUtils } from './jdk/string-utils.js';
export {
  CASE_INSENSITIVE_ORDER,
  charAt,
  doubleText,
  floatText,
  Strings,
  substring,
  text,
  trim,
} from './jdk/strings.js';
export { URLDecoder, URLEncoder } from './jdk/url-coding.js';
export { Matcher } from './regex/matcher.js';
export { Pattern } from './regex/pattern.js';
export {
  Calendar,
  ChoiceFormat,
  DateFormat,
  DateFormatSymbols,
  DecimalFormat,
  DecimalFormatSymbols,
  Format,
  GregorianCalendar,
  Locale,
  MessageFormat,
  NumberFormat,
  ParseException,
  ParsePosition,
  type RoundingMode,
  SimpleDateFormat,
  TimeZone,
} from './text/index.js';
export { copyOnWrite, vector, withoutNulls } from './values/collection-kinds.js';
export { BigDecimal } from './values/big-decimal.js';
export { isException, present } from './values/catching.js';
export { identityHashCode } from './values/equality.js';
export * from './values/exceptions.js';
export { type Iterator, ListIterator } from './values/iterator.js';
export type { Collection } from './values/kinds.js';
export type { Entry } from './values/maps.js';
export type { Comparator } from './values/order.js';
export { TreeMap, TreeSet } from './values/sorted-collections.js';
export { causeOf, localizedMessageOf, messageOf, ownMessageOf, stackTraceOf, Throwable } from './values/throwable.js';
export { box, typed, unbox } from './values/typed-number.js';
