export type { AccessContext, TypeConverter } from './access/context.js';
export { indexedType, readIndex, writeIndex } from './access/indexing.js';
export { callMethod, hasMethod, MethodCall } from './access/method.js';
export { hasProperty, methodTaking, Property, readProperty, writeProperty } from './access/property.js';
export { staticField, staticMethod } from './access/statics.js';
export { instanceTest, instantiate, isInstance, isInstanceOf, JavaClass, resolveClass } from './access/types.js';
export * from './api/index.js';
export { type ClassResolver, isJdkClass, jdkClass, jdkClasses, jdkClassNames } from './jdk/classes.js';
export { familyOf, familyOfType, isJdkProperty, MAP_PROPERTIES } from './jdk/families.js';
export { FITS, resultTypeOf, takes } from './jdk/method-table.js';
export { divisor } from './jdk/numbers.js';
export { SqlDate, SqlTimestamp } from './jdk/dates.js';
export { StringBuffer } from './jdk/strings.js';
export * from './io/index.js';
export * from './library.js';
export * from './text/index.js';
export { BigDecimal } from './values/big-decimal.js';
export { convertTo, isTruthy, toDouble } from './values/conversion.js';
export { type AnyClass, declaredType, declareStrict, declareTypes, TYPES } from './values/declarations.js';
export { javaCompare, javaEquals, javaHashCode, keyIn } from './values/equality.js';
export { checkedIndex, checkedRange, checkedSize, methodOf, refusePromise } from './values/guards.js';
export { describe, elementsOf, isArrayLike, isMap, isNull, isNumeric, isPlainObject } from './values/kinds.js';
export { getEntry, MapEntry, putEntry } from './values/maps.js';
export { compact, narrow, parseDouble, parseInteger, toFloat } from './values/numbers.js';
export { javaString } from './values/printing.js';
export { TreeMap, TreeSet } from './values/sorted-collections.js';
export {
  BIG_DECIMAL,
  BIG_INTEGER,
  defaultValueOf,
  elementType,
  isFloating,
  isStringType,
  BOXES,
  type MaybeType,
  type NumberKind,
  numberKindOf,
  type Primitive,
  primitiveOf,
  type StaticType,
  STRING,
  widen,
} from './values/static-types.js';
export { assertAllowed } from './values/guards.js';
