// What ordinary text looks like in the legacy character sets that files are found in.

import { Charset } from './charset.js';

/** One way to read a file. */
export interface Profile {
  readonly charset: string;
  /** The languages of a translation that make this reading likelier. */
  readonly languages: readonly string[];
  /** How many bytes outside ASCII read as ordinary text. The sample has a character for each byte. */
  naturalBytes(sample: string): number;
}

/** How ordinary a word is, from 0 to 1. It is in lower case, and has letters outside ASCII. */
type WordRating = (word: string) => number;

const WORD_OR_SIGN = /[^\P{L}ªºµˆ](?:[^\P{L}ªºµˆ]|\p{M})*|[^\0-\x7f]/gu;
const LETTER = /[^\P{L}ªºµˆ]/u;
const WITHIN_WORDS = /[’´–—·…\u00a0\u00ad]/;
const BESIDE_WORDS = /[‘“”„«»¿¡©®™°€£§•ªº№،؟]/;
const APART_FROM_WORDS = /[¹²³±¼½¾×÷¥¢µ¶‰†‡‹›¦¬]/;
const OTHER_SIGN = /[^\0-\x7f\p{L}\u00a0…“”€]|[ªºµ]/u;
/** 이다는을를하에의가니요세한로지기사서 in EUC-KR. */
const COMMONEST_HANGUL =
  /\xc0\xcc|\xb4\xd9|\xb4\xc2|\xc0\xbb|\xb8\xa6|\xc7\xcf|\xbf\xa1|\xc0\xc7|\xb0\xa1|\xb4\xcf|\xbf\xe4|\xbc\xbc|\xc7\xd1|\xb7\xce|\xc1\xf6|\xb1\xe2|\xbb\xe7|\xbc\xad/;
const BYTE_PAIRS = /[\x81-\xfe][\x40-\xfe]|[\x80-\xff]/g;

const WEST_EUROPEAN = [
  'àâçéèêëîïôœùûüÿ',
  'äöüßé',
  'áéíñóúü',
  'áàâãçéêíóôõúü',
  'àèéìòù',
  'æøåé',
  'åäöéšž',
  'àçéèíïóòúü',
];
const CENTRAL_EUROPEAN = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'];

export const WESTERN: Profile = alphabetic('windows-1252', '', latin(WEST_EUROPEAN));

/** Of two that fit equally well, the earlier is likelier. */
export const PROFILES: readonly Profile[] = [
  WESTERN,
  alphabetic('windows-1252', 'is', latin(['áðéíóúýþæö'], 0.95)),
  doubleByte('Shift_JIS', 'ja', /^(?:\x81[\x40-\x7e]|\x82[\x4f-\xf1]|\x83[\x40-\x96]|[\x88-\x97].|\x98[\x40-\x72])/),
  doubleByte('EUC-KR', 'ko', /^[\xa1\xa3\xb0-\xc8][\xa1-\xfe]/, COMMONEST_HANGUL),
  doubleByte('GBK', 'zh', /^[\xa1\xa3\xa8\xb0-\xd7][\xa1-\xfe]/, /^[\xc9-\xd7]/),
  doubleByte('EUC-JP', 'ja', /^[\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]/, /^[\xa4\xa5\xc9-\xcf]/),
  doubleByte('Big5', 'zh_TW zh_HK', /^[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]/, /[\x40-\x7e]$/),
  ...['windows-1251', 'KOI8-R', 'ISO-8859-5', 'IBM866'].map((charset) =>
    alphabetic(charset, 'ru uk be bg sr mk', script(/^[а-яёіїєґў]+$/, 'оеаинтсрвлкмдпі')),
  ),
  ...['windows-1253', 'ISO-8859-7'].map((charset) =>
    alphabetic(charset, 'el', script(/^[ά-ώ]+$/, 'αοιετσνηυρπκμλςάέίό')),
  ),
  alphabetic('windows-1255', 'he iw', script(/^[אבגדהוזחטיכלמנסעפצקרשת]*[א-ת]$/, 'יוהלארתבמשםנ')),
  alphabetic('windows-1256', 'ar fa ur', script(/^\p{Script=Arabic}+$/u, 'اليمونرتبةعدهك')),
  alphabetic('windows-874', 'th', script(/^[ก-ฮเ-ไ][ก-๎]*$/, 'านรอกเงมยลวดทสตะ\u0e48\u0e49\u0e31\u0e35\u0e34')),
  ...['windows-1250', 'ISO-8859-2'].map((charset) =>
    alphabetic(charset, 'pl cs sk hu hr sl ro', latin(CENTRAL_EUROPEAN)),
  ),
  alphabetic('windows-1254', 'tr', latin(['çğıöşüâ\u0307'])),
  alphabetic('windows-1257', 'lt lv', latin(['ąčęėįšųūž', 'āčēģīķļņšūž'], 0.9)),
  ...['x-MacRoman', 'IBM850'].map((charset) => alphabetic(charset, '', latin(WEST_EUROPEAN, 0.9))),
];

