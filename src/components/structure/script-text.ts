/** What could end a string, a template literal or a comment. */
const ENDS_STRING = /[\\'"`\n\r\u2028\u2029]|\$(?=\{)|(?<=\*)\//g;
/** What could end the script's element, or be lost in the page's character set. */
const UNSAFE_IN_MARKUP = /[<>&\u007f-\uffff]/g;

/** Text as it must be written inside a string of a script. */
export function escapeInString(text: string): string {
  return text.replace(ENDS_STRING, unicodeEscape).replace(UNSAFE_IN_MARKUP, unicodeEscape);
}

/** The same for text that is escaped for markup already, since old scripts hand such strings to `document.write`. */
export function escapeMarkupInString(markup: string): string {
  return markup.replace(ENDS_STRING, unicodeEscape);
}

/** A value as JSON that is safe in a script's element. A map is an object, and a set a list. */
export function jsonForScript(value: unknown): string {
  const json = JSON.stringify(value ?? null, (_, part: unknown) => {
    if (part instanceof Map) return Object.fromEntries(part);
    if (part instanceof Set) return [...part];
    return typeof part === 'bigint' ? String(part) : part;
  });
  return (json ?? 'null').replace(UNSAFE_IN_MARKUP, unicodeEscape).replace(/['`]/g, unicodeEscape);
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
