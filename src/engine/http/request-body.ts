import type { Readable } from 'node:stream';
import { fault } from '../errors.js';
import type { Limits } from '../options.js';
import { EncodedForm } from './encoded-form.js';

/** Just as browsers write it. */
export const URL_ENCODED = 'application/x-www-form-urlencoded';

export function isUrlEncoded(contentType: string | undefined): boolean {
  return contentType === URL_ENCODED || /^application\/x-www-form-urlencoded\b/i.test(contentType ?? '');
}

export function isMultipart(contentType: string | undefined): boolean {
  return contentType !== undefined && /^multipart\/form-data\b/i.test(contentType);
}

/** Reads a form whole, and calls `done` once. Past the limit the rest is discarded, so that the refusal can still be sent. */
export function readForm(stream: Readable, limits: Limits, done: (form: EncodedForm | Error) => void): void {
  const { bodySize, fieldCount } = limits;
  const chunks: Buffer[] = [];
  let size = 0;
  let isOver = false;
  const finish = (outcome: EncodedForm | Error): void => {
    isOver = true;
    done(outcome);
  };
  const broken = (): void => {
    if (!isOver) finish(fault('request-unreadable', undefined, 'the connection ended early.', 400));
  };
  if (stream.destroyed) return broken();
  stream.on('data', (chunk: Buffer) => {
    if (isOver) return;
    size += chunk.length;
    if (size <= bodySize) chunks.push(chunk);
    else finish(fault('request-too-large', undefined, 'bytes', bodySize, 'bodySize'));
  });
  stream.on('end', () => {
    if (!isOver) finish(new EncodedForm(chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks), fieldCount));
  });
  stream.on('error', broken);
  stream.on('close', broken);
}

/** The same as a promise, whose callbacks keep the caller's asynchronous context. */
export function formFrom(stream: Readable, limits: Limits): Promise<EncodedForm | Error> {
  return new Promise((resolve) => readForm(stream, limits, resolve));
}
