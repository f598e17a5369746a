import { createHash, getHashes, type Hash, randomUUID, timingSafeEqual } from 'node:crypto';
import {
  type Bytes,
  bytesOf,
  declareName,
  IllegalArgumentException,
  NoSuchAlgorithmException,
  present,
  signedBytes,
  Strings,
} from '../index.js';

/** `java.security.MessageDigest`. */
export class MessageDigest {
  readonly #name: string;
  #hash: Hash;

  private constructor(readonly algorithm: string) {
    const name = algorithm.toLowerCase().replace(/^sha$/, 'sha1').replace('sha-', 'sha').replace('/', '-');
    if (!getHashes().includes(name)) throw new NoSuchAlgorithmException(`${algorithm} MessageDigest not available`);
    this.#name = name;
    this.#hash = createHash(name);
  }

  static getInstance(algorithm: string): MessageDigest {
    return new MessageDigest(algorithm);
  }

  static isEqual(one: Bytes, other: Bytes): boolean {
    if (!one || !other) return !one && !other;
    return one.length === other.length && timingSafeEqual(bytesOf(one), bytesOf(other));
  }

  get digestLength(): number {
    return this.#hash.copy().digest().length;
  }

  update(bytes: Bytes, offset?: number, length?: number): void {
    this.#hash.update(bytesOf(bytes, offset, length));
  }

  /** It then starts afresh. */
  digest(last: Bytes = []): number[] {
    const digest = this.#hash.update(bytesOf(last)).digest();
    this.reset();
    return signedBytes(digest);
  }

  reset(): void {
    this.#hash = createHash(this.#name);
  }
}

/** `DigestUtils.md5Hex` and its kin, of Commons Codec. */
export function hexDigest(algorithm: string, data: string | Bytes): string {
  return bytesOf(
    MessageDigest.getInstance(algorithm).digest(typeof data === 'string' ? Buffer.from(data) : present(data)),
  ).toString('hex');
}

/** `java.util.UUID`. */
export class UUID {
  private constructor(private readonly text: string) {}

  static randomUUID(): UUID {
    return new UUID(randomUUID());
  }

  static fromString(text: string): UUID {
    const widths = [8, 4, 4, 4, 12];
    if (!/^[\da-f]+(-[\da-f]+){4}$/i.test(text) || text.length > 36)
      throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    const parts = text.toLowerCase().split('-');
    return new UUID(widths.map((width, index) => parts[index]!.padStart(width, '0').slice(-width)).join('-'));
  }

  equals(other: unknown): boolean {
    return other instanceof UUID && other.text === this.text;
  }

  hashCode(): number {
    const words = this.text.replaceAll('-', '').match(/.{8}/g)!;
    return words.reduce((hash, word) => hash ^ parseInt(word, 16), 0);
  }

  toString(): string {
    return this.text;
  }
}
declareName(UUID, 'java.util.UUID');

/** The encoders and decoders of `java.util.Base64`. */
export class Base64 {
  constructor(
    private readonly alphabet: 'basic' | 'url' | 'mime',
    private readonly pads = true,
  ) {}

  withoutPadding(): Base64 {
    return new Base64(this.alphabet, false);
  }

  encodeToString(bytes: Bytes): string {
    const text = bytesOf(bytes)
      .toString(this.alphabet === 'url' ? 'base64url' : 'base64')
      .replace(/=+$/, '');
    return this.pads ? text.padEnd(Math.ceil(text.length / 4) * 4, '=') : text;
  }

  /** As `sun.misc.BASE64Encoder`, which ends each full line. */
  encodeToLines(bytes: Bytes): string {
    return this.encodeToString(bytes).replace(/[^=]{76}/g, '$&\n');
  }

  decode(encoded: string | Bytes): number[] {
    const given = typeof encoded === 'string' ? encoded : Strings.fromBytes(encoded, 'ISO-8859-1');
    const text = this.alphabet === 'mime' ? given.replace(/\s/g, '') : given;
    const digits = text.length % 4 === 0 ? text.replace(/==?$/, '') : text;
    const illegal = this.alphabet === 'url' ? /[^\w-]/ : /[^a-z\d+/]/i;
    if (illegal.test(digits) || digits.length % 4 === 1) throw new IllegalArgumentException('Illegal base64 text');
    return signedBytes(Buffer.from(digits, 'base64'));
  }
}
