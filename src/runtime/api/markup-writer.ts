import { isPromise } from '../../flow/index.js';
import { declareStrict, javaString } from '../../java/index.js';
import { fault } from '../errors.js';
import { attributeStart, escapeMarkup, type Tags, tagsOf } from './markup-pieces.js';

const NOT_ASCII = /[^\0-\x7f]/gu;

/** Builds a page's markup in memory, escaping text and keeping elements balanced. */
export class MarkupWriter {
  #markup = '';
  /** What closes the tag that is still taking attributes; empty if there is none. */
  #tagEnd = '';
  #elements: Tags[] | undefined;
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
    return this.#markup.length;
  }

  /** Opens an element, which takes attributes until anything else is written. */
  begin(name: string): void {
    const tags = tagsOf(name);
    this.#openTag(tags, '>');
    (this.#elements ??= []).push(tags);
  }

  /** Opens an element that has no body and is not ended. */
  beginEmpty(name: string): void {
    this.#openTag(tagsOf(name), '/>');
  }

  /** Writes an attribute with its value escaped. */
  attribute(name: string, value: unknown): void {
    this.attributeRaw(name, this.escape(typeof value === 'string' ? value : textOf(value)));
  }

  /** Writes an attribute whose value is markup already. */
  attributeRaw(name: string, markup: string): void {
    if (this.#tagEnd === '') throw fault('writer-no-open-tag', undefined, name);
    this.#markup += attributeStart(name) + markup + '"';
  }

  /** Finishes the open tag, if there is one. */
  closeTag(): void {
    if (this.#tagEnd === '') return;
    this.#markup += this.#tagEnd;
    this.#tagEnd = '';
  }

  /** Ends the innermost element, or all up to and including the one of this name. */
  end(name?: string): void {
    let ended;
    do {
      ended = this.#elements?.pop();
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
    while (this.#elements?.length) this.end();
    this.closeTag();
    this.#parent?.printRaw(this.#markup);
    this.#parent = undefined;
  }

  /** The markup written so far. */
  toString(): string {
    return this.#markup + this.#tagEnd;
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

  #openTag({ start }: Tags, tagEnd: string): void {
    this.printRaw(start);
    this.#tagEnd = tagEnd;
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
