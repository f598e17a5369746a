import type { Location } from '../diagnostics/index.js';
import { type CharsetNames, findCharsetNames, standardCharsetNames } from './charset-names.js';
import { fault } from './errors.js';
import { iconv } from './libraries.js';

const SPACE = 32;
/** Up to this length, decoding ASCII in JavaScript is quicker than a call into Node. */
const SHORT_TEXT = 500;
const PERCENT = 37;
const PLUS = 43;
const HEX_DIGITS = Array.from({ length: 128 }, (_, code) => parseInt(String.fromCharCode(code), 16));
const URL_SAFE = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w.*-]/.test(String.fromCharCode(code))));
const URL_UNSAFE_RUNS = /[^\w.* -]+/g;
const ASCII_RUNS = /[\0-\x7f]+/g;
const ESCAPE_RUNS = /(?:%[\da-f]{2})+/gi;
const LONE_SURROGATES = /\p{Surrogate}/gu;
const BEYOND_LATIN_1 = /[\u0100-\u{10ffff}]/gu;
/** For these iconv-lite would write two question marks, or a byte that has no meaning. */
const BEYOND_CODE_PAGES = /[\ufffd\u{10000}-\u{10ffff}]/gu;
const HAS_ASTRAL_CHARACTERS = /^(?:UTF|GB18030|Big5-HKSCS)/;

/** Seven characters of JIS X 0208, such as the wave dash, as Java reads them and as Windows and iconv-lite do. */
const JIS_IN_JAVA = '\u2014\u301c\u2016\u2212\u00a2\u00a3\u00ac';
const JIS_IN_WINDOWS = '\u2015\uff5e\u2225\uff0d\uffe0\uffe1\uffe2';
const jisToJava = replacing(JIS_IN_WINDOWS, JIS_IN_JAVA);
const jisToWindows = replacing(JIS_IN_JAVA, JIS_IN_WINDOWS);

/** A character encoding, known by any of Java's names for it. */
export class Charset {
  /** The standard name, fit for a `Content-Type` header. */
  readonly name: string;
  readonly isUtf8: boolean;
  /** True for UTF-16 and UTF-32, where even ASCII takes several bytes. */
  readonly isWide: boolean;
  readonly #codec: string;
  readonly #isJis: boolean;

  private constructor({ name, codec }: CharsetNames) {
    this.name = name;
    this.isUtf8 = name === 'UTF-8';
    this.isWide = /^UTF-(?:16|32)/.test(name);
    this.#codec = codec;
    this.#isJis = name === 'Shift_JIS' || name === 'EUC-JP';
  }

  static find(name: string): Charset | undefined {
    const names = findCharsetNames(name);
    return names && new Charset(names);
  }

  static named(name: string, location?: Location): Charset {
    const charset = Charset.find(name);
    if (!charset) throw fault('charset-unknown', location, name, standardCharsetNames());
    return charset;
  }

  /** A character that the encoding lacks becomes a question mark. */
  encode(text: string): Buffer {
    if (this.isUtf8) return Buffer.from(text);
    if (this.name === 'ISO-8859-1') return Buffer.from(text.replace(BEYOND_LATIN_1, '?'), 'latin1');
    if (this.name === 'UTF-16') return iconv().encode(text, 'UTF-16BE', { addBOM: text !== '' });
    const encodable = HAS_ASTRAL_CHARACTERS.test(this.name) ? text : text.replace(BEYOND_CODE_PAGES, '?');
    const isJapanese = this.#isJis || this.name === 'windows-31j';
    const bytes = iconv().encode(isJapanese ? jisToWindows(encodable) : encodable, this.#codec);
    return this.name === 'EUC-JP' ? withWaveDashes(bytes) : bytes;
  }

  /** Encodes a text that comes in parts, none of which ends inside a character. */
  encodeAll(parts: readonly string[]): Buffer {
    // These may start with a byte-order mark.
    return this.isWide ? this.encode(parts.join('')) : Buffer.concat(parts.map((part) => this.encode(part)));
  }

  /** Bytes that mean nothing in the encoding become U+FFFD. */
  decode(bytes: Uint8Array): string {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (this.isUtf8) return buffer.toString();
    if (this.name === 'ISO-8859-1') return buffer.toString('latin1');
    const text = iconv().decode(buffer, this.#codec, { stripBOM: this.name === 'UTF-16', defaultEncoding: 'utf16be' });
    return this.#isJis ? jisToJava(text) : text;
  }

  /** As `java.net.URLEncoder`: letters, digits and `.-*_` stay, a space is `+`, and the rest is escaped. */
  urlEncode(text: string): string {
    if (isUrlSafe(text)) return text;
    return text.replace(URL_UNSAFE_RUNS, (run) => this.#escape(run)).replaceAll(' ', '+');
  }

  /** A `%` that starts no escape stays as it is. */
  urlDecode(text: string): string {
    if (!text.includes('%')) return text.includes('+') ? text.replaceAll('+', ' ') : text;
    if (this.isWide) return text.replaceAll('+', ' ').replace(ESCAPE_RUNS, (run) => this.urlDecodeBytes(run));
    return text.replace(ASCII_RUNS, (run) => this.urlDecodeBytes(run));
  }

  /**
   * The same for bytes, given as a character each. They are decoded in one piece: in Shift_JIS, Big5 and GBK a second
   * byte may be a letter, which browsers leave unescaped.
   */
  urlDecodeBytes(latin1: string): string {
    const isShort = this.isUtf8 && latin1.length <= SHORT_TEXT;
    const bytes = isShort ? new Array<number>(latin1.length) : Buffer.allocUnsafe(latin1.length);
    let length = 0;
    let allBits = 0;
    for (let index = 0; index < latin1.length; index++) {
      const code = latin1.charCodeAt(index);
      const escaped = code === PERCENT ? 16 * digitAt(latin1, index + 1) + digitAt(latin1, index + 2) : -1;
      const byte = escaped >= 0 ? escaped : code === PLUS ? SPACE : code;
      if (escaped >= 0) index += 2;
      bytes[length++] = byte;
      allBits |= byte;
    }
    if (!Array.isArray(bytes)) return this.decode(bytes.subarray(0, length));
    bytes.length = length;
    return allBits < 128 ? String.fromCharCode(...bytes) : Buffer.from(bytes).toString();
  }

  #escape(run: string): string {
    const hex = this.encode(run.replace(LONE_SURROGATES, this.isWide ? '\ufffd' : '?')).toString('hex');
    return hex.toUpperCase().replace(/../g, '%$&');
  }
}

/** NaN for what is no hexadecimal digit. */
function digitAt(text: string, index: number): number {
  return HEX_DIGITS[text.charCodeAt(index)] ?? NaN;
}

/** In EUC-JP iconv-lite writes the wave dash as the tilde of JIS X 0212, which few programs read. */
function withWaveDashes(bytes: Buffer): Buffer {
  if (!bytes.includes(0x8f)) return bytes;
  return Buffer.from(bytes.toString('latin1').replaceAll('\x8f\xa2\xb7', '\xa1\xc1'), 'latin1');
}

function replacing(characters: string, replacements: string): (text: string) => string {
  const pattern = new RegExp(`[${characters}]`, 'g');
  return (text) => text.replace(pattern, (character) => replacements[characters.indexOf(character)]!);
}

/** Most values in links are a few digits, for which starting a regular expression costs more than this loop. */
function isUrlSafe(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 || URL_SAFE[code] === 0) return false;
  }
  return true;
}
