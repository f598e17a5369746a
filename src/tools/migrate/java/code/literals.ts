import { refuse } from '../errors.js';
import { BOOLEAN, CHAR, STRING } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, quote } from './code.js';
import type { Scope } from './scope.js';

const ESCAPES: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ' };
const WIDE = 2 ** 30;

export function literal(node: Syntax, scope: Scope): Code | undefined {
  switch (node.kind) {
    case 'true':
    case 'false':
      return { text: node.kind, type: BOOLEAN };
    case 'null_literal':
      return { text: 'null!', type: { kind: 'null' } };
    case 'character_literal':
      return { text: quoted(node, scope), type: CHAR };
    case 'string_literal':
      return { text: quoted(node, scope), type: scope.classes.type(STRING), present: true };
    case 'decimal_floating_point_literal':
    case 'hex_floating_point_literal':
      return fraction(node.text.replaceAll('_', ''));
    default:
      return node.kind.endsWith('_integer_literal') ? whole(node.text.replaceAll('_', '')) : undefined;
  }
}

/** What a string or character literal stands for. */
export function quotedText({ text }: Syntax): string {
  if (text.startsWith('"""')) refuse('text blocks are not translated');
  return text
    .slice(1, -1)
    .replace(
      /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{0,2}|[4-7][0-7]?)|(.))/g,
      (_, hex?: string, octal?: string, other?: string) => {
        if (other) return ESCAPES[other] ?? other;
        return String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal!, 8));
      },
    );
}

/** Characters beyond ASCII are only as sure as the encoding of their file. */
function quoted(node: Syntax, scope: Scope): string {
  const { file, text } = node;
  if (/[^\0-\x7f]/.test(text)) {
    if (file.encodingFault) refuse('the encoding of its file could not be told; name it with --encoding');
    if (text.includes('\ufffd'))
      refuse(`it has a text that is not ${file.encoding}; name the right encoding with --encoding`);
    if (file.encodingWarning) scope.uses.warn(file.encodingWarning);
  }
  return quote(quotedText(node));
}

function fraction(text: string): Code {
  const value = Number(text.replace(/[fd]$/i, ''));
  if (/^0x/i.test(text)) refuse('a hexadecimal fraction is not translated');
  if (!/f$/i.test(text)) return { text: String(value), type: { kind: 'double' } };
  return { text: Math.fround(value) === value ? String(value) : `Math.fround(${value})`, type: { kind: 'float' } };
}

function whole(text: string): Code {
  const long = /l$/i.test(text);
  const digits = text.replace(/l$/i, '').replace(/^0(?=\d)/, '0o');
  const written = BigInt(digits);
  // Only a hexadecimal, octal or binary literal can set the sign bit.
  const value = digits.startsWith('0') ? BigInt.asIntN(long ? 64 : 32, written) : written;
  if (!Number.isSafeInteger(Number(value))) refuse(`${text} is beyond the 53 bits that a number holds exactly`);
  return {
    text: value === written ? digits : String(value),
    type: { kind: long ? 'long' : 'int' },
    wide: Math.abs(Number(value)) >= WIDE,
    constant: Number(value),
  };
}
