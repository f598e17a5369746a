import { box } from '../index.js';

/** A copy of an array, a collection or a map of doubles or floats, for code that reads them as Objects. */
export function boxEach<Source>(source: Source, type: 'double' | 'float' = 'double'): Source {
  const boxed = (value: unknown): unknown => box(value as number, type);
  if (source instanceof Map) return new Map(Array.from(source, ([key, value]) => [key, boxed(value)])) as Source;
  if (source instanceof Set) return new Set(Array.from(source, boxed)) as Source;
  return (Array.isArray(source) ? Array.from(source, boxed) : source) as Source;
}
