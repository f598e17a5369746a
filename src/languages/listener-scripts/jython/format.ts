import { fault } from '../errors.js';
import { readItem } from './members.js';
import { entriesOf, exponential, isFloat, numberOf, repr, str, Tuple, typeName } from './values.js';

const SPECIFIER =
  /%(?:\((?<key>[^)]*)\))?(?<flags>[-+ 0]*)(?<width>\d*)(?:\.(?<precision>\d{0,2}))?[hlL]?(?<type>[^]?)/g;
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, x: 16, X: 16, o: 8 };

interface Specifier {
  key?: string;
  flags: string;
  width: string;
  precision?: string;
  type: string;
}

/** Python's `template % operand`. */
export function format(template: string, operand: unknown): string {
  const values = operand instanceof Tuple ? [...operand.items] : [operand];
  const invalid = (problem: string): Error => fault('listener-format-invalid', undefined, template, problem);
  const text = template.replace(SPECIFIER, (whole, ...rest: unknown[]) => {
    const specifier = rest.at(-1) as Specifier;
    const { key, type } = specifier;
    if (type === '%') return '%';
    if (!/[srcdiuxXofFeE]/.test(type)) throw invalid(`has the unsupported specifier "${whole}"`);
    if (key === undefined && values.length === 0) throw invalid('has more specifiers than values');
    const value = key === undefined ? values.shift() : readItem(operand, key);
    return 'src'.includes(type) ? formatText(value, specifier) : formatNumber(value, specifier);
  });
  if (values.length > 0 && !entriesOf(operand)) throw invalid('has fewer specifiers than values');
  return text;
}

function formatText(value: unknown, specifier: Specifier): string {
  const { type, precision } = specifier;
  if (type === 'c' && typeof value === 'number') return pad(String.fromCharCode(value), specifier);
  const text = type === 'r' ? repr(value) : str(value);
  return pad(precision === undefined ? text : text.slice(0, Number(precision)), specifier);
}

function formatNumber(value: unknown, specifier: Specifier): string {
  const { type, flags, width, precision } = specifier;
  const number = numberOf(value);
  if (number === undefined) throw fault('listener-operands-invalid', undefined, `"%${type}"`, typeName(value));
  if (!Number.isFinite(number)) return pad(str(value), specifier);

  const radix = RADIXES[type];
  const signed = radix
    ? BigInt(isFloat(value) ? Math.trunc(number) : (value as number)).toString(radix)
    : formatFloat(number, type, Number(precision ?? 6));
  const sign = signed.startsWith('-') ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
  const zeroFilled = flags.includes('0') && !flags.includes('-') ? Number(width) - sign.length : 0;
  const digits = signed.replace(/^-/, '');
  const text = sign + digits.padStart(Math.max(zeroFilled, radix ? Number(precision ?? 0) : 0), '0');
  return pad(type === type.toUpperCase() ? text.toUpperCase() : text, specifier);
}

function formatFloat(value: number, type: string, digits: number): string {
  return type.toLowerCase() === 'e' ? exponential(value, digits) : value.toFixed(digits);
}

function pad(text: string, { flags, width }: Specifier): string {
  return flags.includes('-') ? text.padEnd(Number(width)) : text.padStart(Number(width));
}
