import type { Readable } from 'node:stream';
import { fault } from '../errors.js';

export function isUrlEncoded(contentType: string | undefined): boolean {
  return contentType !== undefined && /^application\/x-www-form-urlencoded\b/i.test(contentType);
}

export function isMultipart(contentType: string | undefined): boolean {
  return contentType !== undefined && /^multipart\/form-data\b/i.test(contentType);
}

/** Reads a body whole. Past the limit the rest is discarded, so that the refusal can still be sent. */
export function readBody(stream: Readable, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const broken = (): void => reject(fault('request-unreadable', undefined, 'the connection ended early.', 400));
    if (stream.destroyed) return broken();
    stream.on('data', (chunk: Buffer) => {
      if (size > limit) return;
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
      else reject(fault('request-too-large', undefined, 'bytes', limit, 'bodySize'));
    });
    stream.on('end', () => resolve(chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)));
    stream.on('error', broken);
    stream.on('close', () => stream.readableEnded || broken());
  });
}
