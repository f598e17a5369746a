import { isUtf8 } from 'node:buffer';
import { Location } from '../../../../support/diagnostics/index.js';
import { Charset, decodeText, detectCharset } from '../../../../support/resources/index.js';
import type { StatedEncoding } from './build-files.js';

/** The share of a folder's files that has to agree on an encoding to overrule what one file looks like. */
const CONSENSUS = 0.75;
/** This many files that agree on an encoding overrule any other file of their folder. */
const MANY_FILES = 5;
/** A file with fewer bytes beyond ASCII than this says too little, and follows its folder. */
const TELLING_BYTES = 3;

/** How sure it is that the characters beyond ASCII are read as the Java compiler read them. */
type Certainty = 'certain' | 'detected' | 'unknown';

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly certainty: Certainty;
}

/** Reads the files of one source folder: by their byte-order marks, else as stated, else as UTF-8, else as detected. */
export class SourceDecoder {
  readonly #stated: Charset | undefined;
  readonly #detected = new Map<Uint8Array, string | undefined>();

  constructor(files: readonly Uint8Array[], stated: Partial<StatedEncoding>) {
    const place = stated.file === undefined ? undefined : new Location(stated.file);
    this.#stated = stated.name === undefined ? undefined : Charset.named(stated.name, place);
    if (this.#stated) return;
    for (const bytes of files.filter(isLegacy)) this.#detected.set(bytes, detectCharset(bytes));
  }

  decode(bytes: Uint8Array, name: string): Decoded {
    if (isMarked(bytes) || (!this.#stated && isUtf8(bytes)))
      return { text: decodeText(bytes, { name }), encoding: 'Unicode', certainty: 'certain' };
    const charset = this.#stated ?? this.#guess(bytes);
    if (!charset)
      return { text: Charset.named('windows-1252').decode(bytes), encoding: 'unknown', certainty: 'unknown' };
    return { text: charset.decode(bytes), encoding: charset.name, certainty: this.#stated ? 'certain' : 'detected' };
  }

  #guess(bytes: Uint8Array): Charset | undefined {
    const name = this.#usualFor(bytes) ?? this.#detected.get(bytes);
    const charset = name === undefined ? undefined : Charset.named(name);
    // UTF-8 with a stray byte is still UTF-8, and only the text that has that byte is refused.
    return charset?.isUtf8 || !charset?.decode(bytes).includes('\ufffd') ? charset : undefined;
  }

  /** A file has few words beyond ASCII, and a compiler reads all files alike, so what the others look like counts too. */
  #usualFor(bytes: Uint8Array): string | undefined {
    const verdicts = [...this.#detected.values()].filter((verdict) => verdict !== undefined);
    const votesFor = (name: string): number => verdicts.filter((verdict) => verdict === name).length;
    const usual = [...new Set(verdicts)].find((name) => votesFor(name) >= CONSENSUS * verdicts.length);
    if (usual === undefined || usual === 'UTF-8') return undefined;
    const saysLittle = bytes.filter((byte) => byte > 0x7f).length < TELLING_BYTES;
    return saysLittle || votesFor(usual) >= MANY_FILES || isPlausible(bytes, usual) ? usual : undefined;
  }
}

function isPlausible(bytes: Uint8Array, encoding: string): boolean {
  const doubts: unknown[] = [];
  decodeText(bytes, { name: '', encoding, warn: (doubt) => doubts.push(doubt) });
  return doubts.length === 0;
}

function isMarked(bytes: Uint8Array): boolean {
  return /^(efbbbf|fffe|feff|00|..00)/.test(Buffer.from(bytes.subarray(0, 3)).toString('hex'));
}

function isLegacy(bytes: Uint8Array): boolean {
  return !isMarked(bytes) && !isUtf8(bytes);
}
