import { isUtf8 } from 'node:buffer';
import { Location, SourceFile } from '../diagnostics/index.js';
import { Charset } from '../java/index.js';
import { fault } from './errors.js';
import type { Resource } from './resource.js';

const DEFAULT_MAX_BYTES = 8 * 1024 * 1024;
const SNIFFED_BYTES = 4096;

/** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
const BYTE_ORDER_MARKS: readonly (readonly [charset: string, mark: readonly number[]])[] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

interface DecodeOptions {
  /** The file's name in errors. */
  readonly name: string;
  readonly encoding?: string | undefined;
}

interface ReadOptions {
  readonly encoding?: string | undefined;
  /** 8 MiB by default. */
  readonly maxBytes?: number | undefined;
}

export function readSource(
  resource: Resource,
  { encoding, maxBytes = DEFAULT_MAX_BYTES }: ReadOptions = {},
): SourceFile {
  const name = resource.displayName;
  const bytes = resource.read();
  if (bytes.length > maxBytes) {
    // An empty source keeps the error's excerpt from reading the whole file again.
    throw fault('source-too-large', new SourceFile(name, '').locationAt(0), name, bytes.length, maxBytes);
  }
  return new SourceFile(name, decodeText(bytes, { name, encoding }));
}

/** Goes by the byte-order mark, else the given encoding, else UTF-8 if the bytes are valid there, else Windows-1252. */
export function decodeText(bytes: Uint8Array, { name, encoding }: DecodeOptions): string {
  const configured = encoding === undefined ? undefined : Charset.named(encoding, new Location(name));
  const charset = chooseCharset(bytes, configured);
  const text = charset.decode(bytes);
  if (charset.isUtf8 && !isUtf8(bytes)) throw invalidUtf8(bytes, text, name);
  if (charset.isWide && bytes.length % 2 !== 0) {
    throw fault(
      'source-encoding-mismatch',
      new SourceFile(name, text).locationAt(text.length),
      charset.name,
      bytes.at(-1)!,
    );
  }
  return text.replace(/^\ufeff+/, '');
}

function chooseCharset(bytes: Uint8Array, configured: Charset | undefined): Charset {
  const [marked] = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte)) ?? [];
  const evident = marked ?? (configured?.isWide ? undefined : sniffUtf16(bytes));
  if (evident) return Charset.named(evident);
  return configured ?? Charset.named(isUtf8(bytes) ? 'UTF-8' : 'windows-1252');
}

/** Text in other encodings has no zero bytes. In UTF-16 every ASCII character has one, always on the same side. */
function sniffUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  const zerosAt = (side: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  const isLopsided = Math.abs(even - odd) >= sample.length / 16;
  if (!isLopsided) return undefined;
  return even > odd ? 'UTF-16BE' : 'UTF-16LE';
}

function invalidUtf8(bytes: Uint8Array, text: string, name: string): Error {
  // Up to the first invalid byte, encoding the text again gives the same bytes.
  const again = Buffer.from(text);
  const differsAt = again.findIndex((byte, i) => byte !== bytes[i]);
  const offset = again.toString('utf8', 0, differsAt + 1).length - 1;
  const byte = bytes[Buffer.byteLength(text.slice(0, offset))]!;
  return fault('source-encoding-mismatch', new SourceFile(name, text).locationAt(offset), 'UTF-8', byte);
}
