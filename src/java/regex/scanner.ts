import { fault } from '../errors.js';
import { namedSet, negated, rangeSet, shorthandSet } from './character-sets.js';

/** The flags of `Pattern`, by the letters that set them within an expression. */
export const FLAGS = { d: 1, i: 2, x: 4, m: 8, s: 32, u: 64, U: 256 } as const;

const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };

/** Reads the characters, escapes and classes of a Java regular expression. */
export class Scanner {
  /** With `\Q…\E` spelled out. */
  readonly #text: string;
  #position = 0;

  constructor(
    private readonly pattern: string,
    public flags: number,
  ) {
    this.#text = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted?: string) =>
      quoted === undefined ? escape : Array.from(quoted, (one) => `\\x{${one.codePointAt(0)!.toString(16)}}`).join(''),
    );
  }

  has(flag: keyof typeof FLAGS): boolean {
    return (this.flags & FLAGS[flag]) !== 0;
  }

  /** Whether a sticky pattern matches here. */
  sees(token: RegExp): boolean {
    if (this.has('x')) this.#match(/(?:[ \t-\r]|#.*)*/y);
    token.lastIndex = this.#position;
    return token.test(this.#text);
  }

  /** Steps over what a sticky pattern matches here. */
  take(token: RegExp): RegExpExecArray | null {
    return this.sees(token) ? this.#match(token) : null;
  }

  /** A set of which one character is matched: a class, an escape, or the character itself. */
  set(): string {
    if (this.take(/\[/y)) return this.#bracketed();
    const code = this.#characterOrSet();
    return typeof code === 'string' ? code : this.#range(code, code);
  }

  invalid(problem: string): Error {
    return fault('regex-invalid', undefined, this.pattern, problem, Math.min(this.#position, this.pattern.length));
  }

  unsupported(feature: string): Error {
    return fault('java-regex-unsupported', undefined, this.pattern, feature);
  }

  #match(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#position;
    const match = token.exec(this.#text);
    if (match) this.#position = token.lastIndex;
    return match;
  }

  #bracketed(): string {
    const isNegated = this.#match(/\^/y);
    const sides: string[][] = [[]];
    // A bracket at the very start is a member.
    do {
      if (this.take(/&&/y)) sides.push([]);
      else sides.at(-1)!.push(this.take(/\[/y) ? this.#bracketed() : this.#member());
    } while (!this.take(/\]/y));
    const unions = sides.filter((side) => side.length > 0).map((side) => `[${side.join('')}]`);
    return `[${isNegated ? '^' : ''}${unions.join('&&')}]`;
  }

  #member(): string {
    if (this.sees(/$/y)) throw this.invalid('a class that is never closed');
    const low = this.#characterOrSet();
    if (typeof low === 'string') return low;
    const high = this.take(/-(?=[^[\]])/y) ? this.#characterOrSet() : low;
    if (typeof high === 'string' || high < low) throw this.invalid('a range that is not in order');
    return this.#range(low, high);
  }

  #range(low: number, high: number): string {
    return rangeSet(low, high, !this.has('i') ? 'none' : this.has('u') || this.has('U') ? 'unicode' : 'ascii');
  }

  #characterOrSet(): number | string {
    const escaped = this.take(/\\/y);
    const [character] = this.#match(/./suy) ?? [];
    if (character === undefined) throw this.invalid('an unfinished end');
    if (!escaped || !/[a-z\d]/i.test(character)) return character.codePointAt(0)!;
    const escape = CONTROLS[character] ?? shorthandSet(character, this.has('U')) ?? this.#longEscape(character);
    if (escape === undefined) throw this.invalid(`the bad escape \\${character}`);
    return escape;
  }

  #longEscape(letter: string): number | string | undefined {
    const number = (token: RegExp, radix: number): number | undefined => {
      const code = parseInt(this.#match(token)?.[0].replace('{', '') ?? '', radix);
      return code <= 0x10ffff ? code : undefined;
    };
    switch (letter) {
      case '0':
        return number(/[0-3][0-7]{2}|[0-7]{1,2}/y, 8);
      case 'x':
        return number(/[\da-f]{2}|\{[\da-f]+\}/iy, 16);
      case 'u': {
        const pair = this.#match(/(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
        if (!pair) return number(/[\da-f]{4}/iy, 16);
        return String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16)).codePointAt(0);
      }
      case 'c': {
        const [control] = this.#match(/./sy) ?? [];
        return control && control.charCodeAt(0) ^ 64;
      }
      case 'p':
      case 'P':
        return this.#property(letter === 'P');
      case 'N':
        throw this.unsupported('a character by its name');
      default:
        return undefined;
    }
  }

  #property(isNegated: boolean): string | undefined {
    const [, braced, name = braced] = this.#match(/\{([^}]+)\}|([A-Z])/y) ?? [];
    if (name === undefined) return undefined;
    const set = namedSet(name, this.has('U'), this.has('i'));
    if (!set) throw this.unsupported(`the property ${name}`);
    return isNegated ? negated(set) : set;
  }
}
