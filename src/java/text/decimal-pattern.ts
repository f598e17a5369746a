import { group } from './decimal.js';
import type { DecimalFormatSymbols } from './decimal-format-symbols.js';
import { fault } from './errors.js';
import { memoize } from './memoize.js';
import { type PatternCharacter, unquote } from './scanning.js';

/** Java's `Integer.MAX_VALUE`, which stands for "any number of digits". */
export const UNLIMITED = 2 ** 31 - 1;

const SIGNS = {
  '-': 'minusSign',
  '%': 'percent',
  '‰': 'perMill',
  '¤': 'currencySymbol',
  '¤¤': 'internationalCurrencySymbol',
} as const;

type Sign = keyof typeof SIGNS;

/** The text before or after the digits: literal pieces, and signs that the symbols fill in. */
type Affix = readonly (string | { readonly sign: Sign })[];

/** All that a `DecimalFormat` pattern says. */
export interface DecimalPattern {
  positivePrefix: Affix;
  positiveSuffix: Affix;
  negativePrefix: Affix;
  negativeSuffix: Affix;
  minimumIntegerDigits: number;
  maximumIntegerDigits: number;
  minimumFractionDigits: number;
  maximumFractionDigits: number;
  /** 0 unless the notation is scientific. */
  exponentDigits: number;
  groupingUsed: boolean;
  groupingSize: number;
  decimalSeparatorAlwaysShown: boolean;
  multiplier: number;
  monetary: boolean;
}

interface Subpattern {
  readonly prefix: PatternCharacter[];
  digits: string;
  readonly suffix: PatternCharacter[];
}

