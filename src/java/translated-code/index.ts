// What classes translated from Java call, where JavaScript alone would act otherwise.

import { JavaUrl, StringBuilder } from '../index.js';
import { Atomic } from './atomics.js';
import { UUID } from './digests.js';
import { File } from './io/file.js';
import { OwnHashMap } from './own-collections/maps.js';
import { PriorityQueue } from './own-collections/priority-queue.js';
import { Random, SecureRandom } from './random.js';
import { ResourceBundle } from './resource-bundle.js';
import { TimeUnit } from './time-unit.js';

export { Atomic } from './atomics.js';
export * from './boxes.js';
export * from './builders.js';
export * from './class-initialization.js';
export * from './class-objects.js';
export * from './classes.js';
export { Collator } from './collator.js';
export * from './commons.js';
export * from './digests.js';
export * from './enums.js';
export * from './exceptions.js';
export * from './inherited-methods.js';
export * from './io/file-streams.js';
export * from './io/file-utils.js';
export { File, type FileFilter, type FilenameFilter } from './io/file.js';
export * from './io/open-url.js';
export * from './io/property-files.js';
export * from './io/zip.js';
export * from './jdk.js';
export * from './library.js';
export * from './log.js';
export * from './checks.js';
export * from './functions.js';
export * from './longs.js';
export * from './loops.js';
export * from './numbers.js';
export * from './own-collections/lists.js';
export * from './own-collections/maps.js';
export { PriorityQueue } from './own-collections/priority-queue.js';
export * from './own-collections/sets.js';
export * from './random.js';
export { type Catalogs, ResourceBundle } from './resource-bundle.js';
export * from './system.js';
export * from './text.js';
export { TimeUnit } from './time-unit.js';
export { initializeStatics, notPorted, type Unported, unportedField } from './unported.js';

/** Add these to the module's `classes`, so that a visit or a persistent property may hold one. */
export const storableClasses: Readonly<Record<string, object>> = {
  'java.util.Random': Random,
  'nest-tapestry.java.Atomic': Atomic,
  'nest-tapestry.java.File': File,
  'nest-tapestry.java.LinkedHashMap': OwnHashMap,
  'nest-tapestry.java.PriorityQueue': PriorityQueue,
  'nest-tapestry.java.ResourceBundle': ResourceBundle,
  'nest-tapestry.java.SecureRandom': SecureRandom,
  'nest-tapestry.java.StringBuilder': StringBuilder,
  'nest-tapestry.java.TimeUnit': TimeUnit,
  'nest-tapestry.java.URL': JavaUrl,
  'nest-tapestry.java.UUID': UUID,
};
