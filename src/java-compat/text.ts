import { checkedIndex, checkedRange, javaString, StringBuffer } from '../java/index.js';
import { NoSuchElementException } from './exceptions.js';
import { call } from './jdk.js';

/** `String.valueOf` of an object. */
export function text(value: unknown): string {
  return javaString(value);
}

/** `String.valueOf` of a double, as in `2.0`. */
export function doubleText(value: number): string {
  return javaString(value, 'double');
}

/** `String.valueOf` of a float. */
export function floatText(value: number): string {
  return javaString(value, 'float');
}

/** Unlike JavaScript's, it fails outside the text. */
export function charAt(source: string, index: number): string {
  return source[checkedIndex(index, source.length)]!;
}

/** Unlike JavaScript's, it fails outside the text. */
export function substring(source: string, start: number, end: number = source.length): string {
  return source.slice(...checkedRange(start, end, source.length));
}

/** Unlike JavaScript's, it trims control characters and leaves a no-break space. */
export function trim(source: string): string {
  return call(source, 'trim');
}

/** Whether it is null, or empty once it is trimmed. */
export function isBlank(source: string | null | undefined): boolean {
  return !source || trim(source) === '';
}

/** `String.CASE_INSENSITIVE_ORDER`. */
export const CASE_INSENSITIVE_ORDER = Object.freeze({
  compare: (left: string, right: string): number => call(left, 'compareToIgnoreCase', right),
});

/** Tapestry's `StringSplitter`, which passes over the delimiters at the start. */
export function splitAt(delimiter: string, source: string): string[] {
  const parts = source.split(delimiter);
  // With no text at all, the index of -1 leaves one empty part.
  return parts.slice(parts.findIndex(Boolean));
}

/** `StringBuffer` and `StringBuilder`. */
export class StringBuilder extends StringBuffer {
  append(value: unknown): this {
    this.text += javaString(value);
    return this;
  }
}

/** `java.util.StringTokenizer`. */
export class StringTokenizer {
  private readonly tokens: string[] = [];

  constructor(source: string, delimiters = ' \t\n\r\f', returnDelimiters = false) {
    let token = '';
    for (const character of source) {
      if (delimiters.includes(character)) {
        this.tokens.push(token, returnDelimiters ? character : '');
        token = '';
      } else {
        token += character;
      }
    }
    this.tokens = [...this.tokens, token].filter(Boolean).reverse();
  }

  countTokens(): number {
    return this.tokens.length;
  }

  hasMoreTokens(): boolean {
    return this.tokens.length > 0;
  }

  nextToken(): string {
    if (!this.hasMoreTokens()) throw new NoSuchElementException();
    return this.tokens.pop()!;
  }
}

/** The stream of a text resource, and every reader that Java wraps around it. */
export class TextReader {
  private readonly lines: string[];
  lineNumber = 0;

  constructor(content: string) {
    this.lines = content.split(/\r\n?|\n/);
    if (this.lines.at(-1) === '') this.lines.pop();
  }

  /** Null at the end. */
  readLine(): string {
    return this.lineNumber < this.lines.length ? this.lines[this.lineNumber++]! : null!;
  }

  close(): void {}
}
