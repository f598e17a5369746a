import { formatBehind, formatByIntl, isIntlFormat, Locale } from '../text/index.js';
import { BigDecimal } from '../values/big-decimal.js';
import { fault } from '../errors.js';
import { isError } from '../values/kinds.js';

/** Calls one of JavaScript's own methods with an expression's values: a Map gives options, and a Locale its tag. */
export function callNative(target: unknown, name: string, ...args: unknown[]): unknown {
  try {
    if (name === 'format' && isIntlFormat(target)) return formatByIntl(target, nativeOf(args[0]));
    const values = args.map(nativeOf);
    const format = formatBehind(target, name, values[0], values[1]);
    if (format) return formatByIntl(format, target);
    return (target as Record<string, (...values: unknown[]) => unknown>)[name]!(...values);
  } catch (error) {
    const isRefusal = isError(error) && (error.name === 'RangeError' || error.name === 'TypeError');
    throw isRefusal ? fault('method-failed', undefined, name, `${error.name}: ${error.message}`, error) : error;
  }
}

function nativeOf(value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Locale) return value.toLanguageTag();
  // Intl reads the text of a number exactly.
  return value instanceof BigDecimal ? value.toPlainString() : (value ?? undefined);
}
