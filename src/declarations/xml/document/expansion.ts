import { fault } from '../errors.js';
import { Cursor } from './cursor.js';
import type { Entities } from './entities.js';
import { type LocatedText, SplicedText } from './located-text.js';

const TAG_START = /<[\p{L}_:/]/uy;
const BUILT_IN_REFERENCE = /&(?:lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);/y;
const ENTITY_REFERENCE = /&[\p{L}_:][\p{L}\p{M}\p{N}_:.-]*;/uy;

/**
 * Does the parts of XML that xml2js leaves out: it replaces declared entities, and turns the tabs and line ends of
 * attribute values into spaces. Comments and processing instructions are dropped.
 */
export function expandContent(content: LocatedText, entities: Entities): LocatedText {
  const expansion = new Expansion(entities);
  expansion.content(content);
  return expansion.result;
}

class Expansion {
  readonly result = new SplicedText();

  constructor(private readonly entities: Entities) {}

  content(source: LocatedText): void {
    const cursor = new Cursor(source);
    while (!cursor.atEnd) {
      if (cursor.skipRemark() || this.#keep(cursor, /[^<&]+/y) || this.#keep(cursor, BUILT_IN_REFERENCE)) continue;
      const start = cursor.offset;
      if (cursor.takeBetween('<![CDATA[', ']]>')) this.result.copy(source, start, cursor.offset);
      else if (cursor.sees('<')) this.#tag(cursor);
      else this.#entityInContent(cursor);
    }
  }

  #tag(cursor: Cursor): void {
    if (!this.#keep(cursor, TAG_START)) throw fault('xml-bracket-bare', cursor.location);
    this.#keep(cursor, /[^"'<>]+/y);
    while (this.#quotedValue(cursor)) this.#keep(cursor, /[^"'<>]+/y);
  }

  #quotedValue(cursor: Cursor): boolean {
    const start = cursor.offset;
    const value = cursor.takeQuoted();
    if (!value) return false;
    this.result.copy(cursor.source, start, start + 1);
    this.#attributeValue(value);
    this.result.copy(cursor.source, cursor.offset - 1, cursor.offset);
    return true;
  }

  #attributeValue(value: LocatedText): void {
    if (value.text.includes('<')) throw fault('xml-bracket-in-attribute', value.locationAt(0));
    const cursor = new Cursor(value);
    while (!cursor.atEnd) {
      if (this.#keep(cursor, /[^&"'\t\n]+/y) || this.#keep(cursor, BUILT_IN_REFERENCE)) continue;
      const start = cursor.offset;
      if (cursor.take(/[\t\n]/y)) this.result.append(' ', value, start);
      // A quote that comes from an entity must not end the value.
      else if (cursor.take(/["']/y)) this.result.append(`&#${value.text.charCodeAt(start)};`, value, start);
      else this.#entityInAttribute(cursor);
    }
  }

  #entityInContent(cursor: Cursor): void {
    const { location } = cursor;
    this.entities.expand(takeEntityName(cursor), location, ({ content }) => this.content(content));
  }

  #entityInAttribute(cursor: Cursor): void {
    const { location } = cursor;
    const name = takeEntityName(cursor);
    if (this.entities.isFile(name)) throw fault('entity-file-in-attribute', location, name);
    this.entities.expand(name, location, ({ content }) => this.#attributeValue(content));
  }

  #keep(cursor: Cursor, pattern: RegExp): boolean {
    const start = cursor.offset;
    const found = cursor.take(pattern);
    if (found) this.result.append(found.text, cursor.source, start);
    return found !== undefined;
  }
}

function takeEntityName(cursor: Cursor): string {
  const reference = cursor.take(ENTITY_REFERENCE);
  if (!reference) throw fault('xml-ampersand-bare', cursor.location);
  return reference.text.slice(1, -1);
}
