import type { Location } from '../../../support/diagnostics/index.js';
import type { Resource } from '../../../support/resources/index.js';
import { fault } from '../errors.js';
import { Cursor } from './cursor.js';
import type { Entities } from './entities.js';
import type { LocatedText } from './located-text.js';

const NAME = /[\p{L}_:][\p{L}\p{M}\p{N}_:.-]*/uy;
const REFERENCE_IN_LITERAL = /&#(\d+|x[\da-fA-F]+);|(%[\p{L}_:][\p{L}\p{M}\p{N}_:.-]*);/gu;
const LAST_CODE_POINT = 0x10ffff;

export interface Doctype {
  readonly root: string;
  readonly publicId: string | undefined;
  readonly location: Location;
}

interface ExternalId {
  readonly publicId?: string;
  readonly systemId?: LocatedText | undefined;
}

/** Reads up to the root element and declares the entities on the way. The DTD that a DOCTYPE names is never opened. */
export function readProlog(cursor: Cursor, resource: Resource, entities: Entities): Doctype | undefined {
  cursor.skipSpaceAndRemarks();
  const doctype = new DoctypeReader(cursor, resource, entities).doctype();
  cursor.skipSpaceAndRemarks();
  if (!cursor.sees('<') || cursor.sees('<!')) throw fault('xml-root-missing', cursor.location);
  return doctype;
}

class DoctypeReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly resource: Resource,
    private readonly entities: Entities,
  ) {}

  doctype(): Doctype | undefined {
    const { cursor } = this;
    const { location } = cursor;
    if (!cursor.take(/<!DOCTYPE\s+/iy)) return undefined;
    const root = this.#expect(cursor.take(NAME)).text;
    const { publicId } = this.#externalId();
    if (cursor.take(/\[/y)) {
      this.#declarations();
      this.#expect(cursor.take(/]\s*/y));
    }
    this.#expect(cursor.take(/>/y));
    return { root, publicId, location };
  }

  #externalId(): ExternalId {
    const { cursor } = this;
    cursor.skipSpace();
    if (cursor.take(/SYSTEM\s*/y)) return { systemId: this.#expect(this.#literal()) };
    if (!cursor.take(/PUBLIC\s*/y)) return {};
    const publicId = this.#expect(this.#literal()).text.trim().replace(/\s+/g, ' ');
    return { publicId, systemId: this.#literal() };
  }

  #declarations(): void {
    const { cursor } = this;
    cursor.skipSpaceAndRemarks();
    while (!cursor.atEnd && !cursor.sees(']')) {
      if (cursor.sees('<!ENTITY')) this.#entity();
      else if (cursor.sees('%')) this.#includeDeclarations();
      else this.#skipDeclaration();
      cursor.skipSpaceAndRemarks();
    }
  }

  #entity(): void {
    const { cursor } = this;
    const { location } = cursor;
    this.#expect(cursor.take(/<!ENTITY\s+/y));
    const name = (cursor.take(/%\s+/y) ? '%' : '') + this.#expect(cursor.take(NAME)).text;
    const { systemId } = this.#externalId();
    const value = systemId ?? this.#replacementText(this.#expect(this.#literal()));
    this.#expect(cursor.take(/(?:NDATA\s[^<>]*)?>/y));
    this.entities.declare({ name, location, base: this.resource, value, isFile: systemId !== undefined });
  }

  /** Character references and parameter entities are replaced where an entity is declared, others where it is used. */
  #replacementText(literal: LocatedText): LocatedText {
    const location = literal.locationAt(0);
    const text = literal.text.replace(REFERENCE_IN_LITERAL, (reference, digits?: string, name?: string) => {
      if (name) return this.entities.expand(name, location, ({ content }) => content.text);
      const code = Number(`0${digits}`);
      return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : reference;
    });
    return text === literal.text ? literal : { text, locationAt: () => location };
  }

  #includeDeclarations(): void {
    const { location } = this.cursor;
    const name = this.#expect(this.cursor.take(/%[^\s;]+;/y)).text.slice(0, -1);
    this.entities.expand(name, location, ({ content, resource }) => {
      const cursor = new Cursor(content);
      new DoctypeReader(cursor, resource, this.entities).#declarations();
      if (!cursor.atEnd) throw fault('doctype-malformed', cursor.location);
    });
  }

  #skipDeclaration(): void {
    const { cursor } = this;
    this.#expect(cursor.take(/<!(?:ELEMENT|ATTLIST|NOTATION)\s/y));
    while (cursor.take(/[^"'<>]+/y) ?? cursor.takeQuoted());
    this.#expect(cursor.take(/>/y));
  }

  #literal(): LocatedText | undefined {
    const literal = this.cursor.takeQuoted();
    this.cursor.skipSpace();
    return literal;
  }

  #expect(found: LocatedText | undefined): LocatedText {
    if (!found) throw fault('doctype-malformed', this.cursor.location);
    return found;
  }
}
