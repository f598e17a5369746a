import type { ParsePosition } from './format.js';

/** Moves past `expected` if it stands at the cursor. */
export function skip(text: string, cursor: ParsePosition, expected: string): boolean {
  const found = text.startsWith(expected, cursor.index);
  if (found) cursor.index += expected.length;
  return found;
}

/** Moves past a match of a sticky expression. */
export function scan(text: string, cursor: ParsePosition, sticky: RegExp): RegExpExecArray | null {
  sticky.lastIndex = cursor.index;
  const match = sticky.exec(text);
  if (match) cursor.index += match[0].length;
  return match;
}

/** Moves past the longest of the names that stands at the cursor, in any case, and gives its index. */
export function scanName(text: string, cursor: ParsePosition, names: readonly string[]): number | undefined {
  let best: number | undefined;
  let length = 0;
  for (const [index, name] of names.entries()) {
    if (
      name.length > length &&
      text.slice(cursor.index, cursor.index + name.length).toLowerCase() === name.toLowerCase()
    ) {
      best = index;
      length = name.length;
    }
  }
  cursor.index += length;
  return best;
}

export interface PatternCharacter {
  readonly char: string;
  readonly quoted: boolean;
}

/** Resolves the quoting that Java's patterns share: `'…'` is literal text, and `''` is an apostrophe. */
export function unquote(pattern: string): { characters: PatternCharacter[]; unclosed: boolean } {
  const characters: PatternCharacter[] = [];
  let quoted = false;
  for (let index = 0; index < pattern.length; index++) {
    const char = pattern[index]!;
    if (char !== "'") {
      characters.push({ char, quoted });
    } else if (pattern[index + 1] === "'") {
      characters.push({ char, quoted: true });
      index++;
    } else {
      quoted = !quoted;
    }
  }
  return { characters, unclosed: quoted };
}
