import type { SourceFile } from '../../support/diagnostics/index.js';
import { fault, unsafeInterpolation } from './errors.js';
import { isVoidElement } from './html.js';
import { endOfInterpolation, OPENING } from './interpolation.js';
import { normalizeLineEnds, skipSpace, SPACES } from './white-space.js';

/** Offsets into the template; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Attribute extends Span {
  readonly name: string;
  /** Undefined if nothing follows the equals sign. */
  readonly value: string | undefined;
  readonly valueStart: number;
  readonly valueEnd: number;
  /** Whether it has no equals sign. Its value is then empty. */
  readonly bare?: true;
}

/** The content of an element in which a browser sees no tags. A script that holds a template is `markup`. */
export interface RawText extends Span {
  readonly language: 'script' | 'style' | 'markup';
}

interface Token extends Span {
  readonly within: RawText | undefined;
}

export interface StartTag extends Token {
  readonly kind: 'start';
  readonly name: string;
  /** In a classic template, only those with an equals sign. */
  readonly attributes: readonly Attribute[];
  readonly isEmpty: boolean;
}

export interface EndTag extends Token {
  readonly kind: 'end';
  readonly name: string;
}

/** `{{ … }}` */
export interface Interpolation extends Token {
  readonly kind: 'interpolation';
}

const SCRIPT_TYPE = /^\s*$|script|json|module|importmap|speculationrules/i;

/** Finds the tags of a template. It never steps back, so it takes linear time on any input. */
export class TagScanner {
  readonly #markup: RegExp;
  readonly #tagName = new RegExp(`[^${SPACES}/<>]*`, 'y');
  readonly #attributeName = new RegExp(`.[^${SPACES}/<>=]*`, 'ys');
  readonly #componentTag = /[^<>]*\sjwcid\b/iy;
  readonly #prefix = /ognl:|message:/y;
  readonly #valueEnds = { '"': /"|\{\{/g, "'": /'|\{\{/g, '': new RegExp(`[${SPACES}>]|\\{\\{`, 'g') };
  readonly #text: string;
  #offset = 0;
  /** The latest such element. Its end is infinite once no end tag is left to find. */
  #rawText: RawText | undefined;

  constructor(
    private readonly source: SourceFile,
    private readonly modern: boolean,
  ) {
    this.#text = source.text;
    this.#markup = modern ? /<(?:!--|\/?(?=[\p{L}_]|\{\{))|\{\{/gu : /<(?:!--|\/?(?=[\p{L}_]))/gu;
  }

  /** The next tag or interpolation outside comments, or nothing at the end of the file. */
  next(): StartTag | EndTag | Interpolation | undefined {
    for (;;) {
      const match = this.#search(this.#markup);
      if (!match) return undefined;
      this.#offset = this.#markup.lastIndex;
      const token = this.#read(match[0], match.index);
      if (token) return token;
    }
  }

