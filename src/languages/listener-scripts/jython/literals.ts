import { Float } from './values.js';

const ESCAPE = /\\(?:\r\n?|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[^])/g;
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
  '"': '"',
  "'": "'",
  '\n': '',
  '\r': '',
};

export function numberValue(text: string): number | bigint | Float {
  if (!/^0x/i.test(text) && /[.e]/i.test(text)) return new Float(Number(text));
  const digits = text.replace(/l$/i, '').replace(/^0(?=[0-7]+$)/, '0o');
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}

export function stringValue(text: string): string {
  const [opening, prefix, quote] = /^(\w*)("""|'''|"|')/.exec(text)!;
  const body = text.slice(opening.length, -quote!.length);
  return /r/i.test(prefix!) ? body : body.replace(ESCAPE, unescape);
}

function unescape(escape: string): string {
  if (/^\\[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape.slice(1), 8));
  if (/^\\[xu]./.test(escape)) return String.fromCharCode(parseInt(escape.slice(2), 16));
  return SIMPLE_ESCAPES[escape[1]!] ?? escape;
}
