import type { JavaType } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';

/** A translated expression, and the type that it has in Java. */
export interface Code {
  readonly text: string;
  readonly type: JavaType;
  /** A plainer form, for when its value is not used. */
  readonly statement?: string;
  /** Whether it is an int that may lie near the limits, as a product or a hash does, so that a sum must wrap around. */
  readonly wide?: boolean;
  /** Whether it is a concatenation. */
  readonly joined?: boolean;
  /** Whether it is known not to be null. */
  readonly present?: boolean;
  /** Set for a double or a float that stays a plain number although it becomes an Object. */
  readonly unboxed?: boolean;
  /** The value of a whole number that is made of literals. */
  readonly constant?: number | undefined;
  /** The type of the numbers in it, where the code around says more than `type` does. */
  readonly holds?: JavaType | undefined;
  /** The elements of an array that is written out. */
  readonly items?: readonly Code[] | undefined;
  /** Set for a lambda or a method reference. */
  readonly functional?: Syntax;
  /** Set if it takes its type from where it goes, as a lambda or a diamond does. It gives the code for that place. */
  readonly toward?: (target: JavaType) => Code;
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
