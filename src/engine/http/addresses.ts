// Middleware and proxies protect paths by their spelling, so each thing is served under one spelling only.

/** Browsers send these as they are, and no server reads a meaning into them. */
const PLAIN_PATH = /^[\w~!$&'()*+,=:@./-]*$/;
const MALFORMED_ESCAPE = /%(?![\da-f]{2})/i;
const ESCAPED_OR_UNFIT = /%[\da-f]{2}|[^\w~!$&'()*+,;=:@.%/-]+/gi;
const UNRESERVED = /^[\w~.-]$/;
const NEEDLESS_ESCAPE = /%(?:2[46BC]|3[ABD]|40)/g;
const DOT_SEGMENT = /\/\.\.?(?:\/|$)/;

/** A URL's path, and its query with the question mark. */
export function splitUrl(url: string): [path: string, query: string] {
  const mark = url.indexOf('?');
  return mark < 0 ? [url, ''] : [url.slice(0, mark), url.slice(mark)];
}

/**
 * A path without doubled slashes, needless escapes or the session id of a servlet container.
 * Undefined for one that nothing answers: it has a malformed escape, or `.` or `..`, which browsers resolve first.
 */
export function canonicalPath(path: string): string | undefined {
  if (!path.startsWith('/')) return undefined;
  if (PLAIN_PATH.test(path) && !path.includes('//') && !path.includes('/.')) return path;
  if (MALFORMED_ESCAPE.test(path)) return undefined;
  const canonical = withoutSessionId(escapePath(path)).replace(/\/{2,}/g, '/');
  return DOT_SEGMENT.test(canonical) ? undefined : canonical;
}

/** The address of the file that a canonical path names. Unlike a page's path, it has no delimiters but the slash. */
export function fileAddress(path: string): string {
  return path.includes('%') ? path.replace(NEEDLESS_ESCAPE, decodeURIComponent) : path;
}

/** Undefined if the escapes are not UTF-8, or hide a slash. */
export function decodePath(path: string): string | undefined {
  try {
    return path.includes('%2F') ? undefined : decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/** Escapes what a canonical path cannot hold as it is. */
export function escapePath(text: string): string {
  return text.replace(ESCAPED_OR_UNFIT, respell);
}

function respell(text: string): string {
  if (!text.startsWith('%')) return encodeURIComponent(text.toWellFormed());
  const character = String.fromCharCode(parseInt(text.slice(1), 16));
  return UNRESERVED.test(character) ? character : text.toUpperCase();
}

function withoutSessionId(path: string): string {
  const start = path.toLowerCase().indexOf(';jsessionid=', path.lastIndexOf('/'));
  return start < 0 ? path : path.slice(0, start);
}
