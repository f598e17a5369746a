/** Java's white space, for use in a character class. Unlike JavaScript's, it leaves out the no-break spaces. */
export const SPACES = String.raw`\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`;

const SPACE = new RegExp(`[${SPACES}]`);

/** The offset of the first character at or after `from` that is not white space. */
export function skipSpace(text: string, from: number): number {
  let offset = from;
  while (SPACE.test(text.charAt(offset))) offset++;
  return offset;
}

export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/**
 * Shortens the white space at each end to the one character next to the text, unless that end is `spared`. A text that is
 * all white space becomes its first character.
 */
export function squeezeEnds(text: string, spared = { start: false, end: false }): string {
  const start = skipSpace(text, 0);
  if (start === text.length) return spared.start || spared.end ? text : text.charAt(0);
  let end = text.length;
  while (SPACE.test(text.charAt(end - 1))) end--;
  return text.slice(spared.start ? 0 : Math.max(0, start - 1), spared.end ? undefined : end + 1);
}