const DIGITS = /^([#,]*[0,]*)(?:(\.)(0*#*))?(?:E(0+))?$/;

export const compileDecimalPattern = memoize((pattern: string): Readonly<DecimalPattern> => {
  const [positive, negative] = splitSubpatterns(pattern);
  const positivePrefix = affixOf(positive.prefix);
  const positiveSuffix = affixOf(positive.suffix);
  const signs = [...positivePrefix, ...positiveSuffix].flatMap((piece) =>
    typeof piece === 'string' ? [] : piece.sign,
  );
  const [scale, secondScale] = signs.filter((sign) => sign === '%' || sign === '‰');
  if (secondScale) throw fault('format-pattern-invalid', undefined, pattern, 'number', secondScale);

  const differs = negative && JSON.stringify({ ...negative, digits: positive.digits }) !== JSON.stringify(positive);
  return {
    ...digitRulesOf(positive.digits, pattern),
    positivePrefix,
    positiveSuffix,
    negativePrefix: differs ? affixOf(negative.prefix) : [{ sign: '-' }, ...positivePrefix],
    negativeSuffix: differs ? affixOf(negative.suffix) : positiveSuffix,
    multiplier: scale ? { '%': 100, '‰': 1000 }[scale] : 1,
    monetary: signs.some((sign) => sign.startsWith('¤')),
  };
});

function splitSubpatterns(pattern: string): [Subpattern, Subpattern?] {
  let current: Subpattern = { prefix: [], digits: '', suffix: [] };
  const subpatterns: [Subpattern, Subpattern?] = [current];
  const { characters, unclosed } = unquote(pattern);
  if (unclosed) throw fault('format-pattern-invalid', undefined, pattern, 'quote');

  for (const [index, character] of characters.entries()) {
    const syntax = character.quoted ? undefined : character.char;
    if (syntax === ';') {
      if (!current.digits || subpatterns[1]) throw fault('format-pattern-invalid', undefined, pattern, 'number', ';');
      current = { prefix: [], digits: '', suffix: [] };
      if (index < characters.length - 1) subpatterns[1] = current;
    } else if (syntax && ('#0,.'.includes(syntax) || (syntax === 'E' && current.digits && !current.suffix.length))) {
      // Like Java, take digits that follow the suffix as part of the number.
      current.digits += syntax;
    } else {
      (current.digits ? current.suffix : current.prefix).push(character);
    }
  }
  return subpatterns;
}

function affixOf(characters: readonly PatternCharacter[]): Affix {
  const affix: Affix[number][] = [];
  for (const { char, quoted } of characters) {
    const last = affix.at(-1);
    const literal = quoted || !(char in SIGNS);
    if (literal && typeof last === 'string') affix[affix.length - 1] = last + char;
    else if (literal) affix.push(char);
    else if (char === '¤' && typeof last === 'object' && last.sign === '¤') affix[affix.length - 1] = { sign: '¤¤' };
    else affix.push({ sign: char as Sign });
  }
  return affix;
}

type DigitRules = Omit<DecimalPattern, `${string}fix` | 'multiplier' | 'monetary'>;

function digitRulesOf(digits: string, pattern: string): DigitRules {
  const match = DIGITS.exec(digits);
  const [, grouped = '', point, fraction = '', exponent = ''] = match ?? [];
  const integer = grouped.replaceAll(',', '');
  if (!match || grouped.endsWith(',') || (exponent && !integer && !fraction)) {
    throw fault('format-pattern-invalid', undefined, pattern, 'number', digits);
  }

  // A pattern with a point and no 0 still shows one digit: "#.##" is "0.##", and ".##" is ".0#".
  const impliesZero = point !== undefined && !(integer + fraction).includes('0');
  const groupingSize = grouped.includes(',') ? grouped.length - grouped.lastIndexOf(',') - 1 : 0;
  return {
    minimumIntegerDigits: impliesZero && integer ? 1 : countZeros(integer),
    maximumIntegerDigits: exponent ? integer.length : UNLIMITED,
    minimumFractionDigits: impliesZero && !integer && fraction ? 1 : countZeros(fraction),
    maximumFractionDigits: pattern === '' ? UNLIMITED : fraction.length,
    exponentDigits: exponent.length,
    groupingUsed: groupingSize > 0 || pattern === '',
    groupingSize: pattern === '' ? 3 : groupingSize,
    decimalSeparatorAlwaysShown: point !== undefined && (!integer || !fraction),
  };
}

function countZeros(digits: string): number {
  return digits.replaceAll('#', '').length;
}

export function expandAffix(affix: Affix, symbols: DecimalFormatSymbols): string {
  let text = '';
  for (const piece of affix) text += typeof piece === 'string' ? piece : symbols[SIGNS[piece.sign]];
  return text;
}

export function decimalSeparatorOf(pattern: DecimalPattern, symbols: DecimalFormatSymbols): string {
  return pattern.monetary ? symbols.monetaryDecimalSeparator : symbols.decimalSeparator;
}

/** Writes a pattern that compiles to the given one. */
export function printDecimalPattern(pattern: DecimalPattern): string {
  const digits = printDigits(pattern);
  const positive = printAffix(pattern.positivePrefix) + digits + printAffix(pattern.positiveSuffix);
  const negative = printAffix(pattern.negativePrefix) + digits + printAffix(pattern.negativeSuffix);
  return negative === `-${positive}` ? positive : `${positive};${negative}`;
}

function printAffix(affix: Affix): string {
  const quoted = (text: string): string => text.replaceAll("'", "''").replace(/[-#0,.;%‰¤E]+/g, "'$&'");
  return affix.map((piece) => (typeof piece === 'string' ? quoted(piece) : piece.sign)).join('');
}

/** No double has more fraction digits than this. */
const MOST_PRINTED_DIGITS = 340;

function printDigits(pattern: DecimalPattern): string {
  const { minimumIntegerDigits, groupingSize, exponentDigits } = pattern;
  const width = exponentDigits ? pattern.maximumIntegerDigits : Math.max(groupingSize, minimumIntegerDigits) + 1;
  const integer = '0'.repeat(minimumIntegerDigits).padStart(Math.min(width, MOST_PRINTED_DIGITS), '#');
  const fraction = '0'
    .repeat(pattern.minimumFractionDigits)
    .padEnd(Math.min(pattern.maximumFractionDigits, MOST_PRINTED_DIGITS), '#');
  return (
    group(integer, pattern.groupingUsed ? groupingSize : 0, ',') +
    (fraction || pattern.decimalSeparatorAlwaysShown ? `.${fraction}` : '') +
    (exponentDigits ? `E${'0'.repeat(exponentDigits)}` : '')
  );
}
