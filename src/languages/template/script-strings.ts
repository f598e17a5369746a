import jsTokens from 'js-tokens';
import type { Span } from './tag-scanner.js';

const HOLDS_TEXT = /String|Template|Comment/;

/** One script of a template, for telling which of its components stand inside a string. */
export class ScriptStrings {
  /** The spans that are the template's markup and not the script's code, in order. */
  readonly #cuts: Span[] = [];
  readonly #questions: { offset: number; ifInString(): void }[] = [];

  constructor(
    private readonly text: string,
    private readonly script: Span,
  ) {}

  cut(span: Span): void {
    this.#cuts.push(span);
  }

  /** Has `answer` call back if the offset is in a string or a comment, where a value could end either. Ask in order. */
  ask(offset: number, ifInString: () => void): void {
    this.#questions.push({ offset, ifInString });
  }

  /** To be called once the whole script has been read. */
  answer(): void {
    let [end, next] = [this.script.start, 0];
    for (const { type, value } of jsTokens(this.#code())) {
      end += value.length;
      for (; next < this.#questions.length && this.#questions[next]!.offset < end; next++) {
        if (HOLDS_TEXT.test(type)) this.#questions[next]!.ifInString();
      }
    }
  }

  /** The script with a name of equal length in place of each cut. */
  #code(): string {
    let [code, offset] = ['', this.script.start];
    for (const { start, end } of this.#cuts) {
      code += this.text.slice(offset, start) + 'x'.repeat(end - start);
      offset = end;
    }
    return code + this.text.slice(offset, this.script.end);
  }
}
