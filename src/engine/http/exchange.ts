import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import type { EncodedForm } from './encoded-form.js';

/** A request as any HTTP platform can present it. */
export interface Exchange {
  readonly method: string;
  /** The path and query, as they were sent. */
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  /** As the platform sees it, which goes by its own setting for trusted proxies. */
  readonly secure: boolean;
  /** With the port, if there is one; trusted like `secure`. */
  readonly host: string;
  /** Still unread, or read whole, or parsed into fields by someone else. */
  readonly body: Readable | EncodedForm | Readonly<Record<string, unknown>> | undefined;
  /** The platform's own objects. */
  readonly request: unknown;
  readonly response: unknown;
  /** A header that the host has already set on the response. */
  responseHeader(name: string): unknown;
  /** Calls back when the response has been sent, by whoever, or else when its connection is lost. */
  onEnd(listener: (wasSent: boolean) => void): void;
}
