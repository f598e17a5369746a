export type { AccessContext, TypeConverter } from './access/context.js';
export { indexedType, readIndex, writeIndex } from './access/indexing.js';
export { callMethod, hasMethod, MethodCall } from './access/method.js';
export { hasProperty, methodTaking, Property, readProperty, writeProperty } from './access/property.js';
export { staticField, staticMethod } from './access/statics.js';
export {
  classNameOf,
  instanceTest,
  instantiate,
  isInstance,
  isInstanceOf,
  JavaClass,
  resolveClass,
} from './access/types.js';
export * from './api/index.js';
export { type ClassResolver, isJdkClass, jdkClass, jdkClasses, jdkClassNames } from './dispatch/classes.js';
export { familyOf, familyOfType, isJdkProperty, MAP_PROPERTIES } from './dispatch/families.js';
export { resultTypeOf, takes } from './dispatch/overloads.js';
export { FITS } from './dispatch/parameters.js';
export * from './io/index.js';
export { keyView, MapView, valueView } from './jdk/map-views.js';
export { divisor } from './jdk/numbers.js';
export * from './library.js';
export * from './text/index.js';
export { declareBuiltIn } from './values/built-ins.js';
export { javaClassOf } from './values/catching.js';
export { OWN_COLLECTION, VirtualMap, VirtualSet } from './values/collection-bases.js';
export { convertTo, isTruthy, toDouble } from './values/conversion.js';
export {
  type AnyClass,
  classWithName,
  declareApi,
  declaredName,
  declaredType,
  declareName,
  declareStrict,
  declareTypes,
  TYPES,
  UNKNOWN_INTERFACES,
} from './values/declarations.js';
export { javaEquals } from './values/equality.js';
export { assertAllowed, checkedSize, isWrittenFunction, methodOf, refusePromise } from './values/guards.js';
export { FailFastIterator, JavaIterator } from './values/iterator.js';
export { describe, elementsOf, isArrayLike, isError, isMap, isNull, isNumeric, isPlainObject } from './values/kinds.js';
export { putEntry } from './values/maps.js';
export { compact, narrow, parseDouble, parseInteger, toFloat } from './values/numbers.js';
export { once } from './values/once.js';
export { javaCompare, orderOf } from './values/order.js';
export { javaString, type PrintedType } from './values/printing.js';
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
export { TypedNumber } from './values/typed-number.js';
export { virtualList } from './values/virtual-list.js';
