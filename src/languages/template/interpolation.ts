import type { SourceFile } from '../../support/diagnostics/index.js';
import { fault } from './errors.js';

export const OPENING = '{{';
const CLOSING = '}}';

/** The offset after the `}}` that closes the `{{` at `start`. Braces and strings of the expression do not close it. */
export function endOfInterpolation(source: SourceFile, start: number): number {
  const { text } = source;
  let depth = 0;
  let quote = '';
  for (let offset = start + OPENING.length; offset < text.length; offset++) {
    const character = text[offset]!;
    if (quote) {
      if (character === '\\') offset++;
      else if (character === quote) quote = '';
    } else if (depth === 0 && text.startsWith(CLOSING, offset)) return offset + CLOSING.length;
    else if ('"\'`'.includes(character)) quote = character;
    else if (character === '{') depth++;
    else if (character === '}' && --depth < 0) break;
  }
  throw fault('template-interpolation-unclosed', source.locationAt(start));
}

/** The offsets of what is between the braces. */
export function insideOf(start: number, end: number): [start: number, end: number] {
  return [start + OPENING.length, end - CLOSING.length];
}
