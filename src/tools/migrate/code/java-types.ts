import { primitiveOf } from '../../../java/index.js';
import type { Code } from './literal.js';

const JDK_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^(java\.lang\.)?String$/, 'string'],
  [/^java\.lang\.Number$/, 'number'],
  [/^java\.util\.(Collection|(Array|Linked)?List|Vector)$/, 'unknown[]'],
  [/^java\.util\.((Linked)?Hash)?Set$/, 'Set<unknown>'],
  [/^java\.util\.(((Linked)?Hash)?Map|Hashtable)$/, 'Map<unknown, unknown>'],
  [/^java\.(util\.Date|sql\.(Date|Timestamp))$/, 'Date'],
];

/** Imports the class of a Java name; undefined if the project has no such class. */
export type ClassLookup = (javaName: string) => Code | undefined;

/** The TypeScript type of a field that has this Java type. */
export function fieldTypeOf(javaType: string | undefined, lookUp: ClassLookup): string {
  const type = javaType === undefined ? 'unknown' : valueTypeOf(javaType, lookUp);
  return type === 'unknown' || primitiveOf(javaType) === javaType ? type : `${type} | null`;
}

function valueTypeOf(javaType: string, lookUp: ClassLookup): string {
  if (javaType.endsWith('[]')) return `${valueTypeOf(javaType.slice(0, -2), lookUp)}[]`;
  const primitive = primitiveOf(javaType);
  if (primitive) return primitive === 'boolean' ? 'boolean' : primitive === 'char' ? 'string' : 'number';
  return JDK_TYPES.find(([pattern]) => pattern.test(javaType))?.[1] ?? lookUp(javaType)?.text ?? 'unknown';
}
