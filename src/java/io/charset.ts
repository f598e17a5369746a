import type { Location } from '../../diagnostics/index.js';
import { type CharsetNames, findCharsetNames, standardCharsetNames } from './charset-names.js';
import { fault } from './errors.js';
import { iconv } from './libraries.js';

const URL_SAFE = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w.*-]/.test(String.fromCharCode(code))));
const URL_UNSAFE_RUNS = /[^\w.* -]+/g;
const ESCAPE = /%([\da-f]{2})/gi;
const ESCAPE_RUNS = /(?:%[\da-f]{2})+/gi;
/** In Shift_JIS, Big5 and GBK a second byte may be a letter, which browsers leave unescaped. */
const ESCAPES_WITH_ASCII = /%[\da-f]{2}[ -~]*/gi;
const LONE_SURROGATES = /\p{Surrogate}/gu;
const BEYOND_LATIN_1 = /[\u0100-\u{10ffff}]/gu;
/** For these iconv-lite would write two question marks, or a byte that has no meaning. */
const BEYOND_CODE_PAGES = /[\ufffd\u{10000}-\u{10ffff}]/gu;
const HAS_ASTRAL_CHARACTERS = /^(?:UTF|GB18030|Big5-HKSCS)/;

/** A character encoding, known by any of Java's names for it. */
export class Charset {
  /** The standard name, fit for a `Content-Type` header. */
  readonly name: string;
  readonly isUtf8: boolean;
  /** True for UTF-16 and UTF-32, where even ASCII takes several bytes. */
  readonly isWide: boolean;
  readonly #codec: string;

  private constructor({ name, codec }: CharsetNames) {
    this.name = name;
    this.isUtf8 = name === 'UTF-8';
    this.isWide = /^UTF-(?:16|32)/.test(name);
    this.#codec = codec;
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
    return iconv().encode(encodable, this.#codec);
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
    return iconv().decode(buffer, this.#codec, { stripBOM: this.name === 'UTF-16', defaultEncoding: 'utf16be' });
  }

  /** As `java.net.URLEncoder`: letters, digits and `.-*_` stay, a space is `+`, and the rest is escaped. */
  urlEncode(text: string): string {
    if (isUrlSafe(text)) return text;
    return text.replace(URL_UNSAFE_RUNS, (run) => this.#escape(run)).replaceAll(' ', '+');
  }

  /** A `%` that starts no escape stays as it is. */
  urlDecode(text: string): string {
    const spaced = text.includes('+') ? text.replaceAll('+', ' ') : text;
    if (!spaced.includes('%')) return spaced;
    try {
      if (this.isUtf8) return decodeURIComponent(spaced);
    } catch {
      // It is not well-formed, which the slow way puts up with.
    }
    return spaced.replace(this.isWide ? ESCAPE_RUNS : ESCAPES_WITH_ASCII, (run) => this.decode(unescapeBytes(run)));
  }

  #escape(run: string): string {
    const hex = this.encode(run.replace(LONE_SURROGATES, this.isWide ? '\ufffd' : '?')).toString('hex');
    return hex.toUpperCase().replace(/../g, '%$&');
  }
}

function unescapeBytes(ascii: string): Buffer {
  const bytes = ascii.replace(ESCAPE, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1');
}

/** Most values in links are a few digits, for which starting a regular expression costs more than this loop. */
function isUrlSafe(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 || URL_SAFE[code] === 0) return false;
  }
  return true;
}
