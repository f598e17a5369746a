import { fault } from '../errors.js';
import { present } from '../values/catching.js';
import { declareApi } from '../values/declarations.js';

/** `java.util.StringTokenizer`. */
export class StringTokenizer {
  private position = 0;

  constructor(
    private readonly source: string,
    private delimiters = ' \t\n\r\f',
    private readonly returnsDelimiters = false,
  ) {
    present(source);
  }

  countTokens(): number {
    const rest = new StringTokenizer(this.source.slice(this.position), this.delimiters, this.returnsDelimiters);
    let count = 0;
    for (; rest.hasMoreTokens(); count++) rest.nextToken();
    return count;
  }

  hasMoreTokens(): boolean {
    return this.start < this.source.length;
  }

  /** New delimiters hold from here on. */
  nextToken(delimiters = this.delimiters): string {
    this.delimiters = delimiters;
    if (!this.hasMoreTokens()) throw fault('element-missing', undefined);
    const { start } = this;
    this.position = Math.max(this.endOfRun(start, false), start + 1);
    return this.source.slice(start, this.position);
  }

  hasNext(): boolean {
    return this.hasMoreTokens();
  }

  next(): string {
    return this.nextToken();
  }

  private get start(): number {
    return this.returnsDelimiters ? this.position : this.endOfRun(this.position, true);
  }

  private endOfRun(from: number, ofDelimiters: boolean): number {
    let end = from;
    while (end < this.source.length && this.delimiters.includes(this.source[end]!) === ofDelimiters) end++;
    return end;
  }
}
declareApi(StringTokenizer, 'java.util.StringTokenizer');
