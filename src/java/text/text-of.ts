import { SimpleDateFormat } from './date-format.js';

/** A value as Java's `toString` shows it, for an argument that has no format of its own. */
export function textOf(value: unknown, enclosing: readonly unknown[] = []): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return new SimpleDateFormat('EEE MMM dd HH:mm:ss zzz yyyy').format(value);
  if (enclosing.includes(value)) return '(this Collection)';

  const inner = (item: unknown): string => textOf(item, [...enclosing, value]);
  if (Array.isArray(value) || value instanceof Set) return `[${[...value].map(inner).join(', ')}]`;
  const describesItself = typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
  if (describesItself) return String(value);
  if (value.constructor && value.constructor !== Object && !(value instanceof Map)) return value.constructor.name;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map(([key, item]) => `${inner(key)}=${inner(item)}`).join(', ')}}`;
}