  /** Passes over the body of the tag that was just read, and gives its end tag if it has one. */
  skipBody({ name, end }: StartTag): EndTag | undefined {
    const nests = this.#rawText?.start !== end;
    const tags = new RegExp(`<(/?)${name.replace(/\W/g, '\\$&')}(?=[${SPACES}/>])[^<>]*>`, 'gi');
    let depth = 1;
    for (let match = this.#search(tags); match; match = this.#search(tags)) {
      this.#offset = tags.lastIndex;
      if (match[1]) depth--;
      else if (nests && !match[0].endsWith('/>')) depth++;
      if (depth === 0) return { kind: 'end', name, start: match.index, end: this.#offset, within: undefined };
    }
    return undefined;
  }

  #read(opening: string, start: number): StartTag | EndTag | Interpolation | undefined {
    const rawText = this.#rawText;
    const within = rawText && start < rawText.end && Number.isFinite(rawText.end) ? rawText : undefined;
    if (opening === OPENING) {
      this.#offset = endOfInterpolation(this.source, start);
      return { kind: 'interpolation', start, end: this.#offset, within };
    }
    // What looks like a tag or a comment in a script must not hide an interpolation.
    const isCode = this.modern && within !== undefined && within.language !== 'markup';
    if (opening === '<!--') return isCode ? undefined : void this.#skipComment(start);
    if (isCode && this.#text.startsWith(OPENING, this.#offset)) return undefined;
    if (opening === '</') return this.#endTag(start, within, isCode);
    return isCode && !this.#search(this.#componentTag) ? undefined : this.#startTag(start, within);
  }

  #skipComment(start: number): void {
    // As in a browser, "<!-->" is a whole comment.
    const end = this.#text.indexOf('-->', start + '<!'.length);
    if (end < 0) throw fault('template-comment-unclosed', this.source.locationAt(start));
    this.#offset = end + '-->'.length;
  }

  #endTag(start: number, within: RawText | undefined, isCode: boolean): EndTag | undefined {
    const nameStart = this.#offset;
    const name = isCode ? this.#take(this.#tagName) : this.#takeName(this.#tagName);
    if (this.#peek() === '>' && !(isCode && name.includes(OPENING)))
      return { kind: 'end', name, start, end: ++this.#offset, within };
    if (!within) throw fault('template-tag-unfinished', this.source.locationAt(start), `</${name}`);
    if (isCode) this.#offset = nameStart;
    return undefined;
  }

  #startTag(start: number, within: RawText | undefined): StartTag {
    const name = this.#takeName(this.#tagName);
    const attributes: Attribute[] = [];
    let isEmpty = this.modern && isVoidElement(name);
    let hasJwcid = false;
    for (let next = this.#peek(); next !== '>'; next = this.#peek()) {
      if (next === '') throw fault('template-tag-unfinished', this.source.locationAt(start), `<${name}`);
      // Most likely a comparison such as "i<n" in a script, which must not swallow the real tag after it.
      if (next === '<' && !hasJwcid)
        return { kind: 'start', name, start, end: this.#offset, attributes, isEmpty, within };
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
    if (!isEmpty && start >= (this.#rawText?.end ?? 0)) this.#noteRawText(name.toLowerCase(), attributes);
    return { kind: 'start', name, start, end: this.#offset, attributes, isEmpty, within };
  }

  #noteRawText(element: string, attributes: readonly Attribute[]): void {
    if (element !== 'script' && !(element === 'style' && this.modern)) return;
    const type = attributes.find(({ name }) => name.toLowerCase() === 'type')?.value ?? '';
    const isScript = SCRIPT_TYPE.test(type) || /\{\{|^ognl:/.test(type);
    const end = this.#search(new RegExp(`</${element}`, 'gi'))?.index ?? Infinity;
    this.#rawText = {
      start: this.#offset,
      end,
      language: element === 'style' ? element : isScript ? 'script' : 'markup',
    };
  }

  #attribute(tagName: string, tagStart: number, hasJwcid: boolean): Attribute | undefined {
    const start = this.#offset;
    const name = this.#takeName(this.#attributeName);
    const nameEnd = this.#offset;
    if (this.#peek() !== '=') {
      return this.modern
        ? { name, start, end: nameEnd, value: '', valueStart: start, valueEnd: start, bare: true }
        : undefined;
    }
    this.#offset++;
    const first = this.#peek();
    if (first === '<' && !hasJwcid) return undefined;
    const quote = first === '"' || first === "'" ? first : '';
    const valueStart = this.#offset + quote.length;
    const valueEnd = this.#endOfValue(valueStart, quote);
    if (quote && valueEnd === this.#text.length) {
      throw fault('template-quote-unclosed', this.source.locationAt(tagStart), tagName, name, quote);
    }
    this.#offset = valueEnd + quote.length;
    const value = normalizeLineEnds(this.#text.slice(valueStart, valueEnd));
    return { name, start, end: this.#offset, valueStart, valueEnd, value: quote ? value : value || undefined };
  }

  /** An interpolation may hold any quote or space. Slashes belong to a bare value, except the one that ends an empty tag. */
  #endOfValue(start: number, quote: '"' | "'" | ''): number {
    this.#offset = start;
    const interpolates = this.modern && !this.#search(this.#prefix);
    let match = this.#search(this.#valueEnds[quote]);
    for (; match?.[0] === OPENING; match = this.#search(this.#valueEnds[quote])) {
      this.#offset = interpolates ? endOfInterpolation(this.source, match.index) : match.index + OPENING.length;
    }
    const end = match?.index ?? this.#text.length;
    const endsTag =
      !quote && end > start && this.#text[end - 1] === '/' && this.#text[skipSpace(this.#text, end)] === '>';
    return endsTag ? end - 1 : end;
  }

  #takeName(pattern: RegExp): string {
    const start = this.#offset;
    const name = this.#take(pattern);
    if (this.modern && name.includes(OPENING)) throw unsafeInterpolation('name', this.source.locationAt(start));
    return name;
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
