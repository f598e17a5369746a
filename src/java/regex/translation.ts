import { ANY } from './character-sets.js';
import { FLAGS, Scanner } from './scanner.js';

/** A Java regular expression in JavaScript's syntax, for the flag `v`. Java's group 1 is named `g1`. */
export interface Translation {
  readonly source: string;
  readonly groupCount: number;
  readonly groupNumbers: ReadonlyMap<string, number>;
  /** The groups that a turn of a loop may pass over. JavaScript then forgets what they held, and Java does not. */
  readonly forgetful: ReadonlySet<number>;
  /** The groups in a loop that may match nothing. Java makes one more, empty, turn. */
  readonly unreliable: ReadonlySet<number>;
}

interface Piece {
  readonly source: string;
  readonly mayBeEmpty: boolean;
  /** Set if it may try to match nothing before it tries to match more. */
  readonly lazy?: boolean | undefined;
  /** The groups that hold something whenever it has matched. */
  readonly certain: readonly number[];
}

const WORD = '[\\p{L}\\p{Nd}\\p{Mn}_]';
const LINE_ENDS = '\\r\\x85\\u2028\\u2029';
/** Not between the two characters of one line end. */
const BEFORE_LINE_END = `(?!(?<=\\r)\\n)(?:\\r\\n|[\\n${LINE_ENDS}])`;

const ASSERTIONS: Readonly<Record<string, string>> = {
  A: '^',
  z: '$',
  b: `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`,
  B: `(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD})`,
};

export function translate(pattern: string, flags: number): Translation {
  return new Translator(new Scanner(pattern, flags));
}

class Translator implements Translation {
  readonly source: string;
  groupCount = 0;
  readonly groupNumbers = new Map<string, number>();
  readonly forgetful = new Set<number>();
  readonly unreliable = new Set<number>();
  #atomicCount = 0;
  #behind = false;

  constructor(private readonly scanner: Scanner) {
    this.source = this.#alternatives([]).source;
    if (!scanner.sees(/$/y)) throw scanner.invalid('a parenthesis that closes nothing');
  }

