import type { Location } from '../../../support/diagnostics/index.js';
import { fault } from '../errors.js';
import { type LocatedText, slice } from './located-text.js';

/** A reading position in a text. Every pattern given to it must be sticky. */
export class Cursor {
  offset = 0;

  constructor(readonly source: LocatedText) {}

  get atEnd(): boolean {
    return this.offset >= this.source.text.length;
  }

  get location(): Location {
    return this.source.locationAt(this.offset);
  }

  sees(text: string): boolean {
    return this.source.text.startsWith(text, this.offset);
  }

  /** Moves past a match, if there is one here. */
  take(pattern: RegExp): LocatedText | undefined {
    const start = this.offset;
    pattern.lastIndex = start;
    if (!pattern.test(this.source.text)) return undefined;
    this.offset = pattern.lastIndex;
    return slice(this.source, start, this.offset);
  }

  /** Moves past a stretch that opens here, and gives what lies inside it. */
  takeBetween(opening: string, closing: string): LocatedText | undefined {
    if (!this.sees(opening)) return undefined;
    const start = this.offset + opening.length;
    const end = this.source.text.indexOf(closing, start);
    if (end < 0) throw fault('xml-unterminated', this.location, opening, closing);
    this.offset = end + closing.length;
    return slice(this.source, start, end);
  }

  takeQuoted(): LocatedText | undefined {
    return this.takeBetween('"', '"') ?? this.takeBetween("'", "'");
  }

  /** Moves past a comment or a processing instruction, such as the XML declaration. */
  skipRemark(): boolean {
    return (this.takeBetween('<!--', '-->') ?? this.takeBetween('<?', '?>')) !== undefined;
  }

  skipSpace(): boolean {
    return this.take(/\s+/y) !== undefined;
  }

  skipSpaceAndRemarks(): void {
    while (this.skipSpace() || this.skipRemark());
  }
}
