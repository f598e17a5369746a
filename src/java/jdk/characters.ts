import { WHITESPACE } from '../regex/character-sets.js';
import { asciiDigits } from '../text/index.js';
import { isRadix } from '../values/numbers.js';

/** A `char`, or a code point. */
type Char = string | number;

/** Unicode's tables are slow to load, so each pattern is made when it is first used. */
function test(set: string): (character: Char) => boolean {
  let pattern: RegExp | undefined;
  return (character) => {
    pattern ??= new RegExp(set, 'v');
    if (typeof character === 'string') return pattern.test(character);
    return character >= 0 && character <= 0x10ffff && pattern.test(String.fromCodePoint(character));
  };
}

/** The static methods of `java.lang.Character`. */
export const Character = {
  isDigit: test('\\p{Nd}'),
  isLetter: test('\\p{L}'),
  isLetterOrDigit: test('[\\p{L}\\p{Nd}]'),
  isAlphabetic: test('\\p{Alphabetic}'),
  isUpperCase: test('\\p{Uppercase}'),
  isLowerCase: test('\\p{Lowercase}'),
  isWhitespace: test(WHITESPACE),
  isSpaceChar: test('\\p{Z}'),
  isISOControl: test('\\p{Cc}'),
  isJavaIdentifierStart: test('[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}]'),
  isJavaIdentifierPart: test(
    '[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}\\p{Cf}\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f]',
  ),

  toUpperCase(character: string): string {
    const mapped = character.toUpperCase();
    return mapped.length === character.length ? mapped : character;
  },

  /** The dotted capital I is the one letter that becomes two characters, of which Java keeps the first. */
  toLowerCase: (character: string): string => character.toLowerCase().slice(0, character.length),

  digit(character: string, radix: number): number {
    const value = /^[a-z\d]$/i.test(asciiDigits(character)) ? parseInt(asciiDigits(character), 36) : -1;
    return isRadix(radix) && value < radix ? value : -1;
  },

  forDigit: (digit: number, radix: number): string =>
    isRadix(radix) && digit >= 0 && digit < radix ? digit.toString(radix) : '\0',

  getNumericValue: (character: string): number => Character.digit(character, 36),
};
