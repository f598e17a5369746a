import { createHmac, createSecretKey, type KeyObject, timingSafeEqual } from 'node:crypto';
import { fault } from '../errors.js';

const VERSION = '1.';
/** Keeps a signature made elsewhere with the same secret from being valid here. */
const CONTEXT = 'nest-tapestry:';
const SHORTEST_SECRET = 16;
/** In base64url characters: 132 bits. */
const SIGNATURE_LENGTH = 22;

/** Signs text with the first secret, and accepts what any of them signed. */
export class Signer {
  readonly #keys: readonly KeyObject[];

  constructor(secrets: readonly string[]) {
    if (secrets.length === 0 || secrets.some((secret) => !(secret?.length >= SHORTEST_SECRET))) {
      throw fault('secret-too-short', undefined, SHORTEST_SECRET);
    }
    this.#keys = secrets.map((secret) => createSecretKey(secret, 'utf8'));
  }

  sign(payload: string): string {
    const body = `${VERSION}${payload}.`;
    return body + signatureOf(body, this.#keys[0]!);
  }

  /** The payload, or undefined if the text is not exactly what `sign` gave. */
  verify(signed: string): string | undefined {
    const body = signed.slice(0, -SIGNATURE_LENGTH);
    const signature = Buffer.from(signed.slice(-SIGNATURE_LENGTH));
    if (!body.startsWith(VERSION) || signature.length !== SIGNATURE_LENGTH) return undefined;
    const isGenuine = this.#keys.some((key) => timingSafeEqual(signature, Buffer.from(signatureOf(body, key))));
    return isGenuine ? body.slice(VERSION.length, -1) : undefined;
  }
}

function signatureOf(body: string, key: KeyObject): string {
  return createHmac('sha256', key).update(CONTEXT).update(body).digest('base64url').slice(0, SIGNATURE_LENGTH);
}
