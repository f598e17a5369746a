import { isPromise } from '../../flow/index.js';
import { declareStrict, javaString } from '../../java/index.js';
import { fault } from '../errors.js';

const ELEMENT_NAME = /^[\p{L}_][\p{L}\p{N}_:.-]*$/u;
const NOT_ASCII = /[^\0-\x7f]/gu;

/** Builds a page's markup in memory, escaping text and keeping elements balanced. */
export class MarkupWriter {
  #markup = '';
  /** What closes the tag that is still taking attributes; empty if there is none. */
  #tagEnd = '';
  #elements: string[] | undefined;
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
    this.#openTag(name, '>');
    (this.#elements ??= []).push(name);
  }

  /** Opens an element that has no body and is not ended. */
  beginEmpty(name: string): void {
    this.#openTag(name, '/>');
  }

  /** Writes an attribute with its value escaped. */
  attribute(name: string, value: unknown): void {
    this.attributeRaw(name, this.escape(typeof value === 'string' ? value : textOf(value)));
  }

  /** Writes an attribute whose value is markup already. */
  attributeRaw(name: string, markup: string): void {
    if (this.#tagEnd === '') throw fault('writer-no-open-tag', undefined, name);
    this.#markup += ` ${name}="${markup}"`;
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
      this.printRaw(`</${ended}>`);
    } while (name !== undefined && ended !== name);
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

  #openTag(name: string, tagEnd: string): void {
    // A name can come from a binding, and so from a visitor.
    if (!isLowerCaseWord(name) && !ELEMENT_NAME.test(name)) throw fault('writer-name-invalid', undefined, name);
    this.printRaw(`<${name}`);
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

function isLowerCaseWord(name: string): boolean {
  for (let i = 0; i < name.length; i++) {
    const code = name.charCodeAt(i);
    if (code < 97 || code > 122) return false;
  }
  return name.length > 0;
}

function escapeMarkup(text: string): string {
  let markup = '';
  let copied = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 62) continue;
    const reference = code === 60 ? '&lt;' : code === 62 ? '&gt;' : code === 38 ? '&amp;' : code === 34 ? '&quot;' : '';
    if (reference === '') continue;
    markup += text.slice(copied, i) + reference;
    copied = i + 1;
  }
  return copied === 0 ? text : markup + text.slice(copied);
}
