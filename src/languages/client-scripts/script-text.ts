/**
 * Makes JavaScript safe between script tags. "</script" would end the element, and "<script" after "<!--" would keep
 * it from ending. The escape means "s" in strings, patterns and names alike, so the code does what it did before.
 */
export function escapeScriptText(code: string): string {
  return code.replace(
    /(<\/?)(s)(?=cript)/gi,
    (_, bracket: string, letter: string) => `${bracket}\\u00${letter.charCodeAt(0).toString(16)}`,
  );
}