  /** `before` has the groups that are certain to hold something at this place. */
  #alternatives(before: readonly number[]): Piece {
    const branches = [this.#sequence(before)];
    while (this.scanner.take(/\|/y)) branches.push(this.#sequence(before));
    return {
      source: branches.map(({ source }) => source).join('|'),
      mayBeEmpty: branches.some(({ mayBeEmpty }) => mayBeEmpty),
      lazy: branches.some(({ lazy, mayBeEmpty }, index) => lazy || (mayBeEmpty && index < branches.length - 1)),
      certain: branches.length === 1 ? branches[0]!.certain : [],
    };
  }

  #sequence(before: readonly number[]): Piece {
    const whole = { source: '', mayBeEmpty: true, lazy: false, certain: [] as number[] };
    while (!this.scanner.sees(/[|)]|$/y)) {
      const firstGroup = this.groupCount + 1;
      const piece = this.#repeated(this.#atom([...before, ...whole.certain]), firstGroup);
      whole.source += piece.source;
      whole.mayBeEmpty &&= piece.mayBeEmpty;
      whole.lazy ||= piece.mayBeEmpty && !!piece.lazy;
      whole.certain.push(...piece.certain);
    }
    return whole;
  }

  #repeated(piece: Piece, firstGroup: number): Piece {
    const [quantifier, least, comma, most] = this.scanner.take(/[?*+]|\{(\d+)(,)?(\d*)\}/y) ?? [];
    if (!quantifier) return piece;
    const [mode = ''] = this.scanner.take(/[?+]/y) ?? [];
    const min = least ? Number(least) : Number(quantifier === '+');
    const max = quantifier === '?' ? 1 : least && !comma ? min : Number(most || Infinity);
    if (max < min) throw this.scanner.invalid('bounds that are not in order');
    // Java leaves the loop at a turn that matches nothing, and JavaScript looks for another match.
    if (max > 1 && piece.mayBeEmpty && piece.lazy)
      throw this.scanner.unsupported('a loop over what prefers to match nothing');
    for (let group = firstGroup; max > 1 && group <= this.groupCount; group++) {
      if (piece.mayBeEmpty) this.unreliable.add(group);
      else if (!piece.certain.includes(group)) this.forgetful.add(group);
    }
    // JavaScript's `?` would not take a match of nothing.
    const optional = mode === '?' ? `(?:|${piece.source})` : `(?:${piece.source}|)`;
    const source = min === 0 && max === 1 ? optional : `(?:${piece.source})${quantifier}${mode === '?' ? '?' : ''}`;
    return {
      source: mode === '+' ? this.#atomic(source) : source,
      mayBeEmpty: piece.mayBeEmpty || min === 0,
      lazy: piece.lazy || mode === '?',
      certain: min === 0 ? [] : piece.certain,
    };
  }

  #atom(before: readonly number[]): Piece {
    const { scanner } = this;
    if (scanner.take(/\(/y)) return this.#group(before);
    if (scanner.sees(/[?*+{]/y)) throw scanner.invalid('a repetition of nothing');
    if (scanner.sees(/\\[GX]/y)) throw scanner.unsupported('\\G or \\X');
    const assertion = scanner.take(/[$^]|\\([AzZbB])/y);
    if (assertion) return zeroWidth(`(?:${this.#assertion(assertion[1] ?? assertion[0])})`);
    const reference = scanner.take(/\\(?:([1-9])|k<([a-zA-Z\d]+)>)/y);
    if (reference) return zeroWidth(this.#reference(reference[1], reference[2], before));
    return { source: this.#character(), mayBeEmpty: false, certain: [] };
  }

  #character(): string {
    const { scanner } = this;
    if (scanner.take(/\\R/y)) return `(?:\\r\\n|[\\n-\\f${LINE_ENDS}])`;
    if (!scanner.take(/\./y)) return scanner.set();
    return scanner.has('s') ? ANY : `[^\\n${scanner.has('d') ? '' : LINE_ENDS}]`;
  }

  #assertion(sign: string): string {
    const [unix, multiline] = [this.scanner.has('d'), this.scanner.has('m')];
    const lineEnd = unix ? '\\n' : BEFORE_LINE_END;
    if (sign === '$' && multiline) return `$|(?=${lineEnd})`;
    if (sign === '$' || sign === 'Z') return `$|(?=${lineEnd}$)`;
    if (sign !== '^') return ASSERTIONS[sign]!;
    return multiline ? `(?!$)(?:^|(?<=${unix ? '\\n' : `[\\n${LINE_ENDS}])(?!(?<=\\r)\\n`}))` : '^';
  }

  #reference(digit: string | undefined, name: string | undefined, before: readonly number[]): string {
    let group = digit ? Number(digit) : this.groupNumbers.get(name!);
    if (group === undefined) throw this.scanner.invalid(`a reference to the unknown group ${name}`);
    // The number takes as many digits as still name a group.
    while (digit && group * 10 <= this.groupCount) {
      const next: string | undefined = this.scanner.take(
        new RegExp(`[0-${Math.min(this.groupCount - group * 10, 9)}]`, 'y'),
      )?.[0];
      if (!next) break;
      group = group * 10 + Number(next);
    }
    if (!before.includes(group) || this.unreliable.has(group))
      throw this.scanner.unsupported('a reference to a group that may hold nothing');
    if (this.scanner.has('i')) throw this.scanner.unsupported('a reference to a group while case is ignored');
    return `\\k<g${group}>`;
  }

  #group(before: readonly number[]): Piece {
    const { scanner } = this;
    const [outerFlags, wasBehind] = [scanner.flags, this.#behind];
    const [, on, off, end] = scanner.take(/\?([dimsuxU]*)(?:-([dimsuxU]*))?([:)])/y) ?? [];
    if (end) scanner.flags = (outerFlags | bitsOf(on)) & ~bitsOf(off);
    if (end === ')') return zeroWidth('');

    const [, kind, name] = (!end && scanner.take(/\?(?:(<?[=!]|>)|<([a-zA-Z][a-zA-Z\d]*)>)/y)) || [];
    const number = end || kind ? undefined : ++this.groupCount;
    if (name && this.groupNumbers.has(name)) throw scanner.invalid(`a second group named ${name}`);
    if (name) this.groupNumbers.set(name, number!);
    this.#behind ||= kind?.startsWith('<') ?? false;
    const inner = this.#alternatives(before);
    if (!scanner.take(/\)/y)) throw scanner.invalid('a group that is never closed');
    [scanner.flags, this.#behind] = [outerFlags, wasBehind];

    if (number) return { ...inner, source: `(?<g${number}>${inner.source})`, certain: [number, ...inner.certain] };
    if (!kind) return { ...inner, source: `(?:${inner.source})` };
    if (kind === '>') return { ...inner, source: this.#atomic(inner.source) };
    return { ...zeroWidth(`(?${kind}${inner.source})`), certain: kind.endsWith('=') ? inner.certain : [] };
  }

  /** JavaScript has no atomic group. A lookahead never backtracks, so one that captures, and a back reference, stand for it. */
  #atomic(source: string): string {
    if (this.#behind) throw this.scanner.unsupported('an atomic part in a lookbehind');
    const name = `a${++this.#atomicCount}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }
}

function zeroWidth(source: string): Piece {
  return { source, mayBeEmpty: true, certain: [] };
}

function bitsOf(letters = ''): number {
  return [...letters].reduce((bits, letter) => bits | FLAGS[letter as keyof typeof FLAGS], 0);
}
