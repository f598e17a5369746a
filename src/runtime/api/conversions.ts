import {
  type ClassResolver,
  instanceTest,
  javaString,
  parseDouble,
  parseInteger,
  primitiveOf,
  TypedNumber,
  unbox,
} from '../../java/index.js';
import { fault } from '../errors.js';
import type { BindingPlan } from '../plan/binding-plan.js';

/** Tapestry's truth: null, blank text, "false", an empty list or set, and a number below 1 are false. */
export function isTrue(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return value >= 1;
  if (typeof value === 'string') return !/^\s*(false\s*)?$/i.test(value);
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Set) return value.size > 0;
  if (value instanceof TypedNumber) return value.value >= 1;
  return value !== null && value !== undefined;
}

/** What a loop goes through: the items of a list, set or iterator. Text, a map or any other value is one item. */
export function itemsOf(source: unknown): Iterable<unknown> {
  if (Array.isArray(source)) return source;
  if (source === null || source === undefined) return [];
  if (typeof source !== 'object' || source instanceof Map) return [source];
  if (Symbol.iterator in source) return source as Iterable<unknown>;
  return isJavaIterator(source) ? drain(source) : [source];
}

export function toInt(value: unknown, binding: BindingPlan): number {
  return typeof value === 'number' ? Math.trunc(value) || 0 : toNumber(value, binding, 'int', parseInteger);
}

export function toDouble(value: unknown, binding: BindingPlan): number {
  return typeof value === 'number' ? value : toNumber(value, binding, 'double', parseDouble);
}

export function toText(value: unknown, binding: BindingPlan): string | null {
  if (typeof value === 'string') return value;
  return value === null || value === undefined ? null : javaString(value, binding.type);
}

export type Conversion = (value: unknown, binding: BindingPlan) => unknown;

const CONVERSIONS = new Map<string, Conversion>([
  ['boolean', isTrue],
  ['int', toInt],
  ['double', toDouble],
  ['java.lang.String', toText],
  ['String', toText],
  // The types of TypeScript fields, which may be optional.
  ['string', (value, binding) => toText(value, binding) ?? undefined],
  ['number', (value, binding) => (value === null || value === undefined ? undefined : toDouble(value, binding))],
]);

export function isTextType(type: string | undefined): boolean {
  return type === 'java.lang.String' || type === 'String' || type === 'string';
}

/** How a value becomes that of a parameter of this type; undefined if any value will do. */
export function conversionTo(type: string | undefined, classes: ClassResolver): Conversion | undefined {
  if (type === undefined || type === 'java.lang.Object') return undefined;
  return CONVERSIONS.get(type) ?? checkFor(type, classes);
}

function checkFor(type: string, classes: ClassResolver): Conversion {
  let fits: ReturnType<typeof instanceTest> | undefined;
  return (value, binding) => {
    if (value === null || value === undefined) {
      if (primitiveOf(type) === type) throw fault('parameter-null', binding.location, binding.name, type);
      return null;
    }
    fits ??= instanceTest(type, classes);
    if (fits(value) === false) throw wrongType(value, binding, type);
    return value instanceof TypedNumber && primitiveOf(type) ? value.value : value;
  };
}

function toNumber(value: unknown, binding: BindingPlan, type: string, parse: (text: string) => unknown): number {
  if (value === null || value === undefined) throw fault('parameter-null', binding.location, binding.name, type);
  const number = typeof value === 'string' ? parse(value) : unbox(value);
  if (typeof number === 'number' || typeof number === 'boolean' || typeof number === 'bigint') return Number(number);
  throw wrongType(value, binding, type);
}

function wrongType(value: unknown, binding: BindingPlan, type: string): Error {
  const kind = (value as object).constructor?.name ?? 'object';
  const shown =
    typeof value === 'object'
      ? `a ${kind}`
      : typeof value === 'string'
        ? `the text "${value.slice(0, 80)}"`
        : `the ${typeof value} ${String(value)}`;
  const literal = binding.kind === 'literal' && primitiveOf(type) === undefined;
  return fault('parameter-wrong-type', binding.location, binding.name, type, shown, literal);
}

interface JavaIterator {
  hasNext(): boolean;
  next(): unknown;
}

function isJavaIterator(source: object): source is JavaIterator {
  return typeof (source as Partial<JavaIterator>).hasNext === 'function';
}

function* drain(iterator: JavaIterator): Iterable<unknown> {
  while (iterator.hasNext()) yield iterator.next();
}
