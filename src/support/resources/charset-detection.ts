import { isUtf8 } from 'node:buffer';
import { Charset } from './charset.js';
import { countNonAscii, type Profile, PROFILES, WESTERN } from './charset-profiles.js';

const MOST_BYTES_SAMPLED = 16 * 1024;
/** The share of a sample that must read as ordinary text for a reading to count. */
const PLAUSIBLE = 0.65;
const AS_LIKELY = 0.03;
const CLEARLY_BETTER = 0.3;
const NAMED_LANGUAGE_BONUS = 0.1;
const UTF8_SEQUENCES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

interface Reading {
  readonly profile: Profile;
  /** From 0 to 1. */
  readonly fit: number;
}

/** Guesses the character set of a file from what its bytes would spell. */
export class CharsetGuess {
  /** The distinct words that have bytes outside ASCII, a character for each byte. */
  readonly #sample: string;
  /** The best first. */
  readonly #readings: Reading[];

  /** The name of a translation, such as `Home_ko.html`, decides between close readings. */
  constructor(bytes: Uint8Array, fileName = '') {
    const words = latin1Of(bytes).split(/[\0-\x3f]+/);
    this.#sample = [...new Set(words.filter((word) => /[\x80-\xff]/.test(word)))]
      .join(' ')
      .slice(0, MOST_BYTES_SAMPLED);
    const size = countNonAscii(this.#sample);
    const isNamed = ({ languages }: Profile): boolean =>
      languages.some((language) => new RegExp(`_${language}(_\\w+)?\\.\\w+$`).test(fileName));
    this.#readings = PROFILES.map((profile) => ({
      profile,
      fit: (size === 0 ? 1 : profile.naturalBytes(this.#sample) / size) + (isNamed(profile) ? NAMED_LANGUAGE_BONUS : 0),
    })).sort((a, b) => b.fit - a.fit);
  }

  /** The character sets that fit best and give different texts. None if nothing fits. */
  get likely(): string[] {
    if (this.#isMostlyUtf8) return ['UTF-8'];
    const best = this.#readings[0]!;
    if (best.fit < PLAUSIBLE) return [];
    if (best.profile === WESTERN) return [WESTERN.charset];
    const close = this.#readings.filter(({ fit }) => best.fit - fit <= AS_LIKELY).map(({ profile }) => profile.charset);
    const texts = close.map((name) => this.#readAs(Charset.named(name)));
    return close.filter((_, index) => texts.indexOf(texts[index]!) === index);
  }

  /** Whether the file looks as if it were in another character set than this one. */
  speaksAgainst(charset: Charset): boolean {
    if (this.#isMostlyUtf8) return true;
    const text = this.#readAs(charset);
    if (/[\x80-\x9f\ufffd]/.test(text)) return true;
    const own = this.#readings.find(({ profile }) => this.#readAs(Charset.named(profile.charset)) === text);
    const best = this.#readings[0]!;
    if (!own) return false;
    // Windows-1252 is only the fallback. Any other encoding was chosen by someone, so it takes more to doubt it.
    if (own.profile.charset !== WESTERN.charset) return own.fit < PLAUSIBLE && best.fit - own.fit > CLEARLY_BETTER;
    if (best.fit < PLAUSIBLE) return true;
    // The best reading must be better by a whole byte, so that one odd word or sign causes no warning.
    return (best.fit - own.fit) * countNonAscii(this.#sample) >= 0.99 && best.fit - own.fit > AS_LIKELY * 3;
  }

  /** Double-byte text has such sequences by chance, but far more bytes outside them. */
  get #isMostlyUtf8(): boolean {
    const sequences = (this.#sample.match(UTF8_SEQUENCES) ?? []).filter((one) => isUtf8(Buffer.from(one, 'latin1')));
    const strays = countNonAscii(this.#sample) - sequences.join('').length;
    if (sequences.length === 0) return false;
    const fitsLegacy = this.#readings[0]!.fit >= 0.95;
    return strays === 0 || sequences.length >= (fitsLegacy ? 4 * strays : strays / 2);
  }

  #readAs(charset: Charset): string {
    return charset.decode(Buffer.from(this.#sample, 'latin1'));
  }
}

/** The character set that a file is most likely in; `UTF-8` also with a stray byte. Undefined if that is not clear. */
export function detectCharset(bytes: Uint8Array, fileName?: string): string | undefined {
  const likely = isUtf8(bytes) ? ['UTF-8'] : new CharsetGuess(bytes, fileName).likely;
  return likely.length === 1 ? likely[0] : undefined;
}

/** A character for each byte. */
export function latin1Of(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}
