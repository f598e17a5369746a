import type { SessionEntries } from '../stores/session-store.js';

/** Every application's key has a colon, so none can be one of these. */
export const FORMAT_KEY = 'format';
export const COOKIE_PATH_KEY = 'path';
const FORMAT = '1';

export function newEntries(): Map<string, string> {
  return new Map([[FORMAT_KEY, FORMAT]]);
}

/** A session in another format counts as none. */
export function readable(entries: SessionEntries | undefined): SessionEntries | undefined {
  return entries?.get(FORMAT_KEY) === FORMAT ? entries : undefined;
}

/** What an application's keys start with. No such prefix is the start of another. */
export function keyPrefixOf(namespace: string): string {
  return `${namespace.replace(/[%:]/g, encodeURIComponent)}:`;
}
