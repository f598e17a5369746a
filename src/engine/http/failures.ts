import { channel } from 'node:diagnostics_channel';
import type { IncomingHttpHeaders } from 'node:http';
import type { TapestryError } from '../../support/diagnostics/index.js';
import { reportOf } from '../../runtime/index.js';

/** What a request failed with, which outside development its answer does not tell. */
interface Failure {
  readonly headers: IncomingHttpHeaders;
  readonly error: TapestryError;
}

const FAILURES = channel('nest-tapestry:failure');

export function announceFailure(headers: IncomingHttpHeaders, error: unknown): void {
  if (FAILURES.hasSubscribers) FAILURES.publish({ headers, error: reportOf(error) } satisfies Failure);
}

/** Gives the function that stops it. */
export function watchFailures(watcher: (failure: Failure) => void): () => void {
  const subscriber = (message: unknown): void => watcher(message as Failure);
  FAILURES.subscribe(subscriber);
  return () => FAILURES.unsubscribe(subscriber);
}
