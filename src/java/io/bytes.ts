import { checkedRange } from '../values/bounds.js';
import { present } from '../values/catching.js';
import { UnsupportedEncodingException } from '../values/exceptions.js';
import { Charset } from '../../support/resources/index.js';

/** Java's `byte[]`, whose elements are signed, or Node's bytes. */
export type Bytes = readonly number[] | Uint8Array;

/** A character set or its name. Java's default, where there is none, is taken to be UTF-8. */
export type Encoding = Charset | string;

/** A `byte[]`, or a part of it, as a Buffer. */
export function bytesOf(bytes: Bytes, offset = 0, length: number = bytes.length): Buffer {
  return Buffer.from(bytes.slice(...checkedRange(offset, offset + length, bytes.length)));
}

/** Bytes as a `byte[]`. */
export function signedBytes(bytes: Uint8Array): number[] {
  return Array.from(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length));
}

export function charsetOf(encoding: Encoding = 'UTF-8'): Charset {
  if (typeof present(encoding) !== 'string') return encoding as Charset;
  const charset = Charset.find(encoding as string);
  if (!charset) throw new UnsupportedEncodingException(encoding as string);
  return charset;
}
