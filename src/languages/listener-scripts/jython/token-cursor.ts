import { fault } from '../errors.js';
import type { ListenerSource } from '../listener-source.js';
import { syntaxFault, type Token } from './tokenizer.js';

const KEYWORDS = new Set('and elif else from if import in is not or pass raise'.split(' '));
const UNSUPPORTED = new Set([
  ...'assert break class continue def del except exec finally for global lambda print return try while yield'.split(
    ' ',
  ),
  ...'& | ^ ~ << >> &= |= ^= <<= >>= ` @'.split(' '),
]);

/** A position in the tokens of one logical line. */
export class TokenCursor {
  #index = 0;

  constructor(
    private readonly script: ListenerSource,
    private readonly tokens: readonly Token[],
  ) {}

  get current(): Token {
    return this.tokens[this.#index]!;
  }

  get atEnd(): boolean {
    return this.current.kind === 'end';
  }

  at(...texts: string[]): boolean {
    return texts.includes(this.current.text);
  }

  take(): Token {
    if (this.atEnd) throw this.unexpected();
    return this.tokens[this.#index++]!;
  }

  accept(...texts: string[]): Token | undefined {
    return this.at(...texts) ? this.take() : undefined;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  /** Takes the name of a variable. */
  identifier(): Token {
    if (KEYWORDS.has(this.current.text) || UNSUPPORTED.has(this.current.text)) throw this.unexpected();
    return this.word();
  }

  /** Takes a name after a dot, where Jython allows keywords because Java does. */
  word(): Token {
    if (this.current.kind !== 'name') throw this.unexpected();
    return this.take();
  }

  unexpected(wanted?: string): Error {
    const { text } = this.current;
    if (UNSUPPORTED.has(text)) return this.unsupported(`"${text}"`);
    const found = this.atEnd ? 'the end of the line' : `"${text}"`;
    return this.invalid(wanted ? `${wanted} is missing before ${found}` : `${found} is unexpected`);
  }

  invalid(problem: string, offset = this.current.offset): Error {
    return syntaxFault(this.script, offset, problem);
  }

  unsupported(feature: string, offset = this.current.offset): Error {
    return fault('listener-jython-unsupported', this.script.locationAt(offset), feature);
  }
}
