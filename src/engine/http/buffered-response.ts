import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { Readable } from 'node:stream';
import { Charset } from '../../support/resources/index.js';
import type { ResponseOutput } from '../../runtime/index.js';
import { encodeHeader } from './header-values.js';

/** A response in memory, which the platform sends when the request has ended. */
export class BufferedResponse implements ResponseOutput {
  status = 200;
  contentType: string | undefined = undefined;
  headers: Record<string, string> | undefined = undefined;
  cookies: string[] | undefined = undefined;
  /** Opens what is sent in place of the body, for a file too long to hold in memory. */
  stream: (() => Readable) | undefined = undefined;
  /** A path of the web application that should answer instead. */
  forwardTo: string | undefined = undefined;
  /** Answers on the platform's own response instead. Of all the rest, only the cookies are sent. */
  handOver: (() => unknown) | undefined = undefined;
  /** The error that this response, or its `handOver`, answers. */
  failure: unknown = undefined;
  /** Whether it is for a visitor who has a session. */
  hasSession = false;
  /** Whether a security constraint keeps it from some visitors. */
  isRestricted = false;
  #body: string | Buffer = '';
  /** The same text, where it is a long page. Encoding these is far cheaper than joining them. */
  #parts: readonly string[] | undefined;

  get body(): string | Buffer {
    return this.#body;
  }

  set body(body: string | Buffer) {
    this.#body = body;
    this.#parts = undefined;
  }

  /** The body in the form that is quickest to send. */
  get payload(): string | Buffer {
    return this.#parts ? utf8Of(this.#parts) : this.#body;
  }

  /** The start of the body, bytes as a character each. A long page is not joined for this. */
  beginning(length: number): string {
    const body = this.#parts?.[0] ?? this.#body;
    return typeof body === 'string' ? body.slice(0, length) : body.toString('latin1', 0, length);
  }

  setHeader(name: string, text: string): void {
    validateHeaderName(name);
    const lowerCase = name.toLowerCase();
    const value = encodeHeader(lowerCase, text);
    validateHeaderValue(name, value);
    if (lowerCase === 'content-type') this.contentType = value;
    else if (lowerCase === 'set-cookie') this.addCookie(value);
    else {
      this.headers ??= {};
      this.headers[lowerCase] = value;
    }
  }

  addCookie(header: string | undefined): void {
    if (header === undefined) return;
    this.cookies ??= [];
    this.cookies.push(header);
  }

  write(data: string | Uint8Array): void {
    const { body } = this;
    this.body =
      typeof body === 'string' && typeof data === 'string'
        ? body + data
        : Buffer.concat([Buffer.from(body), Buffer.from(data)]);
  }

  /** `usual` saves looking the application's own character set up again. */
  writeText(parts: readonly string[], encoding: string, usual: Charset): void {
    const charset = encoding === usual.name ? usual : Charset.named(encoding);
    if (!charset.isUtf8) return this.write(charset.encodeAll(parts));
    const isWholeBody = this.#body === '';
    for (const part of parts) this.write(part);
    if (isWholeBody && parts.length > 1) this.#parts = parts;
  }

  redirect(location: string, status = 302): void {
    this.status = status;
    // A header can hold neither a line end nor text outside Latin-1.
    this.setHeader('location', location.toWellFormed().replace(/[^!-~]+|\\/g, encodeURIComponent));
  }

  reset(): void {
    this.status = 200;
    this.body = '';
    this.contentType = undefined;
    this.headers = undefined;
    this.stream = undefined;
    this.forwardTo = undefined;
    this.handOver = undefined;
  }
}

function utf8Of(parts: readonly string[]): Buffer {
  const bytes = Buffer.allocUnsafe(parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0));
  let written = 0;
  for (const part of parts) written += bytes.write(part, written);
  return bytes.subarray(0, written);
}
