import { BIG_DECIMAL, BIG_INTEGER, compact, STRING, toFloat } from '../../../java/index.js';
import { fault } from '../errors.js';
import type { ExpressionOf, Span } from './ast.js';
import type { Source } from './source.js';

type Literal = Pick<ExpressionOf<'literal'>, 'value' | 'type'>;

export interface Token extends Span {
  readonly kind: 'name' | 'symbol' | 'literal' | 'end';
  readonly text: string;
  readonly literal?: Literal;
}

const NAME = /^[\p{L}_$]/u;
const TOKEN = new RegExp(
  [
    /0[xX][\da-fA-F]+[lLhH]?/,
    /(?:\d+\.\d*|\.\d+|\d+)(?:[eE][+-]?\d+)?[dDfFbBlLhH]?/,
    /[\p{L}_$][\p{L}\p{M}\p{Nd}_$]*/u,
    />>>|<<|>>|[=!]==|[<>=!]=|&&|\|\||\?\?|\?\.(?!\d)/,
    /\S/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gu',
);
const WHOLE = /^(0[xX][\da-fA-F]+|\d+)([lLhH]?)$/;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([btnfr\\'"`]))/y;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };

/** The tokens of an expression, the last of which is of the kind `end`. */
export function tokenize(source: Source, modern = false): Token[] {
  return tokensFrom(0, source, modern);
}

/** From any offset but the first, they are those of a `${ }`, and end with its closing brace. */
function tokensFrom(first: number, source: Source, modern: boolean): Token[] {
  const tokens: Token[] = [];
  for (let offset = first, braces = 0; ;) {
    TOKEN.lastIndex = offset;
    const match = TOKEN.exec(source.text);
    if (!match) return [...tokens, { kind: 'end', text: '', start: offset, end: offset }];
    const [text] = match;
    if (modern && text === '`') tokens.push(...readTemplateString(source, match.index));
    else if (modern && text === "'") tokens.push(asString(readQuoted(source, text, match.index)));
    else tokens.push(readToken(source, text, match.index));
    offset = tokens.at(-1)!.end;
    if (text === '{') braces++;
    if (text === '}' && --braces < 0 && first > 0) return tokens;
  }
}

/** Reads `a${b}c` in backticks as the tokens of `("a" + (b) + "c")`. */
function readTemplateString(source: Source, start: number): Token[] {
  const symbol = (text: string, at: number): Token => ({ kind: 'symbol', text, start: at, end: at + 1 });
  const tokens = [symbol('(', start)];
  for (let offset = start; ;) {
    const piece = readQuoted(source, '`', offset, '${');
    tokens.push(asString(piece));
    if (source.text[piece.end - 1] === '`') return [...tokens, symbol(')', piece.end - 1)];
    const inner = tokensFrom(piece.end + 1, source, true);
    const closing = inner.pop()!;
    if (closing.kind === 'end') throw fault('expression-syntax', source.locationAt(piece.end), '"}"', 'its end');
    offset = closing.start;
    tokens.push(symbol('+', piece.end), symbol('(', piece.end), ...inner, symbol(')', offset), symbol('+', offset));
  }
}

/** JavaScript has no characters, only short strings. */
function asString(quoted: Token): Token {
  return { ...quoted, literal: { value: quoted.literal!.value, type: STRING } };
}

function readToken(source: Source, text: string, start: number): Token {
  if (text === '"' || text === "'" || text === '`') return readQuoted(source, text, start);
  const end = start + text.length;
  if (!/^\.?\d/.test(text)) return { kind: NAME.test(text) ? 'name' : 'symbol', text, start, end };
  const literal = numberOf(text);
  if (!literal) throw fault('expression-syntax', source.locationAt(start), 'a valid number', `"${text}"`);
  return { kind: 'literal', text, literal, start, end };
}

function numberOf(text: string): Literal | undefined {
  const whole = WHOLE.exec(text);
  if (whole) return wholeOf(whole[1]!, whole[2]!.toUpperCase());
  const suffix = text.at(-1)!.toUpperCase();
  if (suffix === 'L' || suffix === 'H') return undefined;
  if (suffix === 'B') return { value: text.slice(0, -1), type: BIG_DECIMAL };
  const value = Number.parseFloat(text);
  return suffix === 'F' ? { value: toFloat(value), type: 'float' } : { value, type: 'double' };
}

function wholeOf(digits: string, suffix: string): Literal | undefined {
  if (/^0\d*[89]/.test(digits)) return undefined;
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  if (suffix === 'H') return { value, type: BIG_INTEGER };
  if (value > 2n ** 63n) return undefined;
  return { value: compact(value), type: suffix === 'L' || value >= 2n ** 31n ? 'long' : 'int' };
}

/** It ends at the closing quote, or with the first character of `interruption`. */
function readQuoted(source: Source, quote: string, start: number, interruption = quote): Token {
  const { text } = source;
  let [value, offset] = ['', start + 1];
  while (text[offset] !== quote && !text.startsWith(interruption, offset)) {
    if (offset >= text.length) {
      throw fault('expression-syntax', source.locationAt(start), `a closing ${quote}`, 'its end');
    }
    const [character, length] = text[offset] === '\\' ? readEscape(source, offset) : [text[offset]!, 1];
    value += character;
    offset += length;
  }
  const [type, end] = [quote !== '"' && value.length === 1 ? 'char' : STRING, offset + 1];
  return { kind: 'literal', text: text.slice(start, end), literal: { value, type }, start, end };
}

function readEscape(source: Source, offset: number): [character: string, length: number] {
  ESCAPE.lastIndex = offset;
  const match = ESCAPE.exec(source.text);
  if (!match) {
    const found = `"${source.text.slice(offset, offset + 2)}"`;
    throw fault('expression-syntax', source.locationAt(offset), 'an escape', found, 'Write a backslash as "\\\\".');
  }
  const [{ length }, hexadecimal, octal, letter] = match;
  if (letter) return [ESCAPED[letter] ?? letter, length];
  return [String.fromCharCode(hexadecimal ? parseInt(hexadecimal, 16) : parseInt(octal!, 8)), length];
}