export function countNonAscii(text: string): number {
  return text.replace(/[\0-\x7f]+/g, '').length;
}

/**
 * `common` matches the punctuation, syllables and everyday ideographs, which have their own rows of the table. The rows
 * of these character sets overlap; `telltale` matches what a sentence in this one would have, and one in the others seldom.
 */
function doubleByte(charset: string, languages: string, common: RegExp, telltale = common): Profile {
  const naturalBytes = (sample: string): number => {
    const pairs = (sample.match(BYTE_PAIRS) ?? []).filter((pair) => common.test(pair));
    const isInDoubt = pairs.length > 4 && !pairs.some((pair) => telltale.test(pair));
    return countNonAscii(pairs.join('')) * (isInDoubt ? 0.9 : 1);
  };
  return { charset, languages: languages.split(' '), naturalBytes };
}

function alphabetic(charset: string, languages: string, rate: WordRating): Profile {
  const naturalBytes = (sample: string): number => {
    const text = Charset.named(charset).decode(Buffer.from(sample, 'latin1'));
    let total = 0;
    for (const { 0: token, index } of text.matchAll(WORD_OR_SIGN)) {
      if (!LETTER.test(token)) total += rateSign(token, text[index - 1] ?? '', text[index + 1] ?? '');
      else if (countNonAscii(token) > 0) total += countNonAscii(token) * rateCase(token) * rate(token.toLowerCase());
    }
    return total;
  };
  return { charset, languages: languages.split(' '), naturalBytes };
}

/** A word keeps to the letters of one language, and accents do not make up all of it. */
function latin(alphabets: readonly string[], weight = 1): WordRating {
  const spellings = alphabets.map((letters) => new RegExp(`^[a-z${letters}]+$`));
  return (word) => {
    const isAllAccents = word.length > 2 && !/[a-z]/.test(word);
    return !isAllAccents && spellings.some((spelling) => spelling.test(word)) ? weight : 0;
  };
}

/** These alphabets share their bytes, so only how often each letter comes tells them apart. */
function script(spelling: RegExp, frequent: string): WordRating {
  return (word) =>
    spelling.test(word)
      ? 0.4 + (0.6 * [...word].filter((letter) => frequent.includes(letter)).length) / word.length
      : 0;
}

function rateCase(word: string): number {
  if (word.length > 1 && word === word.toUpperCase() && word !== word.toLowerCase())
    return /[A-Z]/.test(word) ? 1 : 0.75;
  // A capital in ASCII may well follow a small letter, as in a name from a program.
  return /\p{Ll}[^\P{Lu}A-Z]/u.test(word) ? 0 : 1;
}

function rateSign(sign: string, before: string, after: string): number {
  if (WITHIN_WORDS.test(sign)) return 1;
  // Signs seldom stand together, but for rules, quotation marks and the like.
  if (OTHER_SIGN.test(sign) && OTHER_SIGN.test(before + after)) return sign === before || sign === after ? 1 : 0.3;
  const neighbours = [before, after].filter((character) => LETTER.test(character)).length;
  if (BESIDE_WORDS.test(sign)) return neighbours < 2 ? 1 : 0;
  return APART_FROM_WORDS.test(sign) ? [1, 0.7, 0][neighbours]! : 0;
}
