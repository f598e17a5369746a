import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { ValueCodec } from '../codec/value-codec.js';
import { fault } from '../errors.js';
import type { Signer } from './signer.js';

const PLAIN = 'p';
const DEFLATED = 'z';
const MOST_BYTES = 4 * 1024 * 1024;
/** Deflating less than this costs more time than the few bytes it could save are worth. */
const FEWEST_BYTES_DEFLATED = 64;

/** Carries any storable value through the client, as signed text that a URL can hold unescaped. */
export class SignedObjects {
  constructor(
    private readonly codec: ValueCodec,
    private readonly signer: Signer,
  ) {}

  pack(value: unknown): string {
    const plain = Buffer.from(this.codec.encode(value, 'an object in a link or a hidden field'));
    if (plain.length > MOST_BYTES) throw fault('sp-object-too-large', undefined, plain.length, MOST_BYTES);
    const deflated = plain.length < FEWEST_BYTES_DEFLATED ? plain : deflateRawSync(plain);
    return this.signer.sign(
      deflated.length < plain.length ? DEFLATED + deflated.toString('base64url') : PLAIN + plain.toString('base64url'),
    );
  }

  unpack(signed: string): unknown {
    const payload = this.signer.verify(signed);
    if (payload === undefined) throw fault('sp-signature-wrong', undefined);
    try {
      const bytes = Buffer.from(payload.slice(1), 'base64url');
      const plain = payload.startsWith(DEFLATED) ? inflateRawSync(bytes, { maxOutputLength: MOST_BYTES }) : bytes;
      return this.codec.decode(plain.toString());
    } catch (error) {
      throw fault('sp-object-unreadable', undefined, error);
    }
  }
}
