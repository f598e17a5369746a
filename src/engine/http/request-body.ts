import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import { fault } from '../errors.js';
import type { Limits } from '../options.js';
import { AMPERSAND, EncodedForm } from './encoded-form.js';

/** Just as browsers write it. */
export const URL_ENCODED = 'application/x-www-form-urlencoded';

export function isUrlEncoded(contentType: string | undefined): boolean {
  return contentType !== undefined && /^application\/x-www-form-urlencoded\b/i.test(contentType);
}

export function isMultipart(contentType: string | undefined): boolean {
  return contentType !== undefined && /^multipart\/form-data\b/i.test(contentType);
}

/** Reads a form whole, and calls `done` once. Past the limit the rest is discarded, so that the refusal can still be sent. */
export function readForm(
  stream: Readable,
  headers: IncomingHttpHeaders,
  limits: Limits,
  done: (form: EncodedForm | Error) => void,
): void {
  const { bodySize, fieldCount } = limits;
  const chunks: Buffer[] = [];
  let size = 0;
  let isOver = false;
  const countFields = fieldCounter();
  const finish = (outcome: EncodedForm | Error): void => {
    isOver = true;
    done(outcome);
  };
  const broken = (): void => {
    if (!isOver) finish(fault('request-unreadable', undefined, 'the connection ended early.', 400));
  };
  const tooLong = (): void => finish(fault('request-too-large', undefined, 'bytes', bodySize, 'bodySize'));
  if (stream.destroyed) return broken();
  stream.on('data', (chunk: Buffer) => {
    if (isOver) return;
    size += chunk.length;
    chunks.push(chunk);
    if (size > bodySize) tooLong();
    // A short form cannot have too many.
    else if (size > fieldCount && countFields(chunks) > fieldCount)
      finish(fault('request-too-large', undefined, 'fields', fieldCount, 'fieldCount'));
  });
  stream.on('end', () => {
    if (!isOver) finish(new EncodedForm(chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks), fieldCount));
  });
  stream.on('error', broken);
  stream.on('close', broken);
  if (Number(headers['content-length']) > bodySize) tooLong();
}

/** The same as a promise, whose callbacks keep the caller's asynchronous context. */
export function formFrom(stream: Readable, headers: IncomingHttpHeaders, limits: Limits): Promise<EncodedForm | Error> {
  return new Promise((resolve) => readForm(stream, headers, limits, resolve));
}

/** Counts the fields that have begun in a growing list of chunks, and looks at each chunk once. */
function fieldCounter(): (chunks: readonly Buffer[]) => number {
  let seen = 0;
  let count = 0;
  let previous = AMPERSAND;
  return (chunks) => {
    for (; seen < chunks.length; seen++) {
      for (const byte of chunks[seen]!) {
        if (previous === AMPERSAND && byte !== AMPERSAND) count++;
        previous = byte;
      }
    }
    return count;
  };
}
