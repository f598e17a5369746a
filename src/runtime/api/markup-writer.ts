import { isPromise } from '../../support/flow/index.js';
import { declareStrict, javaString } from '../../java/index.js';
import { fault } from '../errors.js';
import { escapeMarkup, startsOf, type Tags, tagsOf } from './markup-pieces.js';

const NOT_ASCII = /[^\0-\x7f]/gu;

/** V8 gives a string of over 128 KB memory of its own, which makes a long page several times dearer by the character. */
const PART_LENGTH = 48_000;

/** The key of the method by which generated code adds several attributes at once. */
export const ATTRIBUTES: unique symbol = Symbol('attributes');

/** Builds a page's markup in memory, escaping text and keeping elements balanced. */
export class MarkupWriter {
  /** Of a long page, what comes before `#markup`. */
  #earlier: string[] | undefined;
  #markup = '';
  /** What is still to be written of the tag that is taking attributes; empty if there is none. */
  #tagRest = '';
  /** That tag, while it has no attribute and so nothing of it has been written. */
  #bare: Tags | undefined;
  readonly #elements: Tags[] = [];
  #parent: MarkupWriter | undefined;
  readonly #unicode: boolean;

  constructor(
    /** The character set of the response. Text outside ASCII is written as references unless it is UTF-8. */
    readonly encoding: string = 'UTF-8',
    readonly mimeType: string = 'text/html',
  ) {
    this.#unicode = encoding === 'UTF-8';
  }

  /** The value of the response's Content-Type header. */
  get contentType(): string {
    return `${this.mimeType};charset=${this.encoding}`;
  }

  /** The number of characters written so far. */
  get length(): number {
    const latest = this.#markup.length + this.#tagRest.length;
    return this.#earlier?.reduce((sum, part) => sum + part.length, latest) ?? latest;
  }

  /** @internal The markup written so far, in parts that can each be encoded alone. */
  get parts(): readonly string[] {
    const isWhole = !this.#earlier || this.toString !== MarkupWriter.prototype.toString;
    return isWhole ? [this.toString()] : [...this.#earlier!, this.#markup + this.#tagRest];
  }

  /** Opens an element, which takes attributes until anything else is written. */
  begin(name: string): void {
    const tags = tagsOf(name);
    this.#openTag(tags, tags.start);
    this.#elements.push(tags);
  }

  /** Opens an element that has no body and is not ended. */
  beginEmpty(name: string): void {
    const tags = tagsOf(name);
    this.#openTag(tags, tags.empty);
  }

  /** Writes an attribute with its value escaped. */
  attribute(name: string, value: unknown): void {
    this.attributeRaw(name, this.escape(typeof value === 'string' ? value : textOf(value)));
  }

  /** Writes an attribute whose value is markup already. */
  attributeRaw(name: string, markup: string): void {
    const bare = this.#bare;
    if (bare) {
      this.#markup += bare.open + startsOf(name).first;
      this.#tagRest = this.#tagRest === bare.start ? '">' : '"/>';
      this.#bare = undefined;
    } else if (this.#tagRest === '') throw fault('writer-no-open-tag', undefined, name);
    else this.#markup += startsOf(name).next;
    this.#markup += markup;
  }

  /** @internal Each attribute begins with the quote that ends the one before, and the last is left open. */
  [ATTRIBUTES](markup: string): void {
    const bare = this.#bare;
    if (bare) {
      this.#markup += bare.open + markup.slice(1);
      this.#tagRest = this.#tagRest === bare.start ? '">' : '"/>';
      this.#bare = undefined;
    } else if (this.#tagRest === '') throw fault('writer-no-open-tag', undefined, markup.slice(2, markup.indexOf('=')));
    else this.#markup += markup;
  }

  /** Finishes the open tag, if there is one. */
  closeTag(): void {
    if (this.#tagRest === '') return;
    this.#markup += this.#tagRest;
    this.#tagRest = '';
    this.#bare = undefined;
  }

  /** Ends the innermost element, or all up to and including the one of this name. */
  end(name?: string): void {
    let ended;
    do {
      ended = this.#elements.pop();
      if (ended === undefined) throw fault('writer-no-open-element', undefined, name);
      this.printRaw(ended.end);
    } while (name !== undefined && ended.name !== name);
  }

  /** Writes text, escaped. Null writes nothing. */
  print(value: unknown): void {
    this.printRaw(this.escape(typeof value === 'string' ? value : textOf(value)));
  }

  /** Writes markup as it is. Never give it a visitor's text. */
  printRaw(markup: string | null | undefined): void {
    this.closeTag();
    if (this.#markup.length > PART_LENGTH) this.#endPart();
    this.#markup += markup ?? '';
  }

  println(): void {
    this.printRaw('\n');
  }

  comment(text: string): void {
    this.printRaw(`<!-- ${text.replace(/-(?=-)/g, '- ')} -->\n`);
  }

  /** A writer whose markup is added to this one when it is closed, so that what comes first can be written last. */
  getNestedWriter(): MarkupWriter {
    const nested = this.createSibling();
    nested.#parent = this;
    return nested;
  }

  /** Ends all open elements. A nested writer then hands its markup over. */
  close(): void {
    while (this.#elements.length) this.end();
    this.closeTag();
    if (this.#earlier) for (const part of this.#earlier) this.#parent?.printRaw(part);
    this.#parent?.printRaw(this.#markup);
    this.#parent = undefined;
  }

  /** The markup written so far. */
  toString(): string {
    return (this.#earlier?.join('') ?? '') + this.#markup + this.#tagRest;
  }

  /** Turns text into markup that is safe between tags and in a quoted attribute. */
  escape(text: string): string {
    const markup = escapeMarkup(text);
    return this.#unicode ? markup : markup.replace(NOT_ASCII, (character) => `&#${character.codePointAt(0)};`);
  }

  /** An empty writer of the same kind. A subclass whose constructor takes other arguments overrides it. */
  protected createSibling(): MarkupWriter {
    return new (this.constructor as typeof MarkupWriter)(this.encoding, this.mimeType);
  }

  #openTag(tags: Tags, whole: string): void {
    this.closeTag();
    this.#bare = tags;
    this.#tagRest = whole;
  }

  /** Reading a character also joins the part's pieces, while they are still in the processor's cache. */
  #endPart(): void {
    const last = this.#markup.charCodeAt(this.#markup.length - 1);
    const splitsPair = last >= 0xd800 && last < 0xdc00;
    if (splitsPair) return;
    this.#earlier ??= [];
    this.#earlier.push(this.#markup);
    this.#markup = '';
  }
}
declareStrict(MarkupWriter);

/** What a rewind renders to. */
export class NullWriter extends MarkupWriter {
  override begin(): void {}
  override beginEmpty(): void {}
  override attribute(): void {}
  override attributeRaw(): void {}
  override end(): void {}
  override print(): void {}
  override printRaw(): void {}

  override getNestedWriter(): MarkupWriter {
    return this;
  }
}

function textOf(value: unknown): string {
  if (isPromise(value)) throw fault('writer-promise', undefined);
  return value === null || value === undefined ? '' : javaString(value);
}
