import { fault } from '../errors.js';
import type { ListenerSource } from '../listener-source.js';

export interface Token {
  readonly kind: 'name' | 'number' | 'string' | 'operator' | 'end';
  readonly text: string;
  readonly offset: number;
}

/** A logical line: brackets and backslashes join physical ones. Its last token is an `end`. */
export interface Line {
  indent: number;
  readonly tokens: Token[];
}

const TAB_WIDTH = 8;
const LEXEMES = [
  ['blank', /[ \t\f]+|#[^\r\n]*|\\(?:\r\n?|\n)/y],
  ['newline', /\r\n?|\n/y],
  ['string', /u?r?(?:("""|''')(?:\\[^]|[^\\])*?\1|(?!"""|''')(["'])(?:\\\r\n|\\[^]|[^\\\r\n])*?\2)/iy],
  ['number', /0x[\da-f]+l?|\d+l|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy],
  ['name', /[a-z_]\w*/iy],
  ['operator', /<>|(?:\*\*|\/\/|<<|>>|[-+*/%&|^<>=!])=|\*\*|\/\/|<<|>>|[-+*/%&|^~<>=()[\]{},:.;`@]/y],
] as const;

export function tokenize(script: ListenerSource): Line[] {
  const { source } = script;
  const lines: Line[] = [];
  const brackets: Token[] = [];
  let tokens: Token[] = [];
  let lineStart = 0;

  const endLine = (offset: number): void => {
    if (tokens[0]) {
      const indent = widthOf(source.slice(lineStart, tokens[0].offset));
      lines.push({ indent, tokens: [...tokens, { kind: 'end', text: '', offset }] });
    }
    tokens = [];
  };

  for (let offset = 0; offset < source.length;) {
    const { kind, text } = lexemeAt(script, offset);
    if (kind === 'newline' && brackets.length === 0) {
      endLine(offset);
      lineStart = offset + text.length;
    } else if (kind !== 'newline' && kind !== 'blank') {
      const token = { kind, text, offset };
      tokens.push(token);
      if (['(', '[', '{'].includes(text)) brackets.push(token);
      if ([')', ']', '}'].includes(text)) brackets.pop();
    }
    offset += text.length;
  }
  if (brackets[0]) throw syntaxFault(script, brackets[0].offset, `this "${brackets[0].text}" is never closed`);
  endLine(source.length);
  alignLineBesideTag(source, lines);
  return lines;
}

export function syntaxFault(script: ListenerSource, offset: number, problem: string): Error {
  return fault('listener-syntax-invalid', script.locationAt(offset), 'Jython', problem);
}

function lexemeAt(script: ListenerSource, offset: number): { kind: (typeof LEXEMES)[number][0]; text: string } {
  for (const [kind, pattern] of LEXEMES) {
    pattern.lastIndex = offset;
    const text = pattern.exec(script.source)?.[0];
    if (text) return { kind, text };
  }
  const character = script.source[offset]!;
  const problem = `"'`.includes(character) ? 'this string is never closed' : `"${character}" is unexpected`;
  throw syntaxFault(script, offset, problem);
}

function widthOf(indentation: string): number {
  let width = 0;
  for (const character of indentation) width += character === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  return width;
}

/** A statement on the line of the start tag has no indentation of its own, so it takes that of the outermost below. */
function alignLineBesideTag(source: string, [first, ...rest]: Line[]): void {
  if (!first || !rest[0] || /[\r\n]/.test(source.slice(0, first.tokens[0]!.offset))) return;
  const outermost = Math.min(...rest.map((line) => line.indent));
  const allInItsBlock = first.tokens.at(-2)!.text === ':' && rest[0].indent === outermost;
  first.indent = allInItsBlock ? outermost - 1 : outermost;
}
