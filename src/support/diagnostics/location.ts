/** The text of a file, able to turn an offset into a place. */
export class SourceFile {
  #lineStarts: number[] | undefined;

  constructor(
    /** The name that errors show: a path that the user can open. */
    readonly name: string,
    readonly text: string,
  ) {}

  get lineCount(): number {
    return this.#starts.length;
  }

  locationAt(offset: number): Location {
    const starts = this.#starts;
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return new Location(this.name, low + 1, offset - starts[low]! + 1, this);
  }

  /** One line, counted from 1, without its line end. */
  lineText(line: number): string {
    const start = this.#starts[line - 1];
    return start === undefined ? '' : this.text.slice(start, this.#starts[line]).replace(/[\r\n]+$/, '');
  }

  get #starts(): number[] {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    return this.#lineStarts;
  }
}

/** A place in a file. Lines and columns count from 1. */
export class Location {
  readonly #source: SourceFile | undefined;

  constructor(
    readonly file: string,
    readonly line: number = 1,
    readonly column: number = 1,
    source?: SourceFile,
  ) {
    this.#source = source;
  }

  /** The file's text, if it was at hand when the place was noted. */
  get source(): SourceFile | undefined {
    return this.#source;
  }

  /** Tapestry's name for `line`. */
  get lineNumber(): number {
    return this.line;
  }

  /** Tapestry's name for `column`. */
  get columnNumber(): number {
    return this.column;
  }

  toString(): string {
    return `${this.file}:${this.line}:${this.column}`;
  }
}
