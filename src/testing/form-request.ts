import { randomUUID } from 'node:crypto';
import { lookup } from 'mime-types';
import type { Charset } from '../support/resources/index.js';
import type { PageRequest } from './client.js';
import type { Entry } from './form-state.js';

export interface Submission {
  readonly action: URL;
  readonly method: string | undefined;
  readonly enctype: string | undefined;
  readonly entries: readonly Entry[];
  /** Browsers answer in that of the page, which FormData and URLSearchParams cannot. */
  readonly charset: Charset;
}

export function formRequest(submission: Submission): PageRequest {
  const { action, method, enctype } = submission;
  if (method?.toLowerCase() !== 'post') return { url: new URL(`?${urlEncoded(submission)}`, action) };
  if (enctype?.toLowerCase() === 'multipart/form-data') return { url: action, body: multipart(submission) };
  return { url: action, body: { type: 'application/x-www-form-urlencoded', data: urlEncoded(submission) } };
}

function urlEncoded({ entries, charset }: Submission): string {
  return entries
    .map(([name, value]) => [name, typeof value === 'string' ? value : value.name])
    .map((pair) => pair.map((text) => charset.urlEncode(text)).join('='))
    .join('&');
}

function multipart({ entries, charset }: Submission): PageRequest['body'] {
  const boundary = randomUUID();
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts = entries.flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
    if (typeof value === 'string') return [charset.encode(`${head}\r\n\r\n${value}\r\n`)];
    const type = value.type ?? (lookup(value.name) || 'application/octet-stream');
    const fileHead = `${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`;
    return [charset.encode(fileHead), Buffer.from(value.content), Buffer.from('\r\n')];
  });
  return {
    type: `multipart/form-data; boundary=${boundary}`,
    data: Buffer.concat([...parts, Buffer.from(`--${boundary}--\r\n`)]),
  };
}
