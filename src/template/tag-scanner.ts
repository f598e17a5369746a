import type { SourceFile } from '../diagnostics/index.js';
import { fault } from './errors.js';
import { normalizeLineEnds, skipSpace, SPACES } from './white-space.js';

export interface Attribute {
  readonly name: string;
  readonly start: number;
  /** Undefined if nothing follows the equals sign. */
  readonly value: string | undefined;
  readonly valueStart: number;
}

interface Tag {
  readonly name: string;
  /** The offset of `<`. */
  readonly start: number;
  /** The offset after `>`. */
  readonly end: number;
}

export interface StartTag extends Tag {
  readonly kind: 'start';
  /** Those with an equals sign. */
  readonly attributes: readonly Attribute[];
  readonly isEmpty: boolean;
}

export interface EndTag extends Tag {
  readonly kind: 'end';
  /** Where the script around it starts. In a script, what looks like an end tag may be part of a string. */
  readonly scriptStart: number | undefined;
}

/** Finds the tags of a template. It never steps back, so it takes linear time on any input. */
export class TagScanner {
  readonly #markup = /<(?:!--|\/?(?=[\p{L}_]))/gu;
  readonly #tagName = new RegExp(`[^${SPACES}/<>]*`, 'y');
  readonly #attributeName = new RegExp(`.[^${SPACES}/<>=]*`, 'ys');
  readonly #bareValue = new RegExp(`[^${SPACES}>]*`, 'y');
  readonly #scriptEnd = /<\/script/gi;
  readonly #text: string;
  #offset = 0;
  /** The latest script element. Its end is infinite once no `</script` is left to find. */
  #script = { start: 0, end: 0 };

  constructor(private readonly source: SourceFile) {
    this.#text = source.text;
  }

  /** The next tag outside comments, or nothing at the end of the file. */
  next(): StartTag | EndTag | undefined {
    for (;;) {
      const match = this.#search(this.#markup);
      if (!match) return undefined;
      this.#offset = this.#markup.lastIndex;
      if (match[0] === '<') return this.#startTag(match.index);
      if (match[0] === '<!--') {
        this.#skipComment(match.index);
      } else {
        const tag = this.#endTag(match.index);
        if (tag) return tag;
      }
    }
  }

  #skipComment(start: number): void {
    // As in a browser, "<!-->" is a whole comment.
    const end = this.#text.indexOf('-->', start + '<!'.length);
    if (end < 0) throw fault('template-comment-unclosed', this.source.locationAt(start));
    this.#offset = end + '-->'.length;
  }

  #endTag(start: number): EndTag | undefined {
    const name = this.#take(this.#tagName);
    const inScript = start < this.#script.end && Number.isFinite(this.#script.end);
    if (this.#peek() === '>') {
      return { kind: 'end', name, start, end: ++this.#offset, scriptStart: inScript ? this.#script.start : undefined };
    }
    if (inScript) return undefined;
    throw fault('template-tag-unfinished', this.source.locationAt(start), `</${name}`);
  }

  #startTag(start: number): StartTag {
    const name = this.#take(this.#tagName);
    const attributes: Attribute[] = [];
    let isEmpty = false;
    let hasJwcid = false;
    for (let next = this.#peek(); next !== '>'; next = this.#peek()) {
      if (next === '') throw fault('template-tag-unfinished', this.source.locationAt(start), `<${name}`);
      // Most likely a comparison such as "i<n" in a script, which must not swallow the real tag after it.
      if (next === '<' && !hasJwcid) return { kind: 'start', name, start, end: this.#offset, attributes, isEmpty };
      if (next === '/') {
        isEmpty = true;
        this.#offset++;
        continue;
      }
      const attribute = this.#attribute(name, start, hasJwcid);
      if (attribute) attributes.push(attribute);
      hasJwcid ||= attribute?.name.toLowerCase() === 'jwcid';
    }
    this.#offset++;
    if (!isEmpty && start >= this.#script.end && name.toLowerCase() === 'script') {
      this.#script = { start, end: this.#search(this.#scriptEnd)?.index ?? Infinity };
    }
    return { kind: 'start', name, start, end: this.#offset, attributes, isEmpty };
  }

  #attribute(tagName: string, tagStart: number, hasJwcid: boolean): Attribute | undefined {
    const start = this.#offset;
    const name = this.#take(this.#attributeName);
    if (this.#peek() !== '=') return undefined;
    this.#offset++;
    const first = this.#peek();
    if (first === '<' && !hasJwcid) return undefined;
    if (first !== '"' && first !== "'") return { name, start, valueStart: this.#offset, value: this.#takeBareValue() };

    const valueStart = this.#offset + 1;
    const end = this.#text.indexOf(first, valueStart);
    if (end < 0) throw fault('template-quote-unclosed', this.source.locationAt(tagStart), tagName, name, first);
    this.#offset = end + 1;
    return { name, start, valueStart, value: normalizeLineEnds(this.#text.slice(valueStart, end)) };
  }

  /** Slashes belong to the value, except the one that ends an empty tag. */
  #takeBareValue(): string | undefined {
    const value = this.#take(this.#bareValue);
    const endsTag = value.endsWith('/') && this.#text[skipSpace(this.#text, this.#offset)] === '>';
    if (endsTag) this.#offset--;
    return (endsTag ? value.slice(0, -1) : value) || undefined;
  }

  /** Moves to the next character that is not white space and returns it; at the end of the file, the empty string. */
  #peek(): string {
    this.#offset = skipSpace(this.#text, this.#offset);
    return this.#text.charAt(this.#offset);
  }

  #take(pattern: RegExp): string {
    const taken = this.#search(pattern)?.[0] ?? '';
    this.#offset += taken.length;
    return taken;
  }

  #search(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    return pattern.exec(this.#text);
  }
}
