import { type PathStep, writtenTypeAt, type WrittenType } from '../../declarations/decorators/index.js';
import { BigDecimal, declaredType, isStringType, numberKindOf } from '../../java/index.js';
import type { Class } from '../../declarations/model/index.js';
import { AbstractComponent, originalClassOf } from '../../runtime/index.js';
import { type BoundProperty, currentValueOf } from './bound-property.js';

export type HeldType = WrittenType['name'];

const RECORDED: readonly unknown[] = [String, Number, BigInt, Boolean, Date];
/** How far from a page or component the owner of a property is looked for. */
const DEEPEST_PATH = 4;
const MOST_OBJECTS = 2000;

/** Reading TypeScript is slow, and its answer holds for the place of the binding. */
const written = new WeakMap<object, Map<string, HeldType | undefined>>();

export function typeOfValue(value: unknown): HeldType | undefined {
  if (typeof value === 'string') return 'String';
  if (typeof value === 'number' || value instanceof Number || value instanceof BigDecimal) return 'Number';
  if (typeof value === 'bigint') return 'BigInt';
  if (typeof value === 'boolean') return 'Boolean';
  return value instanceof Date ? 'Date' : undefined;
}

/** What a property holds, or for a list its items: by its value, and if it has none by its declaration. */
export function heldTypeOf(bound: BoundProperty | undefined): HeldType | undefined {
  if (!bound || typeof bound.owner !== 'object' || bound.owner === null) return undefined;
  const value = currentValueOf(bound);
  const sample = typeof value === 'object' ? firstOf(value) : value;
  if (sample !== null && sample !== undefined) return typeOfValue(sample);
  const java = declaredType(bound.owner, bound.property);
  if (java !== undefined) return typeOfJavaName(java);
  const recorded = Reflect.getMetadata('design:type', bound.owner, bound.property) as Class | undefined;
  return RECORDED.includes(recorded) ? (recorded!.name as HeldType) : writtenTypeOf(bound);
}

function firstOf(value: object | null): unknown {
  if (Array.isArray(value)) return value[0];
  return value instanceof Set ? value.values().next().value : value;
}

function typeOfJavaName(name: string): HeldType | undefined {
  if (/\b(?:Date|Timestamp)$/.test(name)) return 'Date';
  if (isStringType(name)) return 'String';
  return numberKindOf(name) ? 'Number' : undefined;
}

function writtenTypeOf({ owner, property, location, component }: BoundProperty): HeldType | undefined {
  const known = written.get(location) ?? new Map<string, HeldType | undefined>();
  written.set(location, known);
  const key = /^\d+$/.test(property) ? '[]' : property;
  if (known.has(key)) return known.get(key);
  for (let root = component.container; root && !known.get(key); root = root.container) {
    const path = pathTo(owner as object, root);
    const type = originalClassOf(root.constructor as Class);
    known.set(key, path && writtenTypeAt(type, [...path, ...stepsTo(owner as object, property)])?.name);
  }
  return known.get(key);
}

/** The shortest way from a component to an object, through fields and lists. */
function pathTo(target: object, root: AbstractComponent): PathStep[] | undefined {
  const paths = new Map<object, PathStep[]>([[root, []]]);
  for (const [object, path] of paths) {
    if (object === target) return path;
    if (path.length >= DEEPEST_PATH || paths.size > MOST_OBJECTS || ArrayBuffer.isView(object)) continue;
    const persistent = object === root ? [...root.specification.properties.keys()] : [];
    for (const property of [...Object.keys(object), ...persistent]) {
      const value: unknown = Reflect.get(object, property);
      const isData = typeof value === 'object' && value !== null && !(value instanceof AbstractComponent);
      if (isData && !paths.has(value)) paths.set(value, [...path, ...stepsTo(object, property)]);
    }
  }
  return undefined;
}

function stepsTo(object: object, property: string): PathStep[] {
  return Array.isArray(object) ? [] : [{ property, className: object.constructor?.name }];
}
