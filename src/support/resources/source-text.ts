import { isAscii, isUtf8 } from 'node:buffer';
import { Location, type Report, SourceFile, type TapestryError } from '../diagnostics/index.js';
import { Charset } from './charset.js';
import { CharsetGuess, latin1Of } from './charset-detection.js';
import { type Doubt, fault, type SourceKind } from './errors.js';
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

const DECLARATIONS: Partial<Record<SourceKind, RegExp>> = {
  template: /<\?xml\s[^>]{0,100}?encoding\s*=\s*["']([\w.:-]+)|<meta\s[^>]{0,200}?charset\s*=\s*["']?\s*([\w.:-]+)/i,
  catalog: /^(?:.*\r?\n)?[ \t]*[#!].{0,100}?(?:coding|charset)\s*[:=]\s*([\w.:-]+)/i,
};

/** Files that declare the first of these are written, and read by browsers, in the second. */
const SUPERSETS: Readonly<Record<string, string>> = {
  'ISO-8859-1': 'windows-1252',
  'US-ASCII': 'windows-1252',
  'ISO-8859-9': 'windows-1254',
  'TIS-620': 'windows-874',
};

interface Decoding {
  readonly encoding?: string | undefined;
  /** By default it goes by the file's name. */
  readonly kind?: SourceKind | undefined;
}

interface DecodeOptions extends Decoding {
  /** The file's name in errors. */
  readonly name: string;
  /** Told if the file does not look like the encoding that it is read in. */
  readonly warn?: Report | undefined;
}

interface ReadOptions extends Decoding {
  /** 8 MiB by default. */
  readonly maxBytes?: number | undefined;
}

/** The text of a file. A doubt about its encoding goes to its root. */
export function readSource(
  resource: Resource,
  { maxBytes = DEFAULT_MAX_BYTES, ...decoding }: ReadOptions = {},
): SourceFile {
  const name = resource.displayName;
  const bytes = resource.read();
  if (bytes.length > maxBytes) {
    // An empty source keeps the error's excerpt from reading the whole file again.
    throw fault('source-too-large', new SourceFile(name, '').locationAt(0), name, bytes.length, maxBytes);
  }
  return new SourceFile(name, decodeText(bytes, { ...decoding, name, warn: (doubt) => resource.root.warn?.(doubt) }));
}

/**
 * Goes by the byte-order mark, else the given encoding, else UTF-8 if the bytes are valid there, else the encoding that
 * the file declares, else Windows-1252.
 */
export function decodeText(bytes: Uint8Array, { name, encoding, warn, kind = kindOf(name) }: DecodeOptions): string {
  const configured = encoding === undefined ? undefined : Charset.named(encoding, new Location(name));
  const certain = certainCharset(bytes, configured);
  const charset = certain ?? declaredCharset(bytes, kind) ?? Charset.named('windows-1252');
  const text = charset.decode(bytes);
  const isSound = charset.isWide || (charset.isUtf8 ? isUtf8(bytes) : isAscii(bytes));
  if (!isSound) {
    const guess = new CharsetGuess(bytes, name);
    const { likely } = guess;
    const doubt: Doubt = { kind, likely, hasStrayBytes: likely[0] === 'UTF-8' && !isUtf8(bytes) };
    if (certain?.isUtf8) {
      const { location, byte } = firstInvalidUtf8(bytes, name);
      throw fault('source-encoding-mismatch', location, 'UTF-8', byte, doubt);
    }
    if (charset.isUtf8 || guess.speaksAgainst(charset))
      warn?.(warningOf(doubt, bytes, charset, new SourceFile(name, text)));
  }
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

function kindOf(name: string): SourceKind {
  if (/\.properties$/i.test(name)) return 'catalog';
  return /\.(?:java|jsp[xf]?)$/i.test(name) ? 'other' : 'template';
}

function certainCharset(bytes: Uint8Array, configured: Charset | undefined): Charset | undefined {
  const [marked] = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte)) ?? [];
  const evident = marked ?? (configured?.isWide ? undefined : sniffUtf16(bytes));
  if (evident) return Charset.named(evident);
  return configured ?? (isUtf8(bytes) ? Charset.named('UTF-8') : undefined);
}

/** For a file that is not valid UTF-8. A `<meta>` tag often tells the encoding of the response, and not of the file. */
function declaredCharset(bytes: Uint8Array, kind: SourceKind): Charset | undefined {
  const [, first, second] = DECLARATIONS[kind]?.exec(latin1Of(bytes)) ?? [];
  const declared = Charset.find(first ?? second ?? '');
  if (!declared || declared.isWide) return undefined;
  if (declared.isUtf8 && new CharsetGuess(bytes).likely[0] !== 'UTF-8') return undefined;
  return Charset.named(SUPERSETS[declared.name] ?? declared.name);
}

function warningOf(doubt: Doubt, bytes: Uint8Array, charset: Charset, source: SourceFile): TapestryError {
  if (doubt.hasStrayBytes) {
    const { location, byte } = firstInvalidUtf8(bytes, source.name);
    return fault('source-byte-stray', location, charset.name, byte, doubt);
  }
  const unreadable = source.text.search(/[\x80-\x9f\ufffd]/);
  const place = source.locationAt(unreadable < 0 ? source.text.search(/[^\0-\x7f]/) : unreadable);
  // It may be in the right encoding, and damaged.
  const likely = doubt.likely.filter((name) => name !== charset.name);
  return fault('source-encoding-doubtful', place, charset.name, { ...doubt, likely });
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

function firstInvalidUtf8(bytes: Uint8Array, name: string): { location: Location; byte: number } {
  const text = Charset.named('UTF-8').decode(bytes);
  // Up to the first invalid byte, encoding the text again gives the same bytes.
  const again = Buffer.from(text);
  const differsAt = again.findIndex((byte, i) => byte !== bytes[i]);
  const offset = again.toString('utf8', 0, differsAt + 1).length - 1;
  const byte = bytes[Buffer.byteLength(text.slice(0, offset))]!;
  return { location: new SourceFile(name, text).locationAt(offset), byte };
}
