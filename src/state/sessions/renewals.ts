import { createHash } from 'node:crypto';
import type { SessionEntries } from '../stores/session-store.js';
import { FORMAT_KEY, newEntries } from './layout.js';

// On a double click the browser drops the first answer, and with it the cookie of a renewed session. So for a moment
// the store keeps a note of the session as it was before the login, from which the second click can log in again.

export const NOTE_SECONDS = 30;

/** No session has this format, so a note opens for nobody who sends its id. */
const FORMAT = 'renewal 1';
const REQUEST_KEY = 'request';

export function noteIdOf(sessionId: string): string {
  return digestOf(sessionId);
}

export function noteOf(entries: SessionEntries, request: string): SessionEntries {
  return new Map([...entries, [FORMAT_KEY, FORMAT], [REQUEST_KEY, digestOf(request)]]);
}

/** The entries that a note holds. With `request`, only if that is the one which renewed the session. */
export function entriesInNote(note: SessionEntries | undefined, request?: string): SessionEntries | undefined {
  if (note?.get(FORMAT_KEY) !== FORMAT) return undefined;
  if (request !== undefined && note.get(REQUEST_KEY) !== digestOf(request)) return undefined;
  return new Map([...[...note].filter(([key]) => key !== REQUEST_KEY), ...newEntries()]);
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 32);
}
