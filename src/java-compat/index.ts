// `nest-tapestry/java`: what classes translated from Java call, where JavaScript alone would act otherwise.

import { Random } from './random.js';
import { StringBuilder } from './text.js';

export {
  BigDecimal,
  DecimalFormatSymbols,
  declareTypes,
  GregorianCalendar,
  ParseException,
  SqlDate,
  SqlTimestamp,
  TimeZone,
  TreeMap,
  TreeSet,
} from '../java/index.js';
export * from './classes.js';
export * from './collections.js';
export * from './enums.js';
export * from './exceptions.js';
export * from './framework.js';
export * from './jdk.js';
export { Log } from './log.js';
export { type Entry, entrySet, keySet, values } from './map-views.js';
export * from './numbers.js';
export { Random } from './random.js';
export { type Catalogs, ResourceBundle } from './resource-bundle.js';
export * from './text.js';
export { initializeStatics, notPorted, type Unported, unportedField } from './unported.js';

/** Add these to the module's `classes`, so that a visit or a persistent property may hold one. */
export const storableClasses: Readonly<Record<string, object>> = {
  'java.util.Random': Random,
  'nest-tapestry.java.StringBuilder': StringBuilder,
};
