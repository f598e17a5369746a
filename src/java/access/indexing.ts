import { fault } from '../errors.js';
import { declaredType } from '../values/declarations.js';
import { checkedIndex } from '../values/bounds.js';
import { changeable, refusePromise } from '../values/guards.js';
import { describe, isArrayLike, isMap, isNull, isNumeric } from '../values/kinds.js';
import { getEntry, putEntry } from '../values/maps.js';
import { componentType, elementType, type MaybeType } from '../values/static-types.js';
import type { AccessContext } from './context.js';
import { convertForStore, Property } from './property.js';

/** Reads `target[index]`: an element, an entry, or the property of that name. */
export function readIndex(target: unknown, index: unknown, context: AccessContext): unknown {
  assertIndexable(target);
  if (isMap(target)) return getEntry(target, index);
  if (typeof index === 'string') return new Property(index, context).read(target);
  return (target as unknown[])[positionIn(target, index)];
}

export function writeIndex(
  target: unknown,
  index: unknown,
  value: unknown,
  targetType: MaybeType,
  valueType: MaybeType,
  context: AccessContext,
): void {
  assertIndexable(target);
  if (isMap(target)) return void putEntry(target, index, value);
  if (typeof index === 'string') return new Property(index, context).write(target, value, valueType);
  const [position, type] = [positionIn(target, index), componentType(targetType)];
  const converted = type ? convertForStore(target, String(position), value, valueType, type, context) : value;
  changeable(target as unknown[])[position] = converted;
}

/** The Java type of `target[index]`, where it is known. */
export function indexedType(target: unknown, index: unknown, targetType: MaybeType): MaybeType {
  return typeof index === 'string' ? declaredType(target, index) : elementType(targetType, index);
}

function assertIndexable(target: unknown): void {
  if (isNull(target)) throw fault('target-null', undefined, 'take an element');
  refusePromise(target);
}

function positionIn(target: unknown, index: unknown): number {
  if (isArrayLike(target) && isNumeric(index)) return checkedIndex(Math.trunc(Number(index)), target.length);
  throw fault('index-unsupported', undefined, describe(target), describe(index));
}
