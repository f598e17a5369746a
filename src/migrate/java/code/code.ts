import type { JavaType } from '../model/types.js';

/** A translated expression, and the type that it has in Java. */
export interface Code {
  readonly text: string;
  readonly type: JavaType;
  /** A plainer form, for when its value is not used. */
  readonly statement?: string;
  /** Whether it is an int that may lie near the limits, as a product or a hash does, so that a sum must wrap around. */
  readonly wide?: boolean;
  /** Whether it is a concatenation, and so never null. */
  readonly joined?: boolean;
}

const SELF_CONTAINED = /^(?:[\p{L}_$][\p{L}\p{N}_$.]*|'[^'\\]*')$/u;

/** Safe to use as an operand. The formatter drops the parentheses that are not needed. */
export function operand(text: string): string {
  return SELF_CONTAINED.test(text) ? text : `(${text})`;
}

export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u007f-\u00a0\u2028\u2029\ufeff]/g, (found) => {
      if (found.length === 2) return found === '\\"' ? '"' : found;
      return found === "'" ? "\\'" : `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
    });
  return `'${escaped}'`;
}

/** A field's value before it is assigned. */
export function blankOf({ kind }: JavaType): string {
  if (kind === 'boolean') return 'false';
  if (kind === 'char') return "'\\0'";
  return kind === 'class' || kind === 'array' || kind === 'variable' ? 'null!' : '0';
}
