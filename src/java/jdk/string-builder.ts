import { checkedIndex, checkedPosition, checkedRange } from '../values/bounds.js';
import { present } from '../values/catching.js';
import { declareBuiltIn } from '../values/built-ins.js';
import { checkedSize } from '../values/guards.js';
import { javaString } from '../values/printing.js';

/** `StringBuffer` and `StringBuilder`. */
export class StringBuilder {
  text: string;

  /** A number is a capacity, which means nothing here. */
  constructor(start: unknown = '') {
    this.text = typeof start === 'number' ? '' : javaString(present(start));
  }

  append(value: unknown): this {
    this.text += javaString(value);
    return this;
  }

  insert(index: number, value: unknown): this {
    return this.replace(checkedPosition(index, this.text.length, 'text'), index, javaString(value));
  }

  replace(start: number, end: number, inserted: string): this {
    const { text } = this;
    checkedRange(start, Math.min(end, text.length), text.length, 'text');
    this.text = text.slice(0, start) + present(inserted) + text.slice(end);
    return this;
  }

  delete(start: number, end: number): this {
    return this.replace(start, end, '');
  }

  deleteCharAt(index: number): this {
    return this.delete(checkedIndex(index, this.text.length, 'text'), index + 1);
  }

  setCharAt(index: number, character: string): void {
    this.replace(checkedIndex(index, this.text.length, 'text'), index + 1, character);
  }

  setLength(length: number): void {
    if (length < 0) checkedIndex(length, this.text.length, 'text');
    this.text = this.text.slice(0, checkedSize(length)).padEnd(length, '\0');
  }

  reverse(): this {
    this.text = [...this.text].reverse().join('');
    return this;
  }

  toString(): string {
    return this.text;
  }
}
declareBuiltIn(StringBuilder, 'java.lang.StringBuilder');
