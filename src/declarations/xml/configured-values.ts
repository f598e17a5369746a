import type { Location } from '../../support/diagnostics/index.js';
import { compact } from '../../java/index.js';
import { fault } from './errors.js';

export type ValueType = 'boolean' | 'int' | 'long' | 'double' | 'String';

interface Conversion {
  /** Undefined if the text is not of the type. */
  convert(text: string): unknown;
  readonly examples: string;
}

const CONVERSIONS: Readonly<Record<Exclude<ValueType, 'String'>, Conversion>> = {
  boolean: { convert: toBoolean, examples: 'true, yes, on or 1, or else false, no, off or 0' },
  int: { convert: (text) => toWhole(text, 32), examples: 'a whole number from -2147483648 to 2147483647' },
  long: { convert: (text) => toWhole(text, 64), examples: 'a whole number that fits in 64 bits' },
  double: { convert: toDouble, examples: 'a number such as 2.5 or 1e-3' },
};

export function convertValue(text: string, type: ValueType, location: Location): unknown {
  if (type === 'String') return text;
  const { convert, examples } = CONVERSIONS[type];
  const value = convert(text);
  if (value === undefined) throw fault('value-unconvertible', location, text, type, examples);
  return value;
}

function toBoolean(text: string): boolean | undefined {
  if (/^(?:true|t|yes|y|on|1)$/i.test(text)) return true;
  return /^(?:false|f|no|n|off|0)$/i.test(text) ? false : undefined;
}

/** A bigint where a number would lose digits. */
function toWhole(text: string, bits: number): number | bigint | undefined {
  if (!/^[+-]?\d{1,40}$/.test(text)) return undefined;
  const value = BigInt(text);
  if (BigInt.asIntN(bits, value) !== value) return undefined;
  return compact(value);
}

function toDouble(text: string): number | undefined {
  const isNumber = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[dDfF]?)$/.test(text);
  return isNumber ? parseFloat(text) : undefined;
}
