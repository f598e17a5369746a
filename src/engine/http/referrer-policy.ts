import type { BufferedResponse } from './buffered-response.js';
import type { Exchange } from './exchange.js';

const HEAD_LENGTH = 8192;
const MENTION = /referrer/i;
const META_TAG = /<meta\s[^<>]*>/gi;
const NAMES_REFERRER = /\sname\s*=\s*["']?referrer["'\s/>]/i;
const NO_REFERRER = /(\scontent\s*=\s*["']?)(?:no-referrer|never|none)(?![\w-])/i;

/**
 * Under `no-referrer` a browser sends our own forms with `Origin: null`, and over plain HTTP with nothing else that
 * tells them from another site's. `same-origin` tells other sites no more, and tells us the origin.
 */
export function keepOwnOrigin(response: BufferedResponse, exchange: Exchange): void {
  if (exchange.headers['sec-fetch-site'] !== undefined) return;
  const header = response.headers?.['referrer-policy'] ?? exchange.responseHeader('referrer-policy')?.toString();
  const inHeader = header?.trim().endsWith('no-referrer');
  const mayBeInPage = response.contentType?.includes('html') && MENTION.test(headOf(response));
  if ((!inHeader && !mayBeInPage) || exchange.secure) return;
  if (inHeader) response.setHeader('referrer-policy', 'same-origin');
  if (!mayBeInPage || response.headers?.['content-disposition'] || response.headers?.['content-length']) return;
  const { body } = response;
  response.body = typeof body === 'string' ? relaxed(body) : Buffer.from(relaxed(body.toString('latin1')), 'latin1');
}

function headOf(response: BufferedResponse): string {
  const beginning = response.beginning(HEAD_LENGTH);
  const end = beginning.indexOf('</head>');
  return end < 0 ? beginning : beginning.slice(0, end);
}

function relaxed(markup: string): string {
  return markup.replace(META_TAG, (tag) =>
    NAMES_REFERRER.test(tag) ? tag.replace(NO_REFERRER, '$1same-origin') : tag,
  );
}
