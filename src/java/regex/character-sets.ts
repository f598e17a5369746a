// A set of characters is held as the source of a class in brackets, for a JavaScript expression with the flag `v`.

export const ANY = '[\\0-\\u{10ffff}]';

const POSIX: Readonly<Record<string, readonly [ascii: string, unicode: string]>> = {
  Lower: ['a-z', '\\p{Lowercase}'],
  Upper: ['A-Z', '\\p{Uppercase}'],
  Alpha: ['a-zA-Z', '\\p{Alphabetic}'],
  Digit: ['0-9', '\\p{Nd}'],
  Alnum: ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}'],
  XDigit: ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}'],
  Punct: ['\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e', '\\p{P}'],
  Graph: ['\\x21-\\x7e', '[^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}]'],
  Print: ['\\x20-\\x7e', '[^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}]'],
  Blank: ['\\x20\\t', '\\p{Zs}\\t'],
  Space: ['\\x20\\t-\\r', '\\p{White_Space}'],
  Cntrl: ['\\0-\\x1f\\x7f', '\\p{Cc}'],
  ASCII: ['\\0-\\x7f', '\\0-\\x7f'],
};

const WORD = ['\\w', '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}'] as const;
const HORIZONTAL_SPACE = '\\t\\u180e\\p{Zs}';
const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';

const SHORTHANDS: Readonly<Record<string, readonly [ascii: string, unicode: string]>> = {
  d: POSIX.Digit!,
  s: POSIX.Space!,
  w: WORD,
  h: [HORIZONTAL_SPACE, HORIZONTAL_SPACE],
  v: [VERTICAL_SPACE, VERTICAL_SPACE],
};

/** What `Character.isWhitespace` is true of. */
export const WHITESPACE = '[[\\t-\\r\\x1c-\\x1f\\p{Z}]--[\\xa0\\u2007\\u202f]]';

const NAMED: Readonly<Record<string, string>> = {
  javaLowerCase: '\\p{Lowercase}',
  javaUpperCase: '\\p{Uppercase}',
  javaWhitespace: WHITESPACE,
  javaLetter: '\\p{L}',
  javaDigit: '\\p{Nd}',
  javaLetterOrDigit: '\\p{L}\\p{Nd}',
  InBasicLatin: '\\0-\\x7f',
  InLatin1Supplement: '\\x80-\\xff',
  InCombiningDiacriticalMarks: '\\u0300-\\u036f',
  InGreek: '\\u0370-\\u03ff',
  InCyrillic: '\\u0400-\\u04ff',
  InHiragana: '\\u3040-\\u309f',
  InKatakana: '\\u30a0-\\u30ff',
  InCJKUnifiedIdeographs: '\\u4e00-\\u9fff',
};

const CASED = /^(Lower|Upper|javaLowerCase|javaUpperCase|(Is)?L[lut]|IsLowercase|IsUppercase)$/;
/** No cased letter lies beyond. */
const LAST_CASED = 0x1e943;

export function negated(set: string): string {
  return `[^${set}]`;
}

/** `\d`, `\W` and the like. Undefined for any other letter. */
export function shorthandSet(letter: string, unicode: boolean): string | undefined {
  const members = SHORTHANDS[letter.toLowerCase()]?.[Number(unicode)];
  return members && `[${letter < 'a' ? '^' : ''}${members}]`;
}

/** `\p{name}`. Undefined if JavaScript has no such property. */
export function namedSet(name: string, unicode: boolean, ignoresCase: boolean): string | undefined {
  const isPosix = Object.hasOwn(POSIX, name);
  if (ignoresCase && CASED.test(name)) {
    return isPosix && !unicode ? '[a-zA-Z]' : /L[lut]$/.test(name) ? '[\\p{LC}]' : '[\\p{Cased}]';
  }
  if (isPosix) return `[${POSIX[name]![Number(unicode)]}]`;
  const plain = name.replace(/[-_ ]/g, '').toLowerCase();
  const known = Object.keys(NAMED).find((one) => one.toLowerCase() === plain);
  if (known) return `[${NAMED[known]}]`;
  const bare = name.replace(/^Is/, '');
  if (Object.hasOwn(POSIX, bare)) return `[${POSIX[bare]![1]}]`;
  const property = [bare, `sc=${bare}`].find(isProperty);
  return property && `[\\p{${property}}]`;
}

function isProperty(name: string): boolean {
  try {
    return /^[\w=]+$/.test(name) && new RegExp(`\\p{${name}}`, 'u').unicode;
  } catch {
    return false;
  }
}

/** The characters from one code to another, with those of the other case if that is ignored. */
export function rangeSet(low: number, high: number, folding: 'none' | 'ascii' | 'unicode'): string {
  const members = new Set([low === high ? literal(low) : `${literal(low)}-${literal(high)}`]);
  const last = Math.min(high, { none: -1, ascii: 0x7f, unicode: LAST_CASED }[folding]);
  for (let code = low; code <= last; code++) {
    const character = String.fromCodePoint(code);
    for (const other of [character.toLowerCase(), character.toUpperCase()]) {
      const otherCode = other.codePointAt(0)!;
      if (other.length === character.length && (otherCode < low || otherCode > high)) members.add(literal(otherCode));
    }
  }
  return `[${[...members].join('')}]`;
}

function literal(code: number): string {
  return `\\u{${code.toString(16)}}`;
}
