import { unparseable } from './errors.js';

/** The key of what a format reads, as Java's message names it. */
export const SUBJECT = Symbol('subject');

/** Where parsing starts, and afterwards where it ended or failed. */
export class ParsePosition {
  /** Where the last parse failed, or -1. */
  errorIndex = -1;

  constructor(public index = 0) {}
}

/** Turns values into text and back, as `java.text.Format` does. */
export abstract class Format<Parsed = unknown> {
  /** @internal */
  get [SUBJECT](): string | undefined {
    return undefined;
  }

  abstract format(value: unknown): string;

  /** Reads a value from the start of the text, ignores what follows it, and throws `ParseException` if there is none. */
  parse(text: string): Parsed;
  /** Reads a value at the position and moves past it. If there is none, gives null and sets `errorIndex`. */
  parse(text: string, position: ParsePosition): Parsed | null;
  parse(text: string, position?: ParsePosition): Parsed | null {
    const cursor = new ParsePosition(position?.index);
    const value = this.read(text, cursor);
    if (value === undefined) {
      if (!position) throw unparseable(text, cursor.index, this[SUBJECT]);
      position.errorIndex = cursor.index;
      return null;
    }
    if (position) position.index = cursor.index;
    return value;
  }

  /** Another name for `parse`. */
  parseObject(text: string): Parsed;
  parseObject(text: string, position: ParsePosition): Parsed | null;
  parseObject(text: string, position?: ParsePosition): Parsed | null {
    return position ? this.parse(text, position) : this.parse(text);
  }

  /** Moves the cursor past a value, or leaves it at the fault and gives undefined. A format that only writes omits it. */
  protected read(_text: string, _cursor: ParsePosition): Parsed | undefined {
    return undefined;
  }
}
