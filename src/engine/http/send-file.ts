import type { IncomingHttpHeaders } from 'node:http';
import { createRequire } from 'node:module';
import fresh from 'fresh';
import parseRange, { type Range } from 'range-parser';
import type { Deployment } from '../../declarations/loader/index.js';
import type { BufferedResponse } from './buffered-response.js';
import type { Exchange } from './exchange.js';
import type { StaticFile } from './file-sources.js';

const require = createRequire(import.meta.url);

/** As web.xml says, or else as is usual for the file's extension. */
export function mimeTypeOf(name: string, { descriptor }: Deployment): string | undefined {
  const extension = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  // The table of types takes longer to load than a first page to render.
  const { lookup } = require('mime-types') as typeof import('mime-types');
  return descriptor?.mimeTypes.get(extension) ?? (lookup(extension) || undefined);
}

export function setFileType(name: string, deployment: Deployment, response: BufferedResponse): void {
  response.contentType = mimeTypeOf(name, deployment) ?? 'application/octet-stream';
  response.setHeader('x-content-type-options', 'nosniff');
}

/** Answers with all of a file, with the range that is asked for, or with the news that it has not changed. */
export async function sendFile(file: StaticFile, { headers }: Exchange, response: BufferedResponse): Promise<void> {
  const validators = { etag: file.tag, ...(file.modified && { 'last-modified': file.modified.toUTCString() }) };
  response.headers ??= {};
  Object.assign(response.headers, validators, { 'cache-control': 'no-cache', 'accept-ranges': 'bytes' });
  if (fresh(headers, validators)) {
    response.status = 304;
    return;
  }

  const range = rangeOf(headers, file.size, Object.values(validators));
  if (range) {
    const isSatisfiable = range !== 'unsatisfiable';
    response.status = isSatisfiable ? 206 : 416;
    response.setHeader('content-range', `bytes ${isSatisfiable ? `${range.start}-${range.end}` : '*'}/${file.size}`);
  }
  if (range === 'unsatisfiable' || file.size === 0) return;

  const { start, end } = range ?? { start: 0, end: file.size - 1 };
  const content = await file.read(start, end);
  if (Buffer.isBuffer(content)) response.body = content;
  else response.stream = content;
  response.setHeader('content-length', String(Buffer.isBuffer(content) ? content.length : end - start + 1));
}

/** A request for several ranges, or for a range of another version, gets the whole file. */
function rangeOf(headers: IncomingHttpHeaders, size: number, versions: string[]): Range | 'unsatisfiable' | undefined {
  const version = headers['if-range'];
  if (!headers.range?.startsWith('bytes=') || (version !== undefined && !versions.includes(String(version))))
    return undefined;
  const ranges = parseRange(size, headers.range, { combine: true });
  if (ranges === -1) return 'unsatisfiable';
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
}
